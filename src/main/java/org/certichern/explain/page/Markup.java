package org.certichern.explain.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.certichern.markup.Plain;

/**
 * The notation in which an explanation is composed: prose with {@code $formulas$}.
 *
 * <p>A command is an at sign, a word, and its arguments in braces. Prose has {@code bold} (text),
 * {@code link} (anchor, text) and {@code cite} (key, place). A formula has {@code _} and {@code ^}
 * as in TeX, {@code rm} (word) and the {@link Symbol}s. Text from outside enters only through
 * {@link #quoted} and {@link #name}. They encode it in hexadecimal, so no string can be taken for
 * markup, however the pieces are joined.
 */
public final class Markup {
  private static final int MOST_QUOTED = 200;

  private final String source;
  private final Spelling spelling;
  private int at;

  private Markup(String source, Spelling spelling) {
    this.source = source;
    this.spelling = spelling;
  }

  /** Returns prose for any text. It is shortened, and what is invisible becomes a code point. */
  public static String quoted(String text) {
    return "@quoted{" + encode(Plain.visible(Plain.shortened(text, MOST_QUOTED))) + "}";
  }

  /** Returns prose for a command or a version of our own, which needs no quotation marks. */
  public static String code(String text) {
    return "@code{" + encode(text) + "}";
  }

  /** Returns a variable, for use in a formula. */
  public static String name(String name) {
    return "@name{" + encode(name) + "}";
  }

  /** Tells whether a name is a Latin letter and perhaps an index, which print sets low. */
  public static boolean isIndexed(String name) {
    return name.matches("[A-Za-z][0-9]{0,9}");
  }

  public static String link(String anchor, String text) {
    return "@link{" + anchor + "}{" + text + "}";
  }

  public static String spell(String source, Spelling spelling) {
    Markup markup = new Markup(source, spelling);
    String spelt = markup.prose();
    if (markup.at < source.length()) {
      throw markup.fault();
    }
    return spelt;
  }

  private static String encode(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private String prose() {
    StringBuilder spelt = new StringBuilder();
    while (at < source.length() && source.charAt(at) != '}') {
      if (take('$')) {
        spelt.append(spelling.formula(formula('$')));
      } else if (take('@')) {
        spelt.append(command());
      } else {
        spelt.append(spelling.words(run(c -> "$@}".indexOf(c) < 0)));
      }
    }
    return spelt.toString();
  }

  private String command() {
    return switch (run(Character::isLetter)) {
      case "bold" -> spelling.bold(inner());
      case "link" -> spelling.link(argument(), inner());
      case "quoted" -> spelling.quoted(decoded());
      case "code" -> spelling.code(decoded());
      case "cite" -> citation(argument(), inner());
      default -> throw fault();
    };
  }

  private String citation(String key, String place) {
    String source = spelling.link("source-" + key, key);
    return "[" + source + (place.isEmpty() ? "" : ", " + place) + "]";
  }

  private String formula(char end) {
    StringBuilder spelt = new StringBuilder();
    while (!take(end)) {
      spelt.append(atom());
    }
    return spelt.toString();
  }

  private String atom() {
    if (at == source.length()) {
      throw fault();
    }
    char c = source.charAt(at);
    if (Character.isDigit(c)) {
      return spelling.number(run(Character::isDigit));
    }
    at++;
    return switch (c) {
      case '_', '^' -> spelling.script(c == '^', take('{') ? formula('}') : atom());
      case '@' -> sign(run(Character::isLetter));
      case '$', '{', '}' -> throw fault();
      default -> spelling.character(c);
    };
  }

  private String sign(String word) {
    return switch (word) {
      case "name" -> spelling.name(decoded());
      case "rm" -> spelling.upright(argument());
      default -> spelling.symbol(Symbol.valueOf(word.toUpperCase(Locale.ROOT)));
    };
  }

  private String inner() {
    expect('{');
    String inner = prose();
    expect('}');
    return inner;
  }

  private String argument() {
    expect('{');
    String argument = run(c -> c != '}');
    expect('}');
    return argument;
  }

  private String decoded() {
    return new String(HexFormat.of().parseHex(argument()), UTF_8);
  }

  private String run(IntPredicate belongs) {
    int start = at;
    while (at < source.length() && belongs.test(source.charAt(at))) {
      at++;
    }
    return source.substring(start, at);
  }

  private boolean take(char c) {
    boolean found = at < source.length() && source.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw fault();
    }
  }

  private IllegalArgumentException fault() {
    return new IllegalArgumentException("bad markup at " + at + " of " + source);
  }
}
