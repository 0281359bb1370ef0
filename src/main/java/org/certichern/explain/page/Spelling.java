package org.certichern.explain.page;

/** How a format spells the pieces of {@link Markup}. An argument named inner is spelt already. */
public interface Spelling {
  /** Our own prose. */
  String words(String text);

  String bold(String inner);

  String link(String anchor, String inner);

  /** Any text from outside, without control characters. */
  String quoted(String text);

  default String code(String text) {
    return quoted(text);
  }

  String formula(String inner);

  /** One character of a formula: a letter, a space or a mark. A star is an unwritten product. */
  String character(char c);

  String number(String digits);

  String symbol(Symbol symbol);

  /** A word in a formula, such as SM. */
  String upright(String word);

  String script(boolean raised, String inner);

  /** The name of a variable: letters of any script, digits and underscores. */
  String name(String name);
}
