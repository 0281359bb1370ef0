package org.certichern.corpus.solve;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/** How a case went, worst first. The worst grade of a run gives its exit code. */
public enum Grade {
  /** A value differs from the expected one. */
  WRONG(1),
  /** The checker rejected the certificate, or it is about another set. */
  REJECTED(1),
  /** Two merged runs gave different values. */
  CONFLICT(1),
  /** The line is no case. */
  BAD_INPUT(2),
  /** There is no result, or no certificate to check. */
  MISSING(4),
  /** A limit was reached, or the solver failed. */
  NO_ANSWER(4),
  /** No value is wrong, but the proof that was asked for is lacking. */
  UNPROVED(3),
  /** There is an answer, and the case expects nothing. */
  ANSWERED(0),
  /** The values are those expected, and proved if a proof was asked for. */
  RIGHT(0);

  private final int exitCode;

  Grade(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  /** Returns the name in JSON, such as {@code no-answer}. */
  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name for people, such as {@code no answer}. */
  public String label() {
    return key().replace('-', ' ');
  }

  /** Returns the place of this grade among all, from 0 for the worst. */
  public int rank() {
    return List.of(values()).indexOf(this);
  }

  public boolean passes() {
    return exitCode == 0;
  }

  /** Tells whether more time or memory could not change this grade. */
  public boolean isFinal() {
    return passes() || this == WRONG || this == REJECTED || this == BAD_INPUT;
  }
}
