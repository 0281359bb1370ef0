package org.certichern.input.dialect.latex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.text.Glyphs;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/**
 * Turns LaTeX into the tokens of the plain form. As in TeX, each letter is a variable and an
 * argument without braces is one character. Prose is refused, since it may change the meaning.
 */
public final class LatexLexer {
  private static final String DROPPED =
      " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr displaystyle"
          + " textstyle nonumber notag noindent ";
  private static final String FONTS =
      " mathbb mathcal mathbf mathrm mathit mathsf mathscr operatorname ";
  private static final Pattern HEADER =
      Pattern.compile("(?i)(variables|space|minus|ideal|in|point|general|grading|ample) *+:");
  private static final Pattern RAISED_FIRST =
      Pattern.compile("\\s*+\\^\\s*+(?:(\\d)|\\{(\\d{1,9}+)\\})(?=\\s*+_)");
  private static final Pattern WORD =
      Pattern.compile("\\s*+\\{\\s*+(ideal|[A-Za-z]\\d{1,9}+)\\s*+\\}");
  private static final Pattern EMPTY_GROUP = Pattern.compile("\\{\\s*+\\}(?!\\s*+[_^])");
  private static final Pattern EQUALS = Pattern.compile("\\s*+(?:\\{\\})?+:?+=");
  private static final Pattern WITHIN = Pattern.compile("in\\s++(?=\\$|\\\\\\()");
  private static final Pattern INDEX =
      Pattern.compile("\\s*+_\\s*+(?:(\\d)|\\{([\\d, ]{1,100}+)\\})");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?+|\\.\\d++");
  private static final Pattern ARGUMENT = Pattern.compile("\\s*+\\{([^{}]{0,200}+)\\}");
  private static final Pattern LETTER =
      Pattern.compile("\\s*+(?:\\{\\s*+([A-Za-z])\\s*+\\}|([A-Za-z]))");
  private static final Pattern SYSTEM = Pattern.compile("\\s*+\\\\\\{\\s*+(?=\\\\begin)|\\s*+\\.");

  private final Draft draft;
  private final String text;
  private final Matcher matcher;
  private final Tokens tokens = new Tokens();
  private final boolean delimited;
  private int at;
  private Gap gap = Gap.LINE;

  /** How many delimiters and environments of mathematics are open. */
  private int depth;

  private boolean inDollars;

  /** How many environments are open that hold one formula over several rows. */
  private int unbroken;

  /** Whether a row has ended, and no token has come since. */
  private boolean newRow;

  /** Whether the rows are aligned at an equals sign. */
  private boolean aligned;

  /** Whether the present row continues a formula, by its environment or its empty first cell. */
  private boolean continued;

  private LatexLexer(Draft draft) {
    this.draft = draft;
    this.text = draft.source().text();
    this.matcher = NUMBER.matcher(text);
    this.delimited =
        text.contains("$")
            || text.contains("\\(")
            || text.contains("\\begin")
            || text.replace("\\\\", "").contains("\\[");
  }

  public static Tokens scan(Draft draft) {
    LatexLexer lexer = new LatexLexer(draft);
    while (lexer.at < lexer.text.length()) {
      int start = lexer.at;
      try {
        draft.budget().work(3);
        lexer.step();
      } catch (Refusal refusal) {
        throw refusal.at(start);
      }
    }
    if (lexer.depth != 0) {
      throw new Refusal(lexer.at, "unbalanced delimiters: the mathematics is never closed");
    }
    return lexer.tokens;
  }

