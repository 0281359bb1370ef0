package org.certichern.corpus.solve;

import java.time.Duration;
import org.certichern.BadInputException;

/** The wall time and the memory that one case may take. */
public record Limits(long millis, long mebibytes) {
  public static final int MIN_MEBIBYTES = 32;

  public Limits {
    if (millis <= 0) {
      throw new BadInputException("the time limit must be at least a millisecond");
    }
    if (mebibytes < MIN_MEBIBYTES) {
      throw new BadInputException("the memory limit must be at least " + MIN_MEBIBYTES + "m");
    }
  }

  public Duration time() {
    return Duration.ofMillis(millis);
  }

  public long bytes() {
    return mebibytes << 20;
  }

  /** Tells whether a case could get further under these limits than under the others. */
  public boolean exceed(Limits other) {
    return millis > other.millis || mebibytes > other.mebibytes;
  }
}
