package org.certichern.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run has no result: the checker rejected its certificate, or else it could not finish. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final byte @Nullable [] rejected;

  Failure(String message, byte @Nullable [] rejected) {
    super(message);
    this.rejected = rejected;
  }

  public Optional<byte[]> rejected() {
    return Optional.ofNullable(rejected);
  }

  /** Returns the message for a full heap, with advice. */
  public static String outOfMemory() {
    return "out of memory with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MiB; give Java more, as in JAVA_OPTS=-Xmx8g, or try fewer --threads or --quick";
  }
}
