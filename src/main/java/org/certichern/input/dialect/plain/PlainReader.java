package org.certichern.input.dialect.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Ambient;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Formula;
import org.certichern.input.draft.Vocabulary;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/** The plain form: header lines, and polynomials or equations with line ends or commas between. */
public final class PlainReader {
  /** After one of these, a line goes on in the next. */
  private static final String OPEN_ENDS = " + - * / ^ ** = == := , ";

  /** One of these, first in a line, joins it to the line before. */
  private static final String JOINS = " + * / ^ ** = == , ";

  /** Programs wrap their output beyond this column. */
  private static final int FULL_LINE = 60;

  /** A logical line: its header's keyword or nothing, and the range of its other tokens. */
  private record Line(String key, int start, int from, int to) {
    boolean holdsPolynomials() {
      return isList(key);
    }
  }

  private record Named(Value value, int offset) {}

  private final Draft draft;
  private final Tokens tokens;
  private final String text;
  private final Labels naming;
  private final Map<String, Named> labels = new LinkedHashMap<>();
  private boolean unlabelled;
  private boolean wide;

  public PlainReader(Draft draft, Tokens tokens) {
    this.draft = draft;
    this.tokens = tokens;
    this.text = draft.source().text();
    this.naming = new Labels(draft, tokens);
  }

  private static boolean isList(String key) {
    return key.isEmpty() || key.equals("ideal") || isSide(key);
  }

  /** Tells whether a header holds polynomials that are no generators, and so ends with its line. */
  private static boolean isSide(String key) {
    return key.equals("minus") || key.equals("in");
  }

  public void read() {
    List<Line> lines = lines();
    Set<String> seen = new HashSet<>();
    for (Line line : lines) {
      if (line.key.equals("ring")) {
        Ambient.read(draft, tokens, line.from, withoutStop(line));
      } else if (!line.holdsPolynomials()) {
        if (!seen.add(line.key)) {
          throw tokens.refusal(
              line.start,
              "'"
                  + line.key
                  + ":' is given twice"
                  + (line.key.equals("general") ? "; list all the degrees in one line" : ""));
        }
        header(line);
      }
    }
    refuseHeading(lines);
    Formula formula = new Formula(tokens, draft);
    for (Line line : lines) {
      if (line.holdsPolynomials()) {
        refuseNumbering(line);
        noteWideProduct(line);
        formula.at = line.from;
        formula.end = line.to;
        polynomials(
            formula,
            line.key.equals("minus")
                ? Draft.Part.MINUS
                : line.key.equals("in") ? Draft.Part.IN : Draft.Part.IDEAL);
      }
    }
    chooseLabelled(formula);
  }

  private void header(Line line) {
    int to = withoutStop(line);
    if (line.key.equals("variables")) {
      Ambient.variables(draft, tokens, line.from, to, tokens.offset(line.start));
    } else if (line.from == to) {
      throw tokens.refusal(line.start, "'" + line.key + ":' needs a value");
    } else if (!line.key.equals("space")) {
      Formula formula = new Formula(tokens, draft);
      formula.at = line.from;
      formula.end = to;
      draft.geometry().read(line.key, formula, draft.place(tokens.offset(line.from)));
    } else if (to == line.from + 1
        && Names.stem(tokens.text(line.from)).equals(tokens.text(line.from))) {
      draft.space(tokens.text(line.from), tokens.offset(line.from));
    } else {
      Ambient.read(draft, tokens, line.from, to);
    }
  }

  /** Returns the end of a line, before any closing punctuation. */
  private int withoutStop(Line line) {
    return line.to - (line.to > line.from && tokens.isIn(line.to - 1, " , ; . ") ? 1 : 0);
  }