  /** Steps over a pattern if it stands here. */
  private boolean match(Pattern pattern) {
    draft.budget().work(40);
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private void add(Kind kind, String token, int start) {
    boolean finished = tokens.is(tokens.size() - 2, "=") && tokens.is(tokens.size() - 1, "0");
    if (continued
        && !finished
        && !tokens.isIn(tokens.size() - 1, " , ; + - * = := ")
        && tokens.nesting(tokens.size() - 1) <= 0) {
      if (kind != Kind.SIGN || "([{\\frac".contains(token)) {
        throw new Refusal(
            start,
            "ambiguous row: it may be a factor or a new polynomial; write \\cdot or a comma");
      }
      gap = Gap.SPACE;
    }
    tokens.add(kind, token, start, gap);
    gap = Gap.NONE;
    newRow = false;
    continued = false;
  }

  private void space(Gap least) {
    gap = gap.compareTo(least) > 0 ? gap : least;
  }

  private void step() {
    int start = at;
    int c = Glyphs.plain(text.codePointAt(at));
    int last = tokens.size() - 1;
    if (depth == 0 && gap == Gap.LINE && Glyphs.isLetter(c) && match(HEADER)) {
      header(start);
    } else if (Names.isDigit(c)
        && (tokens.isIn(last, " ^ \\frac ")
            || (tokens.is(last - 1, "\\frac") && !tokens.is(last, "{")))) {
      at += Character.charCount(text.codePointAt(at));
      add(Kind.NUMBER, Character.toString(c), start);
    } else if ((Names.isDigit(c) || c == '.') && match(NUMBER)) {
      requireMath(start);
      add(Kind.NUMBER, matcher.group(), start);
    } else if (c == '{' && !tokens.isIn(last, " ^ \\frac } ") && match(EMPTY_GROUP)) {
      space(Gap.SPACE);
    } else if (delimited && depth == 0 && c == 'i' && match(WITHIN)) {
      at += text.startsWith("$", at) ? 1 : 2;
      inDollars = text.charAt(at - 1) == '$';
      delimiter(true, start);
      ambient(start);
    } else if (text.startsWith("and", at) && depth == 0 && gap != Gap.NONE) {
      at += 3;
      separate(start);
    } else {
      at += Character.charCount(text.codePointAt(at));
      character(c, start);
    }
  }

  private void character(int c, int start) {
    if (c == '%' || c == '#') {
      at = lineEnd();
    } else if (Glyphs.isSpace(c) || c == '~') {
      space(c == '\n' && depth == 0 ? Gap.LINE : Gap.SPACE);
    } else if (c == '&') {
      cell();
    } else if (c == '$') {
      at += text.startsWith("$", at) ? 1 : 0;
      inDollars = !inDollars;
      delimiter(inDollars, start);
    } else if (c == '\\') {
      command(start);
    } else if (c == '.' || (c == ',' && delimited && depth == 0) || c == ';') {
      if (c == '.'
          && at < text.length()
          && !Glyphs.isSpace(text.charAt(at))
          && "$\\".indexOf(text.charAt(at)) < 0) {
        throw new Refusal("this full stop is ambiguous; write \\cdot for a product");
      }
      separate(start);
    } else if (Glyphs.isLetter(c)) {
      name(Character.toString(c), start);
    } else if ("+-*/^=,()[]{}<>⟨⟩".indexOf(c) >= 0) {
      requireMath(start);
      add(Kind.SIGN, Character.toString(c), start);
    } else if (c == ':' && text.startsWith("=", at)) {
      at++;
      add(Kind.SIGN, ":=", start);
    } else if (c == ':') {
      colon(start);
    } else if (c == '⊂') {
      ambient(start);
    } else {
      throw new Refusal("unexpected character " + Source.quote(Character.toString(c)));
    }
  }

  private void cell() {
    boolean atEquals =
        tokens.isIn(tokens.size() - 1, " = := ")
            || matcher.usePattern(EQUALS).region(at, text.length()).lookingAt();
    continued |= newRow && aligned;
    aligned = newRow ? aligned : atEquals;
    space(unbroken > 0 && !newRow ? Gap.SPACE : Gap.LINE);
  }

  /** In {@code C : f = 0}, the capital names the set. */
  private void colon(int start) {
    int last = tokens.size() - 1;
    boolean first = last == 0 || tokens.is(last - 1, ";") || tokens.gap(last) == Gap.LINE;
    if (!tokens.isName(last) || !first || !Character.isUpperCase(tokens.text(last).charAt(0))) {
      throw new Refusal("a colon is read only after the name of a set, as in C : f = 0");
    }
    add(Kind.SIGN, ":=", start);
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  /** Copies a header line, which is in the plain form but for its polynomials. */
  private void header(int start) {
    String key = matcher.group(1);
    add(Kind.NAME, key, start);
    add(Kind.SIGN, ":", at - 1);
    if (Stream.of("minus", "ideal", "in").noneMatch(key::equalsIgnoreCase)) {
      int from = at;
      at = lineEnd();
      Tokens line;
      try {
        line =
            Lexer.scan(
                text.substring(from, at).replace('\\', ' ').replace('$', ' '), Dialect.PLAIN);
      } catch (Refusal refusal) {
        throw new Refusal(from + refusal.offset(), refusal.reason());
      }
      for (int k = 0; k < line.size(); k++) {
        tokens.add(
            line.kind(k), line.text(k), from + line.offset(k), k == 0 ? Gap.SPACE : line.gap(k));
      }
    }
  }

  private void requireMath(int start) {
    if (delimited && depth == 0) {
      throw new Refusal(start, "text outside the mathematics is not read; keep only the formulas");
    }
  }

  private void name(String stem, int start) {
    requireMath(start);
    draft.budget().memory(20);
    String name = stem;
    String raised = null;
    if (text.startsWith("^", at) && match(RAISED_FIRST)) {
      raised = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
    }
    if (at < text.length() && " _".indexOf(text.charAt(at)) >= 0 && match(INDEX)) {
      String index = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
      name += "_" + index.replace(" ", "").replace(',', '_');
    } else if (text.startsWith("_", at)) {
      throw new Refusal(at, "an index must be a number, or numbers with commas");
    }
    // The space keeps x(2) from being taken for an index.
    add(Kind.NAME, name, start);
    if (raised != null) {
      add(Kind.SIGN, "^", start);
      add(Kind.NUMBER, raised, start);
    }
    gap = Gap.SPACE;
  }

  /** Ends a polynomial, unless punctuation already has. */
  private void separate(int start) {
    if (tokens.size() > 0 && !tokens.isIn(tokens.size() - 1, " , ; ")) {
      gap = Gap.SPACE;
      add(Kind.SIGN, depth > 0 && text.startsWith("\\text", start) ? "," : ";", start);
      gap = Gap.SPACE;
    }
  }

  private void delimiter(boolean opens, int start) {
    depth += opens ? 1 : -1;
    if (depth < 0) {
      throw new Refusal("unbalanced delimiters: this closes no mathematics");
    }
    if (!opens && depth == 0) {
      separate(start);
    }
  }

  private void command(int start) {
    int from = at;
    while (at < text.length() && text.charAt(at) < 128 && Character.isLetter(text.charAt(at))) {
      at++;
    }
    at = at == from ? Math.min(at + 1, text.length()) : at;
    String name = text.substring(from, at);
    switch (name) {
      case "(", "[", ")", "]" -> delimiter(name.equals("(") || name.equals("["), start);
      case ",", ";", ":", "!", " ", "\n" -> space(Gap.SPACE);
      case "\\" -> {
        space(Gap.LINE);
        newRow = true;
        continued = unbroken > 0;
      }
      case "quad", "qquad" -> space(Gap.LINE);
      case "{" -> {
        add(Kind.SIGN, name, start);
        at = LatexAmbient.head(draft, at, start);
      }
      case "}" -> add(Kind.SIGN, name, start);
      case "colon" -> colon(start);
      case "cdot", "times" -> add(Kind.SIGN, "*", start);
      case "langle" -> add(Kind.SIGN, "⟨", start);
      case "rangle" -> add(Kind.SIGN, "⟩", start);
      case "coloneqq" -> add(Kind.SIGN, ":=", start);
      case "frac", "dfrac", "tfrac" -> add(Kind.SIGN, "\\frac", start);
      case "subset", "subseteq" -> ambient(start);
      case "begin", "end" -> environment(name.equals("begin"), start);
      case "label", "tag", "phantom", "hphantom", "hspace", "documentclass", "usepackage" -> {
        at = text.startsWith("[", at) ? Math.max(at, text.indexOf(']', at) + 1) : at;
        argument();
      }
      case "text", "mbox", "textrm" -> {
        String words = argument().strip();
        if (!words.equals("and") && !words.equals(",")) {
          throw new Refusal(
              "the words " + Source.quote(words) + " are not read; keep only the formulas");
        }
        separate(start);
      }
      default -> other(name, start);
    }
  }

  private void other(String name, int start) {
    if (DROPPED.contains(" " + name + " ")) {
      // The lone brace before a system of equations, and its invisible partner.
      if (name.equals("left") || name.equals("right")) {
        match(SYSTEM);
      }
    } else if (Names.isGreek(name) || name.equals("pi")) {
      name(name, start);
    } else if (" mathrm mathit operatorname texttt ".contains(" " + name + " ") && match(WORD)) {
      name(matcher.group(1), start);
    } else if (FONTS.contains(" " + name + " ") && match(LETTER)) {
      String letter = matcher.group(1) != null ? matcher.group(1) : matcher.group(2);
      if (!"VZIJ".contains(letter) && !name.equals("mathrm") && !name.equals("mathit")) {
        throw new Refusal(
            "\\" + name + "{" + letter + "} is not supported: it may differ from " + letter);
      }
      name(letter, start);
    } else {
      throw new Refusal(
          "the command "
              + Source.quote("\\" + name)
              + " is not supported; write out polynomials with rational coefficients");
    }
  }

  private String argument() {
    if (!match(ARGUMENT)) {
      throw new Refusal("expected a word in braces");
    }
    return matcher.group(1);
  }

  private void environment(boolean opens, int start) {
    String name = argument().replace("*", "");
    if (" equation align aligned gather gathered multline split cases array eqnarray displaymath math "
        .contains(" " + name + " ")) {
      if (opens && name.equals("array")) {
        argument();
      }
      unbroken += name.equals("split") || name.equals("multline") ? (opens ? 1 : -1) : 0;
      aligned = false;
      delimiter(opens, start);
    } else if (!name.equals("document")) {
      throw new Refusal("the environment " + Source.quote(name) + " is not supported");
    }
  }

  private void ambient(int start) {
    at = LatexAmbient.read(draft, at, start);
    separate(start);
  }
}
