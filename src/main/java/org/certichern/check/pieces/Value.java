package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.check.core.Fact;

/**
 * The value of a piece: its Euler characteristic alone, or the coefficients of its c_SM.
 *
 * @param finite whether an affine piece is known to be finite
 */
record Value(List<BigInteger> numbers, boolean finite) {
  /** The fact that a rule for pieces derives. */
  record OfPiece(Piece piece, Value value) implements Fact {}

  static Value of(BigInteger euler, boolean finite) {
    return new Value(List.of(euler), finite);
  }

  /** Returns the value of so many points in the space of a piece. */
  static Value points(Piece piece, BigInteger count) {
    List<BigInteger> numbers =
        new ArrayList<>(
            Collections.nCopies(piece.projective() ? piece.size() - 1 : 0, BigInteger.ZERO));
    numbers.add(count);
    return new Value(numbers, true);
  }

  BigInteger euler() {
    return numbers.get(numbers.size() - 1);
  }

  /** Adds a multiple of a value of the same space. */
  Value plus(int times, Value other) {
    List<BigInteger> sum = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      sum.add(numbers.get(i).add(other.numbers.get(i).multiply(BigInteger.valueOf(times))));
    }
    return new Value(sum, finite && other.finite);
  }

  /** Takes the value of a piece's projection to the piece's own space: a class is times h. */
  Value liftedTo(Piece piece) {
    List<BigInteger> lifted = new ArrayList<>(numbers);
    if (piece.projective()) {
      lifted.add(0, BigInteger.ZERO);
    }
    return new Value(lifted, finite);
  }
}
