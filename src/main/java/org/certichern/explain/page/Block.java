package org.certichern.explain.page;

import java.util.List;

/** A part of a document. Its strings are {@link Markup}, but for anchors. */
public sealed interface Block {
  record Heading(String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** A paragraph that another place links to. */
  record Item(String anchor, String label, String text) implements Block {}

  /** A paragraph that nobody should miss. */
  record Notice(boolean good, String text) implements Block {}

  /** Indented lines. */
  record Display(List<String> lines) implements Block {}

  /** The weights are the columns' shares of a printed page. */
  record Table(List<Integer> weights, List<String> head, List<List<String>> rows)
      implements Block {}

  /** A lemma or a step, which a page can collapse to its label and title. */
  record Fold(String anchor, String label, String title, boolean open, List<Block> body)
      implements Block {}
}
