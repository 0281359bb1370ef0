package org.certichern.explain.page;

import java.util.List;
import java.util.Locale;
import org.certichern.markup.Latex;

/**
 * LaTeX that one run of pdflatex sets. The body defines no command, counter or label, so it fits
 * into any paper that loads amsmath, amssymb and longtable.
 */
public final class LatexPage extends Page {
  private static final int WIDTH = 100;
  private static final int DIGITS_UNBROKEN = 20;

  private final boolean whole;

  /** Writes a whole document, or else only a section for {@code \input}. */
  public LatexPage(boolean whole) {
    this.whole = whole;
  }

  @Override
  public String write(String title, List<Block> blocks) {
    if (whole) {
      out.append("\\documentclass[11pt]{article}\n\\usepackage[margin=25mm]{geometry}\n")
          .append("\\usepackage{amsmath,amssymb,longtable}\n\\begin{document}\n");
    } else {
      out.append("% Needs \\usepackage{amsmath,amssymb,longtable}\n");
    }
    out.append("\\begingroup\n\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{4pt plus 1pt}\n")
        .append("\\setlength{\\emergencystretch}{6em}\n");
    line((whole ? "\\section*{" : "\\section{") + spell(title) + "}");
    add(blocks);
    return out.append("\n\\endgroup\n").append(whole ? "\\end{document}\n" : "").toString();
  }

  /** TeX reads a line into a buffer of fixed size, so no line may grow with the certificate. */
  private void line(String latex) {
    out.append(wrap(latex.strip(), "", "", WIDTH));
  }

  @Override
  void heading(String inner) {
    out.append('\n');
    line("\\subsection*{" + inner + "}");
  }

  @Override
  void paragraph(String inner) {
    out.append('\n');
    line(inner);
  }

  @Override
  void notice(boolean good, String inner) {
    paragraph(
        good
            ? inner
            : "\\fbox{\\parbox{\\dimexpr\\linewidth-2\\fboxsep-2\\fboxrule}{" + inner + "}}");
  }

  @Override
  void display(List<String> lines) {
    out.append("\\par\\nopagebreak{\\raggedright\\leftskip=4em\\parindent=-2em\\parskip=2pt\n");
    lines.forEach(latex -> line(latex + "\\par"));
    out.append("}\n");
  }

  @Override
  void table(List<Integer> weights, List<String> head, List<List<String>> rows) {
    out.append(
        "\n{\\small\\setlength{\\LTpre}{2pt}\\setlength{\\LTpost}{2pt}\n\\begin{longtable}{");
    for (int weight : weights) {
      out.append(
          String.format(Locale.ROOT, "p{\\dimexpr%.2f\\linewidth-2\\tabcolsep}", weight / 100.0));
    }
    out.append("}\n\\hline\n");
    row(head);
    out.append("\\hline\\endhead\\hline\\endfoot\n");
    rows.forEach(this::row);
    out.append("\\end{longtable}}\n");
  }

  private void row(List<String> cells) {
    line("\\raggedright{}" + String.join(" & \\raggedright{}", cells) + "\\tabularnewline");
  }

  @Override
  void fold(Block.Fold fold) {
    String head = bold(spell(fold.label()) + ".") + " " + spell(fold.title());
    paragraph("\\medbreak{\\raggedright" + head + "\\par}\\nopagebreak");
    add(fold.body());
  }

  @Override
  public String words(String text) {
    return Latex.letters(text);
  }

  @Override
  public String bold(String inner) {
    return "\\textbf{" + inner + "}";
  }

  @Override
  public String link(String anchor, String inner) {
    return inner.replace(' ', '~');
  }

  @Override
  public String quoted(String text) {
    return "\\texttt{" + Latex.typewriter(text) + "}";
  }

  @Override
  public String formula(String inner) {
    return "$" + inner + "$";
  }

  @Override
  public String character(char c) {
    return switch (c) {
      case '*' -> "";
      case ',' -> ",\\allowbreak ";
      default -> String.valueOf(c);
    };
  }

  @Override
  public String number(String digits) {
    return digits.replaceAll("([0-9]{" + DIGITS_UNBROKEN + "})(?=.)", "$1\\\\allowbreak ");
  }

  @Override
  public String symbol(Symbol symbol) {
    return symbol.latex + (symbol.latex.endsWith("}") ? "" : " ");
  }

  @Override
  public String upright(String word) {
    return "\\operatorname{" + word.replace(' ', '~') + "}";
  }

  @Override
  public String script(boolean raised, String inner) {
    return (raised ? "^{" : "_{") + inner + "}";
  }

  @Override
  public String name(String name) {
    if (Markup.isIndexed(name)) {
      return name.charAt(0) + (name.length() == 1 ? "" : script(false, name.substring(1)));
    }
    StringBuilder latex = new StringBuilder();
    int[] letters = name.codePoints().toArray();
    for (int k = 0; k < letters.length; k += DIGITS_UNBROKEN) {
      String part = new String(letters, k, Math.min(DIGITS_UNBROKEN, letters.length - k));
      latex.append(k == 0 ? "" : "\\allowbreak ");
      latex.append("\\textit{").append(Latex.letters(part)).append('}');
    }
    return latex.toString();
  }
}
