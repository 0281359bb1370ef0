package org.certichern.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.algebra.Deadline;
import org.certichern.input.expression.Evaluator;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Kind;

/** Reads a class in {@code Z[h]/(h^(n+1))}: a polynomial in one variable, or a list. */
final class ClassReader extends Evaluator {
  /** The label of an output of Macaulay2, or of an entry of an ideal of Singular. */
  private static final Pattern LABEL = Pattern.compile("(?m)^ *+(?:o\\d++|_\\[1\\]) *+=");

  private static final Pattern TYPE_LINE = Pattern.compile("(?m)^ *+o\\d++ :");
  private static final Pattern VARIABLE = Pattern.compile("(h|H|hbar|Hbar|t|T)(_[01]|\\d{0,9})");

  private static final Pattern HOLE =
      Pattern.compile("[hH](?:_\\d)?+ ++[-+] \\d*+[hH](?:_\\d)?+(?: |$)");

  private final Ring ring = new Ring();

  private ClassReader(Tokens tokens) {
    super(tokens, new Budget(Deadline.never()));
  }

  static List<BigInteger> read(String text, int n) {
    ClassReader reader = new ClassReader(Lexer.scan(flatten(text), Dialect.MSOLVE));
    List<Value> values = reader.values();
    List<BigInteger> coefficients = new ArrayList<>();
    if (values.size() == 1 && values.get(0) instanceof Poly f) {
      coefficients.addAll(Collections.nCopies(n + 1, BigInteger.ZERO));
      for (int k = 0; k < f.size(); k++) {
        int degree = f.monomial(k).degree();
        if (degree < 0 || degree > n) {
          throw new Refusal("a class in P^" + n + " has no term in h^" + degree);
        }
        coefficients.set(degree, integer(f.coefficient(k, reader.budget)));
      }
      return List.copyOf(coefficients);
    }
    for (Value value : values.size() == 1 ? Value.entries(values.get(0)) : values) {
      if (!Value.poly(value).isConstant()) {
        throw new Refusal("the entries of a list must be integers");
      }
      coefficients.add(integer(Value.poly(value)));
    }
    if (coefficients.size() != n + 1) {
      throw new Refusal(
          "a class in P^"
              + n
              + " has "
              + (n + 1)
              + " coefficients, of h^0 to h^"
              + n
              + ", but this list has "
              + coefficients.size());
    }
    return List.copyOf(coefficients);
  }

  private static BigInteger integer(Poly coefficient) {
    if (!coefficient.isInteger()) {
      throw new Refusal("the coefficients of a class must be integers");
    }
    return coefficient.integer();
  }

  /** Puts Macaulay2's raised exponents and lowered indices back on their line. */
  private static String flatten(String text) {
    String shown =
        text.replace("\\,", " ").replace("$", "").replaceAll("([_^])\\{(\\d++)\\}", "$1$2");
    Matcher type = TYPE_LINE.matcher(shown);
    if (type.find()) {
      // The ring follows the value, after an empty line.
      int blank = shown.lastIndexOf("\n\n", type.start());
      shown = shown.substring(0, blank >= 0 ? blank : type.start());
    }
    Matcher label = LABEL.matcher(shown);
    if (label.find()) {
      shown =
          shown.substring(0, label.start())
              + " ".repeat(label.group().length())
              + shown.substring(label.end());
    }
    if (shown.indexOf('h') < 0 && shown.indexOf('H') < 0) {
      return shown.replaceAll("(?m)^ *+-{5,}+ *+$", "");
    }
    StringBuilder flat = new StringBuilder();
    String[] lines = shown.split("\n", -1);
    boolean[] used = new boolean[lines.length];
    for (int k = 0; k < lines.length; k++) {
      if (isDigits(lines[k]) || lines[k].strip().matches("-{5,}+")) {
        continue;
      }
      boolean above = k > 0 && isDigits(lines[k - 1]) && !used[k - 1];
      boolean below = k + 1 < lines.length && isDigits(lines[k + 1]);
      flat.append(merge(above ? lines[k - 1] : "", lines[k], below ? lines[k + 1] : ""))
          .append('\n');
      used[Math.max(k - 1, 0)] |= above;
      used[Math.min(k + 1, lines.length - 1)] |= below;
    }
    for (int k = 0; k < lines.length; k++) {
      if (isDigits(lines[k]) && !used[k] && !lines[k].isBlank()) {
        throw misaligned();
      }
    }
    return flat.toString();
  }

