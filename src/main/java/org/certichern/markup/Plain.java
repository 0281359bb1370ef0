package org.certichern.markup;

import java.util.Locale;
import java.util.regex.Pattern;

/** Removes from a text what steers a terminal, hides in print, or is banned from XML. */
public final class Plain {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  private Plain() {}

  /** Returns the text on one line, with a question mark for each invisible character. */
  public static String printable(String text) {
    return INVISIBLE.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("?");
  }

  /** Returns the text with the code point of each invisible character in its place. */
  public static String visible(String text) {
    return INVISIBLE.matcher(text).replaceAll(found -> code(found.group()));
  }

  /** Returns at most so many characters, and an ellipsis if there were more. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
  }

  /** Returns a stand-in for one character, such as {@code <U+000A>}. */
  static String code(String character) {
    return String.format(Locale.ROOT, "<U+%04X>", character.codePointAt(0));
  }
}
