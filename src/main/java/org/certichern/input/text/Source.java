package org.certichern.input.text;

import java.util.regex.Pattern;
import org.certichern.input.Input;
import org.certichern.input.InputException;

/** A named text whose lines end in a line feed alone. */
public final class Source {
  private static final int QUOTED = 60;
  private static final Pattern WRAPPING =
      Pattern.compile(
          "\033\\[[\\d;]{0,20}+m|(?<=\\A\\s{0,99})```\\w{0,20}+|(?<=[\\r\\n])```(?=\\s*+\\z)");

  private final String name;
  private final String text;
  private final boolean legacy;

  /** Takes any line ends; {@code legacy} says that the code page was a guess. */
  public Source(String name, String text, boolean legacy) {
    if (text.length() > Input.MAX_BYTES) {
      throw tooLarge(name);
    }
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    // Old DOS editors end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    this.name = name;
    this.text =
        unwrapped(text.substring(start, end))
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u0085', '\n')
            .replace('\u2028', '\n')
            .replace('\u2029', '\n');
    this.legacy = legacy;
  }

  /** Drops the colours of a terminal, and the fence of a block that was copied from Markdown. */
  private static String unwrapped(String text) {
    return text.indexOf('\033') < 0 && !text.contains("```")
        ? text
        : WRAPPING.matcher(text).replaceAll("");
  }

  public static InputException tooLarge(String name) {
    return new InputException(
        name, 1, 1, "the input is too large: the limit is " + (Input.MAX_BYTES >> 20) + " MiB");
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public boolean isLegacy() {
    return legacy;
  }

  public int line(int offset) {
    int line = 1;
    for (int k = text.indexOf('\n'); k >= 0 && k < offset; k = text.indexOf('\n', k + 1)) {
      line++;
    }
    return line;
  }

  public InputException error(Refusal refusal) {
    int offset = Math.min(refusal.offset(), text.length());
    int column = text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset) + 1;
    return new InputException(name, line(offset), column, refusal.reason());
  }

  /** Returns the start of a user's text, for a message. */
  public static String excerpt(String text) {
    return printable(text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text);
  }

  /** Spells out the characters that a terminal would obey or hide. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
      int c = text.codePointAt(k);
      int type = Character.getType(c);
      if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
        shown.append(String.format("U+%04X", c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  public static String quote(String text) {
    return "'" + excerpt(text) + "'";
  }

  /** Returns the offset at which a line ends; -1 for line 0. */
  public int endOfLine(int line) {
    int end = -1;
    for (int k = 0; k < line && end < text.length(); k++) {
      end = text.indexOf('\n', end + 1);
      end = end < 0 ? text.length() : end;
    }
    return end;
  }
}
