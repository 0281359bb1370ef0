package org.certichern.explain;

import org.certichern.explain.page.HtmlPage;
import org.certichern.explain.page.LatexPage;
import org.certichern.explain.page.Page;
import org.certichern.explain.page.TextPage;

/** The forms in which an explanation is written. */
public enum Format {
  TEXT,
  /** A whole document. */
  LATEX,
  /** A section to {@code \input} into a paper. */
  APPENDIX,
  HTML;

  Page page() {
    return switch (this) {
      case TEXT -> new TextPage();
      case LATEX, APPENDIX -> new LatexPage(this == LATEX);
      case HTML -> new HtmlPage();
    };
  }
}
