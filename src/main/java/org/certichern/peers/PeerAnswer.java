package org.certichern.peers;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.certichern.space.ChowClass;

/**
 * What one run of a peer gave.
 *
 * @param value the class, present exactly if the status is {@link Status#ANSWERED}
 * @param detail why there is no class, in one line for people; empty if there is one
 * @param time the wall time of the whole process
 */
public record PeerAnswer(Status status, Optional<ChowClass> value, String detail, Duration time) {
  /** How the run ended. */
  public enum Status {
    ANSWERED,
    /** The program is not installed. */
    MISSING,
    /** It reported an error, or crashed. */
    FAILED,
    TIMED_OUT,
    OUT_OF_MEMORY,
    /** It printed something that is no class of the ambient space. */
    UNREADABLE,
    /** Its function returned null. */
    NULL_ANSWER;

    /** Returns a name such as {@code timed-out}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static PeerAnswer of(ChowClass value, Duration time) {
    return new PeerAnswer(Status.ANSWERED, Optional.of(value), "", time);
  }

  static PeerAnswer none(Status status, String detail, Duration time) {
    return new PeerAnswer(status, Optional.empty(), detail, time);
  }
}
