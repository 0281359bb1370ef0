package org.certichern;

import org.certichern.run.Failure;

/** Time, memory or a limit of the checker ran out, or the run was cancelled, before any answer. */
public final class NoAnswerException extends CertichernException {
  private static final long serialVersionUID = 1L;

  public NoAnswerException(String message) {
    super(message, null);
  }

  /** Returns the exception for a full heap, with advice. */
  public static NoAnswerException outOfMemory() {
    return new NoAnswerException(Failure.outOfMemory());
  }

  @Override
  public int exitCode() {
    return 4;
  }
}
