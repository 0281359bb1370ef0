package org.certichern.explain.page;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.Verdict;

/** Plain text for a terminal. Polynomials are written as the input has them. */
public final class TextPage extends Page {
  private static final int WIDTH = 100;
  private static final int WIDEST_ALIGNED = 44;

  private String indent = "";

  @Override
  public String write(String title, List<Block> blocks) {
    String line = spell(title);
    out.append(line).append('\n').append("=".repeat(Math.min(WIDTH, line.length()))).append('\n');
    add(blocks);
    return out.toString();
  }

  @Override
  void heading(String inner) {
    out.append('\n').append(inner).append('\n').append("-".repeat(inner.length())).append('\n');
  }

  @Override
  void paragraph(String inner) {
    out.append('\n').append(wrap(inner, indent, indent, WIDTH));
  }

  @Override
  void notice(boolean good, String inner) {
    String margin = indent + (good ? "" : "!! ");
    out.append('\n').append(wrap(inner, margin, margin, WIDTH));
  }

  @Override
  void display(List<String> lines) {
    lines.forEach(line -> out.append(wrap(line, indent + "    ", indent + "        ", WIDTH)));
  }

  @Override
  void table(List<Integer> weights, List<String> head, List<List<String>> rows) {
    List<List<String>> lines = new ArrayList<>(List.of(head));
    lines.addAll(rows);
    int[] widths = new int[head.size()];
    for (List<String> cells : lines) {
      for (int k = 0; k < widths.length; k++) {
        widths[k] = Math.min(WIDEST_ALIGNED, Math.max(widths[k], cells.get(k).length()));
      }
    }
    out.append('\n');
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder(indent + "    ");
      for (int k = 0; k < widths.length; k++) {
        line.append(cells.get(k));
        line.append(" ".repeat(2 + Math.max(0, widths[k] - cells.get(k).length())));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  @Override
  void fold(Block.Fold fold) {
    out.append('\n').append(wrap(spell(fold.label() + ". " + fold.title()), "", "    ", WIDTH));
    indent = "  ";
    add(fold.body());
    indent = "";
  }

  @Override
  public String words(String text) {
    return text;
  }

  @Override
  public String bold(String inner) {
    return inner;
  }

  @Override
  public String link(String anchor, String inner) {
    return inner;
  }

  @Override
  public String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }

  @Override
  public String code(String text) {
    return text;
  }

  @Override
  public String formula(String inner) {
    return inner;
  }

  @Override
  public String character(char c) {
    return String.valueOf(c);
  }

  @Override
  public String number(String digits) {
    return digits;
  }

  @Override
  public String symbol(Symbol symbol) {
    return symbol.text;
  }

  @Override
  public String upright(String word) {
    return word;
  }

  @Override
  public String script(boolean raised, String inner) {
    return (raised ? "^" : "_")
        + (inner.matches("-?[0-9]+|[A-Za-z*]+") ? inner : "(" + inner + ")");
  }

  @Override
  public String name(String name) {
    return Verdict.Statement.shown(name);
  }
}
