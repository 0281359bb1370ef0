package org.certichern.explain.page;

/** The mathematical signs of {@link Markup}, where each is {@code @} and its name in lower case. */
public enum Symbol {
  PP("P", "\\mathbb{P}", "ℙ"),
  CC("C", "\\mathbb{C}", "ℂ"),
  QQ("Q", "\\mathbb{Q}", "ℚ"),
  ZZ("Z", "\\mathbb{Z}", "ℤ"),
  CHI("chi", "\\chi", "<i>χ</i>"),
  MU("mu", "\\mu", "<i>μ</i>"),
  LE("<=", "\\le", "≤"),
  GE(">=", "\\ge", "≥"),
  NE("!=", "\\ne", "≠"),
  SIM("~", "\\sim", "∼"),
  MINUS("\\", "\\setminus", "∖"),
  SUM("sum", "\\sum", "∑"),
  PROD("prod", "\\prod", "∏"),
  PARTIAL("∂", "\\partial", "∂"),
  DOT("*", "\\cdot", "·"),
  DOTS("...", "\\dots", "…"),
  STAR("*", "\\ast", "∗"),
  INFINITY("infinite", "\\infty", "∞");

  final String text;
  final String latex;
  final String html;

  Symbol(String text, String latex, String html) {
    this.text = text;
    this.latex = latex;
    this.html = html;
  }
}
