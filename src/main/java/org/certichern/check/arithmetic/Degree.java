package org.certichern.check.arithmetic;

/** A degree in the two gradings of a bundle. In P^n the second is 0. */
public record Degree(long x, long y) {
  public boolean is(long otherX, long otherY) {
    return x == otherX && y == otherY;
  }

  public boolean is(Degree other) {
    return is(other.x, other.y);
  }

  public Degree plus(Degree other) {
    return new Degree(x + other.x, y + other.y);
  }
}
