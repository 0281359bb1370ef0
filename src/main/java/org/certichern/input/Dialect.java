package org.certichern.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.certichern.input.text.Source;

/** The languages in which a problem can be written. See docs/input.md. */
public enum Dialect {
  PLAIN,
  JSON,
  MACAULAY2,
  SINGULAR,
  SAGE,
  MAGMA,
  MATHEMATICA,
  MSOLVE,
  LATEX,
  JULIA,
  MAPLE,
  CONFIGURATION,
  PHCPACK,
  BERTINI,
  SYMBOLICDATA;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the dialect with this label, in any case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static Dialect of(String label) {
    List<String> labels = new ArrayList<>();
    for (Dialect dialect : values()) {
      if (dialect.label().equalsIgnoreCase(label.strip())) {
        return dialect;
      }
      labels.add(dialect.label());
    }
    throw new IllegalArgumentException(
        "unknown format " + Source.quote(label) + "; the formats are " + String.join(", ", labels));
  }

  /** Returns the name as it is written in a sentence. */
  public String title() {
    return name().charAt(0) + label().substring(1);
  }

  /** Tells whether {@code --run} can hand a script to its own program. */
  public boolean runs() {
    return this == MACAULAY2 || this == SINGULAR || this == SAGE;
  }
}
