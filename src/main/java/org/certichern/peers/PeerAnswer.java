package org.certichern.peers;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.certichern.Invariant;
import org.certichern.Value;

/**
 * What one run of a peer gave.
 *
 * @param values what it gave, and all that follows from that; none unless the status is {@link
 *     Status#ANSWERED}
 * @param detail why there is no value, in one line for people; empty if there is one
 * @param version the tool's, if it got as far as to say
 * @param time the wall time of the whole process
 */
public record PeerAnswer(
    Status status,
    Map<Invariant, Value> values,
    String detail,
    Duration time,
    Optional<String> version) {
  /** How the run ended. */
  public enum Status {
    ANSWERED,
    /** The program is not installed. */
    MISSING,
    /** It reported an error, or crashed. */
    FAILED,
    TIMED_OUT,
    OUT_OF_MEMORY,
    /** It printed something that is no value of the kind asked for. */
    UNREADABLE,
    /** Its function returned null. */
    NULL_ANSWER;

    /** Returns a name such as {@code timed-out}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static PeerAnswer none(Status status, String detail, Duration time) {
    return new PeerAnswer(status, Map.of(), detail, time, Optional.empty());
  }

  PeerAnswer by(Optional<String> known) {
    return new PeerAnswer(status, values, detail, time, known);
  }
}