  /** Other programs start a file with the variables or with the number of equations. */
  private void refuseHeading(List<Line> lines) {
    if (lines.size() < 2 || !lines.get(0).key.isEmpty() || draft.dialect() == Dialect.LATEX) {
      return;
    }
    Line first = lines.get(0);
    if (first.to == 1
        && tokens.is(0, String.valueOf(lines.size() - 1))
        && tokens.is(lines.get(1).to - 1, ";")) {
      throw tokens.refusal(0, "this number is ambiguous: if it counts the equations, remove it");
    }
    Set<String> listed = new HashSet<>();
    for (int k = 0; k < first.to; k++) {
      if (k % 2 == 0 ? !tokens.isName(k) : !tokens.is(k, ",")) {
        return;
      }
      listed.add(tokens.text(k));
    }
    for (int k = first.to; k < tokens.size(); k++) {
      if (tokens.isName(k)
          && !isHeader(k)
          && !tokens.is(k - 1, ":")
          && !listed.contains(tokens.text(k))) {
        return;
      }
    }
    if (first.to > 2 && !draft.vocabulary().isDeclared()) {
      throw tokens.refusal(
          0, "this line is ambiguous: if it lists the variables, start it with 'variables:'");
    }
  }

  /**
   * The number of an equation, as in {@code 2. f}, {@code (2) f} or {@code f (2)}, is no factor.
   */
  private void refuseNumbering(Line line) {
    int last = withoutStop(line) - 1;
    int number = -1;
    int after = line.from + (isBracketedNumber(line.from) ? 3 : 1);
    boolean counts =
        after == line.from + 3
            || (tokens.kind(line.from) == Kind.NUMBER && tokens.text(line.from).endsWith("."));
    if (counts
        && after <= last
        && tokens.gap(after) != Gap.NONE
        && !tokens.isIn(after, " * / ^ ** ")) {
      number = line.from;
    } else if (last - 2 > line.from
        && isBracketedNumber(last - 2)
        && tokens.gap(last - 2) != Gap.NONE
        && !tokens.isIn(last - 3, OPEN_ENDS)) {
      number = last - 2;
    }
    if (number >= 0) {
      throw tokens.refusal(
          number,
          "this number is ambiguous: remove it if it labels the equation, or write * if it is a factor");
    }
  }

  private boolean isBracketedNumber(int index) {
    return tokens.is(index, "(")
        && tokens.kind(index + 1) == Kind.NUMBER
        && tokens.is(index + 2, ")");
  }

  private boolean isHeader(int index) {
    return tokens.gap(index) == Gap.LINE
        && tokens.isName(index)
        && (tokens.is(index + 1, ":")
            || (tokens.isIn(index + 1, " = := ")
                && tokens.isIn(
                    index, " variables vars space minus grading ample general point rays cones ")));
  }

  private String key(int index) {
    return switch (tokens.text(index).toLowerCase(Locale.ROOT)) {
      case "variables", "variable", "vars" -> "variables";
      case "ideal", "equations", "generators", "polynomials" -> "ideal";
      case "degrees" -> "grading";
      case "space",
          "ring",
          "minus",
          "in",
          "grading",
          "ample",
          "rays",
          "cones",
          "general",
          "point" ->
          tokens.text(index).toLowerCase(Locale.ROOT);
      default ->
          throw tokens.refusal(
              index,
              "unknown header "
                  + tokens.quote(index)
                  + ": the headers are variables, space, ideal, minus, in, point, general, grading, ample, rays"
                  + " and cones; a comment starts with #");
    };
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    boolean wraps = false;
    int signed = -1;
    for (int start = 0; start < tokens.size(); ) {
      if (lines.size() > Budget.ITEMS) {
        throw Budget.past("the number of polynomials", Budget.ITEMS).at(tokens.offset(start));
      }
      if (tokens.is(start, "⊂")) {
        int to = Ambient.end(tokens, start + 1);
        to += tokens.isIn(to, " , ; . ") ? 1 : 0;
        if (tokens.gap(to) != Gap.LINE) {
          throw tokens.refusal(to, "expected the end of the line, but found " + tokens.quote(to));
        }
        lines.add(new Line("ring", start, start + 1, to));
        start = to;
        continue;
      }
      String key = isHeader(start) ? key(start) : "";
      int from = key.isEmpty() ? start : start + 2;
      int to = from;
      while (to < tokens.size()
          && !isHeader(to)
          && !tokens.is(to, "⊂")
          && (to == start || continues(key, from, to))) {
        wraps |= tokens.gap(to) == Gap.LINE && to > from && tokens.isIn(to, " + * ");
        to = tokens.skip(to);
      }
      Line line = new Line(key, start, from, to);
      if (key.isEmpty() && !lines.isEmpty() && mayContinue(lines.get(lines.size() - 1), line)) {
        signed = signed < 0 || !looksWrapped(signed) ? start : signed;
      }
      lines.add(line);
      start = to;
    }
    if (signed >= 0 && wraps) {
      throw doubtfulSign(signed);
    }
    if (signed >= 0 && looksWrapped(signed)) {
      draft.note(
          "line "
              + draft.source().line(tokens.offset(signed))
              + " starts with a minus sign and was read as a new polynomial; to continue a"
              + " polynomial, put the sign at the end of the line before");
    }
    return lines;
  }

