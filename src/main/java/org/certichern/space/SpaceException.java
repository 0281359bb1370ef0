package org.certichern.space;

/** A grading or a fan defines no smooth projective toric variety. The message is for the user. */
public final class SpaceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  SpaceException(String message) {
    super(message);
  }
}
