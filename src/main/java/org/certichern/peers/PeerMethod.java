package org.certichern.peers;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A peer's algorithm. All but {@link #DEFAULT} are Macaulay2's. */
public enum PeerMethod {
  /** CharacteristicClasses or SegreClasses with no option, or Singular's chern.lib. */
  DEFAULT,
  /** CharacteristicClasses with {@code Method => DirectCompleteInt}; for c_SM only. */
  DIRECT_COMPLETE_INT,
  /** CharacteristicClasses with {@code CompMethod => PnResidual}. */
  PN_RESIDUAL,
  /** Cremona, by its probabilistic method. */
  CREMONA,
  /** Cremona with {@code Certify => true}. */
  CREMONA_CERTIFY;

  /**
   * Returns the method with this {@link #label}, or throws {@link IllegalArgumentException}. Case
   * and hyphens do not matter, so Macaulay2's own {@code DirectCompleteInt} is understood.
   */
  public static PeerMethod named(String label) {
    for (PeerMethod method : values()) {
      if (method.label().replace("-", "").equalsIgnoreCase(label.replace("-", ""))) {
        return method;
      }
    }
    String known = Arrays.stream(values()).map(PeerMethod::label).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("unknown method '" + label + "': use one of " + known);
  }

  boolean isCremona() {
    return this == CREMONA || this == CREMONA_CERTIFY;
  }

  /** Returns the name on the command line, such as {@code direct-complete-int}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
