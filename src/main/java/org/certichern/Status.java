package org.certichern;

import java.util.Locale;

/** How far a result can be trusted, strongest first. */
public enum Status {
  /** The checker accepted a full proof. */
  PROVED,
  /** The answer rests on random trials, and has a failure bound. */
  PROBABLE,
  /**
   * The answer rests on a method that leaves neither proof nor bound, or its check was cut short.
   */
  UNVERIFIED,

  /** There is no value, only an interval that is proved; see {@link Result#bounds}. */
  BOUNDED;

  /** Returns the name as the output has it, such as {@code proved}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