  private static boolean isDigits(String line) {
    return line.chars().allMatch(c -> c == ' ' || Names.isDigit(c));
  }

  private static String merge(String above, String line, String below) {
    StringBuilder merged = new StringBuilder();
    int left = above.replace(" ", "").length() + below.replace(" ", "").length();
    for (int k = 0; k < line.length(); k++) {
      merged.append(line.charAt(k));
      if (Character.isLetter(line.charAt(k))) {
        String index = digitsAt(below, k + 1);
        String exponent = digitsAt(above, k + 1);
        merged.append(index.isEmpty() ? "" : "_" + index);
        merged.append(exponent.isEmpty() ? "" : "^" + exponent + " ");
        left -= index.length() + exponent.length();
      }
    }
    if (left != 0) {
      throw misaligned();
    }
    // The middle line alone would add up the coefficients of different powers.
    if (HOLE.matcher(merged).find()) {
      throw new Refusal(
          "the line of raised exponents seems to be lost; give all lines, or the output of toString");
    }
    return merged.toString();
  }

  private static Refusal misaligned() {
    return new Refusal(
        "the raised exponents do not line up with the variable; keep the spaces at the start of"
            + " each line, or use the output of toString");
  }

  /** Returns the number that starts exactly in a column, or nothing. */
  private static String digitsAt(String line, int column) {
    if (column >= line.length() || line.charAt(column - 1) != ' ') {
      return "";
    }
    int end = line.indexOf(' ', column);
    return line.substring(column, end < 0 ? line.length() : end);
  }

  private List<Value> values() {
    List<Value> values = new ArrayList<>();
    boolean spaced = end > 1;
    for (int k = 0; k < end; k++) {
      boolean sign = tokens.is(k, "-") && tokens.gap(k + 1) == Tokens.Gap.NONE;
      spaced &=
          (sign || tokens.isNatural(k))
              && (tokens.gap(k) != Tokens.Gap.NONE || tokens.is(k - 1, "-"));
    }
    // Singular prints a list as "[1]: 0 [2]: 3".
    boolean numbered = tokens.is(3, ":");
    do {
      if (numbered) {
        for (String token : List.of("[", String.valueOf(values.size() + 1), "]", ":")) {
          expect(token);
        }
      }

      values.add(kept(expression(spaced ? SUM : 0)));
    } while ((spaced || numbered) ? at < end : accept(","));
    expectEnd();
    return numbered ? List.of(list(values)) : values;
  }

  @Override
  public int binding() {
    return kind() == Kind.NAME ? PRODUCT : super.binding();
  }

  @Override
  public Value infix(Value left) {
    return kind() == Kind.NAME ? multiply(left, expression(PRODUCT)) : super.infix(left);
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (is("[") || is("{")) {
      return list(bracketed(is("[") ? "]" : "}"));
    }
    if (is("(")) {
      return parenthesised();
    }
    Matcher variable = VARIABLE.matcher(peek());
    if (!variable.matches()) {
      throw expected("a polynomial in h, or a list of its coefficients");
    }
    at++;
    boolean shorthand = Names.isNatural(variable.group(2));
    String name = shorthand ? variable.group(1) : variable.group();
    Poly h = ring.size() == 0 ? ring.add(name) : ring.find(name);
    if (h == null) {
      throw new Refusal(
          "a class has one variable, but this has " + ring.names().get(0) + " and " + name);
    }
    if (shorthand && (is("^") || variable.group(2).startsWith("0"))) {
      throw new Refusal(variable.group() + " is ambiguous: its number may be an index or a power");
    }
    return shorthand ? h.pow(Integer.parseInt(variable.group(2)), budget) : h;
  }
}
