package org.certichern.explain.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.certificate.Form;
import org.certichern.check.Verdict;
import org.certichern.explain.page.Block;
import org.certichern.explain.page.Markup;

/**
 * Writes polynomials and classes as formulas. The statement's space keeps the user's names, and
 * every other variable gets a letter that none of those begins with.
 */
public final class Notation {
  /** How many terms of a polynomial, and how many lines of a list, are shown. */
  public record Room(int terms, int lines) {
    public static final Room STEP = new Room(10, 8);
    public static final Room STATEMENT = new Room(200, 60);
    public static final Room ALL = new Room(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  public static final String CSM = "c_{@rm{SM}}(X)";

  private final List<String> coordinates;
  private final String subspace;
  private final String fibre;
  private final String parameter;
  private final String times;
  private final boolean full;

  public Notation(Verdict.Statement statement, boolean full) {
    this.full = full;
    coordinates = new ArrayList<>(statement.variables());
    times = coordinates.stream().allMatch(Markup::isIndexed) ? "*" : "@dot";
    if (List.of("affine", "torus").contains(statement.space())) {
      coordinates.add(fresh("wzvW"));
    }
    subspace = fresh("trUR");
    fibre = fresh("yYSQ");
    parameter = fresh("ubAB");
  }

  private String fresh(String letters) {
    for (String primes = ""; ; primes += "_") {
      for (int k = 0; k < letters.length(); k++) {
        String stem = letters.charAt(k) + primes;
        if (coordinates.stream().noneMatch(name -> name.startsWith(stem))) {
          return stem;
        }
      }
    }
  }

  public Room room(Room usual) {
    return full ? Room.ALL : usual;
  }

  /** Returns coordinate k of P^n: of the statement's space, or of a smaller one. */
  public String coordinate(int n, int k) {
    return n == coordinates.size() - 1 ? Markup.name(coordinates.get(k)) : local(k);
  }

  /**
   * Returns coordinate k of an affine piece. Pieces permute theirs, so these are never the user's.
   */
  public String local(int k) {
    return Markup.name(subspace + k);
  }

  public String parameter(int k) {
    return Markup.name(parameter + k);
  }

  /** Returns the first coordinates of P^n, with commas between. */
  public String coordinates(int n, int count) {
    return String.join(", ", IntStream.range(0, count).mapToObj(k -> coordinate(n, k)).toList());
  }

  /** Returns the variable that stands for generator j in a relation. */
  public String fibre() {
    return Markup.name(fibre) + "_j";
  }

  /** Returns a polynomial of a step in P^n, or in a bundle over it. */
  public String form(int n, String text) {
    return polynomial(text, k -> coordinate(n, k));
  }

  /** Returns a polynomial of a step, with these names for its x. */
  public String polynomial(String text, IntFunction<String> x) {
    return polynomial(
        text,
        room(Room.STEP),
        name -> {
          int k = Integer.parseInt(name.substring(1));
          return name.startsWith("x") ? x.apply(k) : Markup.name(fibre + k);
        });
  }

  /** Returns a polynomial of the statement, or a product of some in parentheses. */
  public String stated(String text) {
    if (text.startsWith("(")) {
      return Stream.of(text.substring(1, text.length() - 1).split("\\)\\*\\(", -1))
          .map(factor -> "(" + stated(factor) + ")")
          .collect(Collectors.joining(" "));
    }
    return polynomial(text, room(Room.STATEMENT), Markup::name);
  }

  /** Returns a formula, with the number of terms if some are left out. */
  private String polynomial(String text, Room room, UnaryOperator<String> variable) {
    // The grammar has spaces only around the signs between terms.
    String[] pieces = text.split(" ", -1);
    int terms = (pieces.length + 1) / 2;
    int shown = terms <= room.terms() ? terms : room.terms() / 2;
    StringBuilder formula = new StringBuilder(term(pieces[0], variable));
    for (int k = 1; k < shown; k++) {
      formula.append(' ').append(pieces[2 * k - 1]).append(' ');
      formula.append(term(pieces[2 * k], variable));
    }
    return shown == terms ? formula.toString() : formula + " + @dots @rm{(" + terms + " terms)}";
  }

  private String term(String text, UnaryOperator<String> variable) {
    boolean negative = text.startsWith("-");
    List<String> factors = new ArrayList<>();
    for (String factor : text.substring(negative ? 1 : 0).split("\\*", -1)) {
      String[] power = factor.split("\\^", 2);
      if (factor.matches("[0-9/]+")) {
        factors.add(factor.contains("/") ? "(" + factor + ")" : factor);
      } else {
        factors.add(variable.apply(power[0]) + (power.length == 1 ? "" : "^{" + power[1] + "}"));
      }
    }
    return (negative ? "-" : "") + String.join(times, factors);
  }

  /** Returns numbered lines, as many as there is room for. */
  public Block lines(int count, Room usual, IntFunction<String> line) {
    int most = room(usual).lines();
    int shown = count <= most ? count : most - 2;
    List<String> lines = new ArrayList<>(IntStream.range(0, shown).mapToObj(line).toList());
    if (shown < count) {
      lines.add("and " + (count - shown) + " more");
    }
    return new Block.Display(lines);
  }

  /** Returns forms of P^n, one a line. */
  public Block forms(int n, List<String> texts) {
    return lines(texts.size(), Room.STEP, k -> "$" + form(n, texts.get(k)) + "$");
  }

  /** Returns the degree of a form of a step, given those of the x. */
  public static String degree(String form, List<List<Integer>> grading) {
    long[] degree = new long[grading.get(0).size()];
    Matcher power = Pattern.compile("x([0-9]+)(?:\\^([0-9]+))?").matcher(form.split(" ", 2)[0]);
    while (power.find()) {
      long exponent = power.group(2) == null ? 1 : Long.parseLong(power.group(2));
      List<Integer> own = grading.get(Integer.parseInt(power.group(1)));
      Arrays.setAll(degree, i -> degree[i] + exponent * own.get(i));
    }
    return vector(Arrays.stream(degree).boxed().toList());
  }

  /** Returns a divisor class: its one entry, or all in parentheses. */
  public static String vector(List<? extends Number> entries) {
    return entries.size() == 1 ? list(entries) : "(" + list(entries) + ")";
  }

  /** Returns the class of P^n with these coefficients of h^0, h^1, and so on. */
  public static String value(List<BigInteger> coefficients) {
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    for (int i = 0; i < coefficients.size(); i++) {
      terms.put(i == 0 ? "1" : i == 1 ? "h" : "h^" + i, coefficients.get(i));
    }
    return value(terms);
  }

  /** Returns a class, given its coefficients by monomials such as {@code h1*h2^2}. */
  public static String value(Map<String, BigInteger> terms) {
    StringBuilder sum = new StringBuilder();
    terms.forEach(
        (monomial, c) -> {
          if (c.signum() != 0) {
            boolean constant = monomial.equals("1");
            sum.append(sum.isEmpty() ? c.signum() < 0 ? "-" : "" : c.signum() < 0 ? " - " : " + ");
            sum.append(c.abs().equals(BigInteger.ONE) && !constant ? "" : c.abs());
            sum.append(
                constant
                    ? ""
                    : monomial
                        .replaceAll("h([0-9]+)", "h_{$1}")
                        .replaceAll("\\^([0-9]+)", "^{$1}"));
          }
        });
    return sum.isEmpty() ? "0" : sum.toString();
  }

  public static String generator(int j) {
    return "f_{" + j + "}";
  }

  public static List<String> texts(List<Form> forms) {
    return forms.stream().map(Form::text).toList();
  }

  public static String list(List<?> numbers) {
    return String.join(", ", numbers.stream().map(String::valueOf).toList());
  }

  public static String space(int n) {
    return "@PP^{" + n + "}";
  }

  /** Returns words such as {@code 1 minor} or {@code 3 minors}. */
  public static String count(Number number, String noun) {
    return number + " " + noun + (number.toString().equals("1") ? "" : "s");
  }

  /** Returns words such as {@code a, b and c}. */
  public static String and(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
