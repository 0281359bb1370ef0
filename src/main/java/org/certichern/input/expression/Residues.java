package org.certichern.input.expression;

import java.math.BigInteger;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/**
 * Lifts the numbers of a ring over a finite field to Q. A program prints -1 as p - 1, and 1/2 as (p
 * + 1)/2, so a number above p/2 need not mean itself. See docs/input.md#finite-fields.
 */
public final class Residues {
  /** In a smaller field, any number is near a multiple of p or a simple fraction. */
  private static final BigInteger LARGE = BigInteger.valueOf(1_000);

  private static final int SMALLEST_CLEAR = 11;
  private static final int FRACTION = 6;

  private final String field;
  private final BigInteger p;
  private String example = "";

  Residues(String field) {
    this.field = field;
    String digits = field.replaceAll("\\D", "");
    this.p = digits.isEmpty() ? BigInteger.ZERO : characteristic(new BigInteger(digits));
  }

  /** Returns the prime of which a size is a power, or else the size. */
  private static BigInteger characteristic(BigInteger size) {
    BigInteger root = size.sqrt();
    for (int k = 2; k < 1 << 16 && root.compareTo(BigInteger.valueOf(k)) >= 0; k++) {
      if (size.mod(BigInteger.valueOf(k)).signum() == 0) {
        return BigInteger.valueOf(k);
      }
    }
    return size;
  }

  /** Tells whether a residue is so near a multiple of p that it surely means a small integer. */
  public static boolean isSmall(BigInteger residue, BigInteger p) {
    BigInteger least = residue.mod(p).min(residue.negate().mod(p));
    return least.pow(2).shiftLeft(1).compareTo(p) < 0;
  }

  String field() {
    return field;
  }

  boolean isFinite() {
    return p.signum() > 0;
  }

  /** Returns the words for the first number that was not read as written, or nothing. */
  public String example() {
    return example;
  }

  /** Returns the integer that a coefficient means, or refuses it where that is in doubt. */
  BigInteger lift(BigInteger written) {
    if (written.abs().compareTo(BigInteger.ONE) <= 0) {
      return written;
    }
    BigInteger least = least(written);
    boolean large = p.compareTo(LARGE) > 0;
    if (!least.equals(written)) {
      if (least.pow(2).shiftLeft(1).compareTo(p) < 0
          && p.compareTo(BigInteger.valueOf(SMALLEST_CLEAR)) >= 0) {
        example = example.isEmpty() ? written + " as " + least : example;
        return least;
      }
      if (!large) {
        throw doubt(written, least.toString());
      }
    }
    for (int b = 2; b <= FRACTION && large && least.abs().bitLength() > 6; b++) {
      BigInteger a = least(written.multiply(BigInteger.valueOf(b)));
      if (a.abs().compareTo(BigInteger.valueOf(FRACTION)) <= 0) {
        throw doubt(written, a + "/" + b);
      }
    }
    return written;
  }

  private BigInteger least(BigInteger number) {
    BigInteger residue = number.mod(p);
    return residue.shiftLeft(1).compareTo(p) > 0 ? residue.subtract(p) : residue;
  }

  private Refusal doubt(BigInteger written, String other) {
    return new Refusal(
        "the coefficient "
            + Source.excerpt(written.toString())
            + " is ambiguous: in "
            + Source.excerpt(field)
            + " it is also "
            + other
            + ", and the answer is over Q; write the ring over Q, with the coefficients that are meant");
  }
}
