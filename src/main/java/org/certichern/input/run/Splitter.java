package org.certichern.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a script into its statements at the top level. In doubt it does not cut: the program runs
 * two statements together just as well, and only the line numbers in messages become coarser.
 */
final class Splitter {
  /**
   * A statement.
   *
   * @param offset where it starts in the script
   * @param code its text without comments, and with empty strings
   */
  record Statement(int offset, String text, String code) {}

  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final String REST = "|(?<word>[\\p{L}\\d_@$]++'*+)|\\s|.";
  private static final Pattern MACAULAY2 =
      Pattern.compile(
          "(?s)(?<comment>--[^\n]*+|-\\*.*?\\*-|\\{\\*.*?\\*}|\\A#![^\n]*+)|(?<string>///.*?///+|"
              + QUOTED
              + ")|[_^]\\*|_"
              + REST);
  private static final Pattern SINGULAR =
      Pattern.compile(
          "(?s)(?<comment>//[^\n]*+|/\\*.*?\\*/|\\A#![^\n]*+)|(?<string>" + QUOTED + ")" + REST);
  private static final Pattern SAGE =
      Pattern.compile(
          "(?s)(?<comment>#[^\n]*+|\\\\\n)|(?<string>\"\"\".*?\"\"\"|'''.*?'''|"
              + QUOTED
              + "|'(?:[^'\\\\\n]++|\\\\.)*+')"
              + REST.replace("'*+", ""));

  /** Macaulay2 reads on past a line's end until one of the second kind answers one of the first. */
  private static final Set<String> OPENING = Set.of("if", "for", "while");

  private static final Set<String> CLOSING = Set.of("then", "do", "list");
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "then|else|do|list|from|to|in|when|of|new|and|or|xor|not|try|catch|time|timing"
              + "|elapsedTime|elapsedTiming|shield|symbol|global|local|[^\\p{L}\\d\")\\]}!~;]");
  private static final Set<String> CONTINUING = Set.of("else", "elif", "except", "finally");

  private Splitter() {}

  static List<Statement> split(String script, Language language) {
    Matcher token =
        (switch (language) {
              case MACAULAY2 -> MACAULAY2;
              case SINGULAR -> SINGULAR;
              case SAGE -> SAGE;
            })
            .matcher(script);
    List<Statement> statements = new ArrayList<>();
    StringBuilder code = new StringBuilder();
    int start = -1;
    int end = 0;
    int depth = 0;
    int pending = 0;
    String last = "";
    boolean newLine = false;
    while (token.find()) {
      String text = token.group("string") != null ? "\"\"" : token.group();
      if (token.group("comment") != null || text.isBlank()) {
        newLine |= text.equals("\n");
        code.append(text.equals("\n") ? '\n' : ' ');
        continue;
      }
      boolean ended =
          switch (language) {
            case MACAULAY2 ->
                pending == 0
                    && (last.equals(";") || (newLine && !UNFINISHED.matcher(last).matches()));
            case SINGULAR ->
                last.equals(";") || (last.equals("}") && !text.matches("else|example|;"));
            case SAGE ->
                newLine
                    && script.charAt(token.start() - 1) == '\n'
                    && !CONTINUING.contains(text)
                    && !isDecorator(code);
          };
      if (start >= 0 && depth == 0 && ended) {
        statements.add(new Statement(start, script.substring(start, end), code.toString().strip()));
        start = -1;
      }
      if (start < 0) {
        start = token.start();
        code.setLength(0);
      }
      if (depth == 0) {
        pending = OPENING.contains(text) ? pending + 1 : pending;
        pending = CLOSING.contains(text) ? Math.max(pending - 1, 0) : pending;
      }
      depth += "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
      code.append(text);
      last = text;
      end = token.end();
      newLine = false;
    }
    if (start >= 0) {
      statements.add(new Statement(start, script.substring(start, end), code.toString().strip()));
    }
    return statements;
  }

  private static boolean isDecorator(StringBuilder code) {
    return code.length() > 0
        && code.charAt(0) == '@'
        && code.indexOf("def ") < 0
        && code.indexOf("class ") < 0;
  }
}
