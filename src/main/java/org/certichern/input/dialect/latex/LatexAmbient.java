package org.certichern.input.dialect.latex;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Ambient;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Spaces;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens;

/**
 * Reads where a set lives, in LaTeX: a space, a ring, or the head of a set with its coordinates.
 */
final class LatexAmbient {
  /** A letter, bare or in a font, or a macro such as {@code \PP}. */
  private static final String LETTER =
      "\\s*+(?:\\\\(?:mathbb|mathbf|Bbb|Bold)\\s*+(?:\\{(?<a>[A-Za-z])\\}|(?<b>[A-Za-z]))|\\\\(?<c>[A-Z])\\k<c>?+|(?<d>[A-Za-z]))";

  private static final String BASE =
      "(?:_(?:\\{\\\\mathbb\\s*+(?:\\{[CQ]\\}|[CQ])\\}|\\\\mathbb\\{[CQ]\\}|[kK]|\\{[kK]\\}))?+";
  private static final String POWER =
      BASE + "\\s*+\\^\\s*+(?:(?<digit>\\d)|\\{(?<digits>\\d{1,4})\\})" + BASE;
  private static final String NAMES = "(?<names>[^\\[\\]()$]{1,5000}+)";
  private static final Pattern SPACE = Pattern.compile(LETTER + POWER);
  private static final Pattern FACTOR = Pattern.compile("\\s*+\\\\times" + LETTER + POWER);
  private static final Pattern MORE = Pattern.compile("[ \\t]*+(?:[-(\\[_/\\d]|\\\\left)");
  private static final Pattern RING =
      Pattern.compile(LETTER + "\\s*+(?:\\\\left)?+\\[" + NAMES + "\\]");
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:\\s|\\\\[,;]){0,20}+[\\[(]"
              + NAMES
              + "[\\])]\\s*+\\\\in"
              + LETTER
              + POWER
              + "(?:\\s|\\\\[,; ]|\\\\middle|\\\\big){0,20}+(?:[:|]|\\\\mid|\\\\colon|\\\\vert)");

  private LatexAmbient() {}

  /** Declares the space or ring at an offset, and returns the offset after it. */
  static int read(Draft draft, int from, int start) {
    Matcher ring = matcher(RING, draft, from);
    if (ring.lookingAt() && "QCkK".contains(letter(ring))) {
      variables(draft, ring, start);
      return ring.end();
    }
    Matcher space = matcher(SPACE, draft, from);
    if (!space.lookingAt()) {
      throw unknown();
    }
    int end = space.end();
    StringBuilder name = new StringBuilder(letter(space) + dimension(space));
    for (Matcher next = matcher(FACTOR, draft, end);
        next.lookingAt();
        next = matcher(FACTOR, draft, end)) {
      name.append('x').append(letter(next)).append(dimension(next));
      end = next.end();
    }
    if (matcher(MORE, draft, end).lookingAt()) {
      throw new Refusal(
          end,
          "what follows the space is not read: it may give weights, another field or a quotient");
    }
    if (end == space.end()) {
      space(draft, space, start);
    } else {
      draft.geometry().named(Spaces.named(name.toString()), draft.place(start));
    }
    return end;
  }

  /**
   * Declares what {@code [x:y] \in P^1 :} says, if that stands here, and returns the offset after
   * it.
   */
  static int head(Draft draft, int from, int start) {
    Matcher head = matcher(HEAD, draft, from);
    if (!head.lookingAt()) {
      return from;
    }
    variables(draft, head, start);
    space(draft, head, start);
    return head.end();
  }

  private static Matcher matcher(Pattern pattern, Draft draft, int from) {
    String text = draft.source().text();
    draft.budget().work(1_000);
    return pattern.matcher(text).region(from, Math.min(text.length(), from + 6_000));
  }

  private static String letter(Matcher found) {
    return Stream.of("a", "b", "c", "d")
        .map(found::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  private static String dimension(Matcher found) {
    return Objects.requireNonNullElse(found.group("digit"), found.group("digits"));
  }

  private static void space(Draft draft, Matcher found, int start) {
    if (!"PAC".contains(letter(found))) {
      throw unknown();
    }
    draft.space(letter(found).equals("P") ? "projective" : "affine", start);
    draft.dimension(Integer.parseInt(dimension(found)), start);
  }

  private static void variables(Draft draft, Matcher found, int start) {
    String plain =
        found
            .group("names")
            .replaceAll("\\\\(?:[lc]?dots[bc]?)", "...")
            .replaceAll("\\\\(?:right|[,;! ])", " ")
            .replace(':', ',')
            .replace('\\', ' ');
    try {
      Tokens names = Lexer.scan(plain, Dialect.PLAIN);
      Ambient.variables(draft, names, 0, names.size(), start);
    } catch (Refusal refusal) {
      throw new Refusal(start, refusal.reason());
    }
  }

  private static Refusal unknown() {
    return new Refusal(
        "expected \\mathbb{P}^n, \\mathbb{A}^n, \\mathbb{C}^n, or a ring such as \\mathbb{Q}[x,y]");
  }
}