  /** Tells whether a sign that starts a line has a space after it, or a full line before it. */
  private boolean looksWrapped(int sign) {
    int last = tokens.offset(sign - 1);
    return tokens.gap(sign + 1) != Gap.NONE || last - text.lastIndexOf('\n', last) > FULL_LINE;
  }

  private boolean continues(String key, int from, int index) {
    if (tokens.gap(index) != Gap.LINE) {
      return true;
    }
    if (index == from) {
      if (isSide(key)) {
        throw tokens.refusal(from - 2, "write the polynomials of '" + key + ":' on the same line");
      }
      return !key.equals("ideal");
    }
    if (tokens.is(index, "-") && tokens.is(index - 1, "-")) {
      throw tokens.refusal(
          index, "ambiguous minus sign: some print repeats it after a line break; write it once");
    }
    return tokens.isIn(index - 1, OPEN_ENDS) || (isList(key) && tokens.isIn(index, JOINS));
  }

  /** Tells whether a line may be the rest of the one before; refuses it if it looks so. */
  private boolean mayContinue(Line before, Line line) {
    if (before.from == before.to
        && tokens.is(line.start, "-")
        && tokens.gap(line.start + 1) != Gap.NONE) {
      throw tokens.refusal(
          line.start,
          "ambiguous dash: remove it if it marks an item of a list, or the space after it if it is a sign");
    }
    if (!before.holdsPolynomials() || before.from == before.to) {
      return false;
    }
    boolean signed = tokens.is(line.start, "-") && !tokens.is(before.to - 1, ";");
    if (!signed && !isSide(before.key)) {
      return false;
    }
    if (signed
        && tokens.is(before.to - 2, "=")
        && tokens.is(before.to - 1, "0")
        && !isSide(before.key)) {
      return false;
    }
    if (signed && draft.dialect() == Dialect.LATEX) {
      throw doubtfulSign(line.start);
    }
    // One space may only align a sign with the line above.
    if (indent(line.start) > indent(before.start) + 1 || (signed && wrapsAtCommas(before))) {
      throw signed
          ? doubtfulSign(line.start)
          : tokens.refusal(
              line.start,
              "ambiguous indented line: to continue '"
                  + before.key
                  + ":', end the line before with a comma");
    }
    return signed;
  }

  private boolean wrapsAtCommas(Line line) {
    for (int k = line.from; k < line.to - 1; k = tokens.skip(k)) {
      if (tokens.is(k, ",") && tokens.gap(k + 1) == Gap.LINE) {
        return true;
      }
    }
    return false;
  }

