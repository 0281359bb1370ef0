package org.certichern.input.text;

import java.util.Locale;
import org.certichern.input.InputException;

/**
 * A fault at an offset of the text being read. It is cheap, since a script may hold many that never
 * matter; {@link Source#error} turns the one that does into an {@link InputException}.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final String reason;
  private final boolean unread;

  public Refusal(int offset, String reason) {
    this(offset, reason, false);
  }

  private Refusal(int offset, String reason, boolean unread) {
    super(reason, null, false, false);
    this.offset = offset;
    this.reason = reason;
    this.unread = unread;
  }

  /** A fault found by code that does not know the place. A caller adds it with {@link #at}. */
  public Refusal(String reason) {
    this(-1, reason);
  }

  /** Returns this with a place, unless it has one. */
  public Refusal at(int place) {
    return offset >= 0 ? this : new Refusal(place, reason, unread);
  }

  public int offset() {
    return Math.max(offset, 0);
  }

  public String reason() {
    return reason;
  }

  /** Refuses what is no mistake: the script's own program would read it. */
  public static Refusal unread(String reason) {
    return new Refusal(-1, reason, true);
  }

  public boolean isUnread() {
    return unread;
  }

  /** Refuses a function of a script's language. */
  public static Refusal unsupported(String name) {
    if (name.matches("(?:Number|Quadratic|Cyclotomic|to)Field|extension|sqrt|Sqrt")) {
      return new Refusal(
          Source.quote(name)
              + " is not supported: coefficients must be rational, not algebraic numbers");
    }
    return unread(
        name.toLowerCase(Locale.ROOT).contains("random")
            ? Source.quote(name) + ", used so, gives another input on each run"
            : Source.quote(name) + " is not supported, or not with these arguments");
  }

  /** Returns this in other words. */
  public Refusal reworded(String words) {
    return new Refusal(offset, words, unread);
  }
}
