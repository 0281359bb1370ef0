package org.certichern.cli.output;

import org.certichern.Options;
import org.certichern.Result;
import org.certichern.Status;

/** The exit codes. See docs/cli.md#exit-codes. */
public final class Exit {
  /** Proved or confirmed; or no proof was asked for, and there is an answer. */
  public static final int OK = 0;

  /** A certificate is rejected, a claim is refuted, or methods disagree. */
  public static final int REJECTED = 1;

  /** Bad input or usage. */
  public static final int USAGE = 2;

  /** An answer without the proof that was asked for. */
  public static final int UNPROVED = 3;

  /** No answer within the limits of time or memory. */
  public static final int NO_ANSWER = 4;

  /** A bug. It has a code of its own, so that no script takes it for a refutation. */
  public static final int INTERNAL = 70;

  private Exit() {}

  /** Returns the code for an answer to a run with these options. */
  public static int of(Result result, Options options) {
    if (result.status() == Status.BOUNDED) {
      return UNPROVED;
    }
    return result.status() == Status.PROVED || !options.wantsProof() ? OK : UNPROVED;
  }
}