  private Refusal doubtfulSign(int index) {
    return tokens.refusal(
        index,
        "ambiguous minus sign: to continue the polynomial above, put the sign at the end of that"
            + " line; to start a new one, end that line with a comma");
  }

  private int indent(int index) {
    int width = 0;
    for (int k = tokens.offset(index) - 1; k >= 0 && text.charAt(k) != '\n'; k--) {
      width += text.charAt(k) == '\t' ? 4 : 1;
    }
    return width;
  }

  private void polynomials(Formula formula, Draft.Part part) {
    boolean side = part != Draft.Part.IDEAL;
    while (formula.at < formula.end) {
      int offset = tokens.offset(formula.at);
      try {
        // Singular prints the generators of an unnamed ideal as _[1]=f.
        formula.at +=
            formula.is("_") && tokens.isNatural(formula.at + 2) && tokens.is(formula.at + 4, "=")
                ? 5
                : 0;
        String label = side ? null : label(formula);
        if (label != null) {
          refuseDoubtfulDefinition(label, formula);
        }
        Value value = formula.entry(part == Draft.Part.MINUS);
        if (label == null) {
          draft.add(value, offset, part);
          unlabelled |= !side;
        } else if (labels.size() == Budget.ITEMS) {
          throw Budget.past("the number of polynomials", Budget.ITEMS);
        } else {
          formula.define(label, value);
          labels.put(label, new Named(value, offset));
        }
      } catch (Refusal refusal) {
        throw refusal.at(offset);
      }
      boolean fullStop = formula.at == tokens.size() - 1 && formula.accept(".");
      if (!fullStop && !formula.accept(",") && !formula.accept(";")) {
        formula.expectEnd();
      }
    }
  }

  /** Refuses {@code f = a = b}, which may spell f twice, and {@code I = (f) + (g)}. */
  private void refuseDoubtfulDefinition(String label, Formula formula) {
    int stop = formula.at;
    int equals = -1;
    for (; stop < formula.end && !tokens.isIn(stop, " , ; . "); stop = tokens.skip(stop)) {
      equals = tokens.is(stop, "=") ? stop : equals;
    }
    if (equals >= 0
        && tokens.is(formula.at - 1, "=")
        && !(equals == stop - 2 && tokens.is(stop - 1, "0"))) {
      throw tokens.refusal(
          equals,
          "this chain is ambiguous: write one polynomial for "
              + label
              + ", or an equation without a name");
    }
    int plus = formula.is("(") ? tokens.skip(formula.at) : stop;
    if ("IJ".contains(Names.stem(label))
        && plus < stop
        && tokens.is(plus, "+")
        && tokens.is(plus + 1, "(")
        && tokens.skip(plus + 1) == stop) {
      throw tokens.refusal(
          plus, "this sum is ambiguous: list the generators of a sum of ideals in one bracket");
    }
  }

  /** Spaces make a product, but a wide one may have parted the columns of a table. */
  private void noteWideProduct(Line line) {
    for (int k = line.from + 1; k < line.to && draft.dialect() == Dialect.PLAIN; k++) {
      int offset = tokens.offset(k);
      if (tokens.gap(k) == Gap.SPACE
          && (text.charAt(offset - 1) == '\t' || text.startsWith("   ", offset - 3))
          && (tokens.kind(k - 1) != Kind.SIGN || tokens.nesting(k - 1) < 0)
          && (tokens.kind(k) != Kind.SIGN || tokens.nesting(k) > 0)
          && !wide) {
        wide = true;
        draft.note(
            "warning: the wide space in line "
                + draft.source().line(offset)
                + " was read as a product; put commas between polynomials");
      }
    }
  }

