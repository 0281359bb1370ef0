package org.certichern.check.format;

import org.certichern.check.Verdict;

/** Ends a check: a condition fails, or a limit is reached. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED = 60;

  public final Verdict.Status status;

  private Refusal(Verdict.Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  /** Rejects the certificate unless a condition holds. */
  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw rejected(otherwise);
    }
  }

  public static Refusal rejected(String reason) {
    return new Refusal(Verdict.Status.REJECTED, reason);
  }

  public static Refusal limit(String reason) {
    return new Refusal(Verdict.Status.LIMIT, reason);
  }

  /** Returns this refusal with its place in front. */
  public Refusal in(String place) {
    return new Refusal(status, place + ": " + getMessage());
  }

  /** Quotes text of the certificate for a message: short, and in printable ASCII. */
  public static String quote(String text) {
    String start = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < start.length(); i++) {
      char c = start.charAt(i);
      boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      quoted.append(plain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return quoted.append('"').toString();
  }
}
