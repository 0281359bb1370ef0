package org.certichern.input.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.input.Dialect;

/**
 * Turns a session that was copied from a terminal or a notebook into a script. Prompts and outputs
 * become spaces, so every offset is kept.
 */
public final class Transcript {
  private static final Pattern MACAULAY2_IN = Pattern.compile("(?m)^ *+i\\d++ : ");
  private static final Pattern MACAULAY2_OUT = Pattern.compile("(?m)^ *+o\\d++ [=:]");
  private static final Pattern MATHEMATICA_IN = Pattern.compile("(?m)^ *+In\\[\\d++\\]:=");
  private static final Pattern MATHEMATICA_OUT =
      Pattern.compile("(?m)^ *+Out\\[\\d++\\](?://\\w++)?+=");
  private static final Pattern SAGE_IN = Pattern.compile("(?m)^ *+(?:sage|\\.{4}):");
  private static final Pattern JULIA_IN = Pattern.compile("(?m)^ *+julia>");
  private static final Pattern JULIA_CODE =
      Pattern.compile(
          "(?m)^ *+(?:[^\\s=,]++ *+(?:,[^=\\n]*+)?+\\.?[-+*/]?=(?![=>])|@|(?:const|global|for|while|if)\\b)"
              + "|\"{3}|=#|!\\(|\\b(?:end|include|eval|solve)\\b");
  private static final Pattern ARROW_IN = Pattern.compile("(?m)^ *+[>.] ");
  private static final Pattern SINGULAR_RING = Pattern.compile("(?m)^ *+> ++ring ");
  private static final Pattern MAGMA_RING = Pattern.compile("(?m)^ *+> ++\\w++ *+<");
  private static final Pattern BLANK = Pattern.compile("\\n[ \\t]*+\\n");

  private static final Pattern TEST = Pattern.compile("(?m)^ *+TEST *+///");
  private static final Pattern ASSIGNS = Pattern.compile("(?m)^(?:(?!--).){0,200}?=(?!>)");

  private Transcript() {}

  /** Returns the script in a text; the text itself if it is no transcript. */
  public static String script(String text, Dialect dialect) {
    return switch (dialect) {
      case MACAULAY2 -> withoutOutputs(examples(text), MACAULAY2_IN, MACAULAY2_OUT);
      case MATHEMATICA -> withoutOutputs(text, MATHEMATICA_IN, MATHEMATICA_OUT);
      case SINGULAR -> isSingular(text) ? promptedLines(text) : text;
      case MAGMA -> MAGMA_RING.matcher(text).find() ? promptedLines(text) : text;
      case SAGE -> text.contains("sage:") ? blanked(text, SAGE_IN) : text;
      case JULIA -> withoutJuliaOutputs(text);
      default -> text;
    };
  }

  public static boolean isSingular(String text) {
    return text.contains("> ") && SINGULAR_RING.matcher(text).find();
  }

  /**
   * Opens the {@code TEST} blocks of a file that has nothing else, each as a session of its own.
   */
  private static String examples(String text) {
    StringBuilder script = new StringBuilder(text);
    Matcher test = TEST.matcher(text);
    Matcher assigns = ASSIGNS.matcher(text);
    int from = 0;
    while (test.find(from) && text.indexOf("///", test.end()) >= 0) {
      if (assigns.region(from, test.start()).find()) {
        return text;
      }
      script.replace(test.end() - 7, test.end(), "restart");
      script.replace(test.start(), test.end() - 7, " ".repeat(test.group().length() - 7));
      from = text.indexOf("///", test.end()) + 3;
      script.replace(from - 3, from, "   ");
    }
    return from == 0 || assigns.region(from, text.length()).find() ? text : script.toString();
  }

  private static String blanked(String text, Pattern prompt) {
    return prompt.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
  }

  /** An output starts with the paragraph that holds its label, and lasts until the next prompt. */
  private static String withoutOutputs(String text, Pattern prompt, Pattern label) {
    Matcher input = prompt.matcher(text);
    if (!input.find()) {
      return text;
    }
    char[] script = text.toCharArray();
    Matcher output = label.matcher(text).useAnchoringBounds(false).useTransparentBounds(true);
    Matcher blank = BLANK.matcher(text);
    for (boolean more = true; more; ) {
      int from = input.end();
      blank(script, input.start(), from);
      more = input.find();
      int to = more ? input.start() : text.length();
      if (output.region(from, to).find()) {
        int start = output.start();
        for (blank.region(from, output.start()); blank.find(); ) {
          start = blank.end();
        }
        // What stands above the label is raised output, unless it may assign.
        blank(
            script,
            text.substring(start, output.start()).contains("=") ? output.start() : start,
            to);
      }
    }
    return new String(script);
  }

  /** These outputs have no label. If a line without a prompt may be code, all are kept. */
  private static String promptedLines(String text) {
    char[] script = text.toCharArray();
    Matcher prompt = ARROW_IN.matcher(text);
    for (int from = 0; from < text.length(); ) {
      int to = text.indexOf('\n', from);
      to = to < 0 ? text.length() : to;
      boolean prompted = prompt.region(from, to).lookingAt();
      if (!prompted && text.substring(from, to).contains(";")) {
        return blanked(text, ARROW_IN);
      }
      Arrays.fill(script, from, prompted ? prompt.end() : to, ' ');
      from = to + 1;
    }
    return new String(script);
  }

  /**
   * An input goes on while it is open, or indented as far as the prompt. What follows is output,
   * unless it may be code.
   */
  private static String withoutJuliaOutputs(String text) {
    char[] script = text.toCharArray();
    Matcher input = JULIA_IN.matcher(text);
    Matcher code = JULIA_CODE.matcher(text);
    for (boolean more = input.find(); more; ) {
      int from = input.end();
      String indent = " ".repeat(from - input.start() + 1);
      blank(script, input.start(), from);
      more = input.find();
      int to = more ? input.start() : text.length();
      int depth = 0;
      for (char last = ' '; from < to; from++) {
        char c = text.charAt(from);
        if (c == '\n'
            && depth == 0
            && "=,+-*/^>&|⋅".indexOf(last) < 0
            && !text.startsWith(indent, from + 1)) {
          break;
        }
        if (c == '#' && !text.startsWith("#=", from)) {
          int end = text.indexOf('\n', from);
          from = (end < 0 ? to : end) - 1;
          continue;
        }
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        last = Character.isWhitespace(c) ? last : c;
      }
      if (!code.region(from, to).find()) {
        blank(script, from, to);
      }
    }
    return new String(script);
  }

  private static void blank(char[] script, int from, int to) {
    for (int k = from; k < to; k++) {
      script[k] = script[k] == '\n' ? '\n' : ' ';
    }
  }
}
