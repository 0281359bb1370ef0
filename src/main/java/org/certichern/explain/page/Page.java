package org.certichern.explain.page;

import java.util.List;

/** A document while one format writes it. */
public abstract class Page implements Spelling {
  final StringBuilder out = new StringBuilder();

  /** Returns the whole document. The title is markup without formulas. */
  public abstract String write(String title, List<Block> blocks);

  abstract void heading(String inner);

  abstract void paragraph(String inner);

  abstract void notice(boolean good, String inner);

  abstract void display(List<String> lines);

  abstract void table(List<Integer> weights, List<String> head, List<List<String>> rows);

  void item(Block.Item item) {
    paragraph(spell(item.label()) + " " + spell(item.text()));
  }

  abstract void fold(Block.Fold fold);

  final String spell(String markup) {
    return Markup.spell(markup, this);
  }

  private List<String> spell(List<String> markup) {
    return markup.stream().map(this::spell).toList();
  }

  final void add(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        heading(spell(heading.text()));
      } else if (block instanceof Block.Paragraph paragraph) {
        paragraph(spell(paragraph.text()));
      } else if (block instanceof Block.Item item) {
        item(item);
      } else if (block instanceof Block.Notice notice) {
        notice(notice.good(), spell(notice.text()));
      } else if (block instanceof Block.Display display) {
        display(spell(display.lines()));
      } else if (block instanceof Block.Table table) {
        table(
            table.weights(), spell(table.head()), table.rows().stream().map(this::spell).toList());
      } else {
        fold((Block.Fold) block);
      }
    }
  }

  /** Breaks a text at spaces. A word longer than the width stays whole. */
  static String wrap(String text, String first, String rest, int width) {
    StringBuilder lines = new StringBuilder(first);
    int start = 0;
    boolean empty = true;
    for (String word : text.split(" ", -1)) {
      if (!empty && lines.length() - start + 1 + word.length() > width) {
        start = lines.append('\n').length();
        lines.append(rest);
      } else if (!empty) {
        lines.append(' ');
      }
      lines.append(word);
      empty = false;
    }
    return lines.append('\n').toString();
  }
}
