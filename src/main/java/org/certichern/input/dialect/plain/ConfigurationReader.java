package org.certichern.input.dialect.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Spaces;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Glyphs;
import org.certichern.input.text.Refusal;

/**
 * A configuration matrix: a row for each projective space of a product, and a column for the degree
 * of each general form. It may be typed, as {@code P^1 | 1 1} or {@code P^5[2,4]}, or be an array
 * in LaTeX.
 */
public final class ConfigurationReader {
  private static final int LONGEST = 100_000;

  /**
   * What is only layout: comments, delimiters, and the Hodge and Euler numbers after the matrix.
   */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "[#%].*+|(?i:configuration) *+:|\\A\\s*+[A-Z]\\w{0,20}+ *+[=∈]|\\\\(?:begin|end)\\{(?:array|[bp]?matrix|equation\\*?)\\}(?:\\{[clr| ]++\\})?+"
              + "|(?<=\\])(?: *+[_^](?:\\{[^{}]{0,60}+\\}|-?\\d++)){1,2}+|\\\\(?:left|right|mathbb|mathbf|Bbb|[\\[\\], ;!])|[$\\[\\](){}]|\\.\\s*+\\z");

  private static final Pattern NAMED =
      Pattern.compile(
          "\\$\\s*+[A-Z]\\w{0,20}+ *+(?:=|\\\\in\\b)|\\\\\\[\\s*+[A-Z]\\w{0,20}+ *+(?:=|\\\\in\\b)");
  private static final Pattern BREAK = Pattern.compile("\\\\\\\\");
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*+(?:(?:C\\s*+)?\\\\?(?:PP?+|ℙ)\\s*+[_^]?+\\s*+(\\d{1,4}+)[\\s|&:]|(\\d{1,4}+)\\s*+[|&])([-\\d\\s,|&]*+)");
  private static final Pattern ENTRY = Pattern.compile("-?\\d++");
  private static final Pattern LINE = Pattern.compile("[^\\n;]++");

  private ConfigurationReader() {}

  /** Tells whether a text is nothing but rows of a configuration matrix. */
  public static boolean recognises(String text) {
    List<MatchResult> rows = text.length() > LONGEST ? List.of() : rows(text);
    return !rows.isEmpty()
        && rows.stream().map(MatchResult::group).allMatch(ConfigurationReader::isRow);
  }

  /** Without degrees, or with a minus sign and no bar, a row may be a polynomial in P. */
  private static boolean isRow(String line) {
    Matcher row = ROW.matcher(line + " ");
    return row.matches()
        && ENTRY.matcher(row.group(3)).find()
        && (!line.contains("-") || line.contains("|") || line.contains("&"));
  }

  /** Returns the rows without their layout, at their offsets. */
  private static List<MatchResult> rows(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                plain.append(
                    Glyphs.raised(c) != 0
                        ? Glyphs.raised(c)
                        : Glyphs.isSpace(c) && c != '\n' ? ' ' : (char) c));
    String broken =
        BREAK
            .matcher(
                text.contains("\\\\")
                    ? blanked(plain, Pattern.compile("[#%].*+")).replace('\n', ' ')
                    : plain)
            .replaceAll("; ");
    return LINE.matcher(blanked(blanked(broken, NAMED), LAYOUT))
        .results()
        .filter(row -> !row.group().isBlank())
        .toList();
  }

  private static String blanked(CharSequence text, Pattern pattern) {
    return pattern.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  public static void read(Draft draft) {
    String text = draft.source().text();
    if (text.length() > LONGEST) {
      throw Budget.past("the length of a configuration matrix", LONGEST);
    }
    List<Integer> dimensions = new ArrayList<>();
    List<List<Integer>> columns = new ArrayList<>();
    for (MatchResult line : rows(text)) {
      int offset = line.end() - line.group().stripLeading().length();
      Matcher row = ROW.matcher(line.group() + " ");
      if (!row.matches()) {
        throw new Refusal(offset, "expected a row of a configuration matrix, such as P^4 | 1 4");
      }
      List<String> entries = ENTRY.matcher(row.group(3)).results().map(MatchResult::group).toList();
      if (!dimensions.isEmpty() && entries.size() != columns.size()) {
        throw new Refusal(offset, "the rows of this configuration matrix differ in length");
      }
      if (row.group(3).contains("-") || entries.stream().anyMatch(entry -> entry.length() > 4)) {
        throw new Refusal(
            offset, "a degree must be from 0 to 9999; with a negative one, the class is not nef");
      }
      for (int k = 0; k < entries.size(); k++) {
        if (dimensions.isEmpty()) {
          columns.add(new ArrayList<>());
        }
        columns.get(k).add(Integer.valueOf(entries.get(k)));
      }
      dimensions.add(Integer.valueOf(row.group(row.group(1) != null ? 1 : 2)));
    }
    draft.geometry().named(Spaces.product(dimensions), draft.place(0));
    if (!columns.isEmpty()) {
      draft.geometry().general(columns, draft.place(0));
    }
  }
}
