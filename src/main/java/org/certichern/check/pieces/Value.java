package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.check.core.Fact;

/** The value of a piece: its Euler characteristic alone, or the coefficients of its c_SM. */
record Value(List<BigInteger> numbers) {
  /** The fact that a rule for pieces derives. */
  record OfPiece(Piece piece, Value value) implements Fact {}

  static Value of(BigInteger euler) {
    return new Value(List.of(euler));
  }

  static Value zero(Piece piece) {
    return new Value(Collections.nCopies(piece.projective() ? piece.size() : 1, BigInteger.ZERO));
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
    return new Value(sum);
  }
}