  /** Reads {@code f =} or {@code f(x,y) =} if it names what follows, and is no equation. */
  private @Nullable String label(Formula formula) {
    int start = formula.at;
    if (!tokens.isName(start)) {
      return null;
    }
    String name = formula.indexedName(false);
    boolean arguments = formula.is("(") && tokens.is(formula.at + 2, ",");
    int open = formula.at;
    formula.at = arguments ? tokens.skip(formula.at) : formula.at;
    Vocabulary vocabulary = draft.vocabulary();
    boolean zero =
        tokens.is(formula.at + 1, "0")
            && (formula.at + 2 >= formula.end || tokens.isIn(formula.at + 2, " , ; "));
    boolean free = !vocabulary.has(name) && !labels.containsKey(name) && !zero;
    boolean set =
        tokens.isIn(formula.at + 1, " ⟨ < ")
            || holdsEquation(formula.at + 1)
            || (tokens.isIn(formula.at + 1, Formula.WRAPPERS) && tokens.is(formula.at + 2, "("));
    if (formula.is(":=") || (free && formula.is("=") && (set || naming.isLabel(name, arguments)))) {
      formula.at++;
      if (vocabulary.has(name)) {
        throw new Refusal("the variable " + name + " cannot also name a polynomial");
      }
      if (arguments && !vocabulary.isDeclared()) {
        inferArguments(formula, open);
      }
      return name;
    }
    formula.at = start;
    return null;
  }

  /** The z of {@code f(x,y,z) = x*y} is a variable too. */
  private void inferArguments(Formula formula, int open) {
    int after = formula.at;
    formula.at = open;
    formula.parenthesised();
    formula.at = after;
  }

  /** Tells whether a brace opens a set such as {@code {f = 0}}. */
  private boolean holdsEquation(int open) {
    int stop = tokens.is(open, "{") ? tokens.skip(open) : open;
    for (int k = open + 1; k < stop; k++) {
      if (tokens.is(k, "=")) {
        return true;
      }
    }
    return false;
  }

  /** Settles which of the named polynomials and lists are generators. */
  private void chooseLabelled(Formula formula) {
    String wanted = draft.wanted();
    List<String> chosen = new ArrayList<>();
    int lists = 0;
    boolean helpers = false;
    for (Map.Entry<String, Named> label : labels.entrySet()) {
      String name = label.getKey();
      if (draft.vocabulary().has(name)) {
        throw new Refusal(
            label.getValue().offset,
            name
                + " is ambiguous: it is both a variable and the name of a polynomial; name the"
                + " variables in a line 'variables: ...' or with --variables");
      }
      helpers |= formula.isUsed(name);
      if (wanted == null ? !formula.isUsed(name) : name.equals(wanted)) {
        chosen.add(name);
        boolean list = label.getValue().value instanceof Value.Items items && !items.sequence();
        lists += list || name.matches("[IJ](?:_?\\d+)?") ? 1 : 0;
      }
    }
    if (wanted != null && (chosen.isEmpty() || unlabelled)) {
      throw new Refusal(
          "--ideal "
              + Source.quote(wanted)
              + " contradicts the input, which "
              + (chosen.isEmpty() ? "names no such ideal" : "also has polynomials without a name"));
    }
    if (!chosen.isEmpty()) {
      boolean several = chosen.size() > 1 || unlabelled;
      // In LaTeX a row without a name, after one with a name, may be the rest of it.
      if (several && (lists > 0 || helpers || (unlabelled && draft.dialect() == Dialect.LATEX))) {
        throw new Refusal(
            offsetOf(chosen.get(0)),
            "it is ambiguous which of "
                + Names.list(chosen)
                + " are meant; list the generators"
                + " in one ideal, as I = (f, g), or pick one with --ideal NAME");
      }
      for (Map.Entry<String, Named> label : labels.entrySet()) {
        if (wanted == null ? !formula.isUsed(label.getKey()) : label.getKey().equals(wanted)) {
          draft.add(label.getValue().value, label.getValue().offset, false);
        }
      }
      draft.note("read " + Names.list(chosen) + " as naming the generators, not as variables");
    }
  }

  private int offsetOf(String label) {
    Named named = labels.get(label);
    return named == null ? 0 : named.offset;
  }
}
