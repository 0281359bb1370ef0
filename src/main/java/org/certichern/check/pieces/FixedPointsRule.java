package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.List;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Only the fixed points of an action of C^* count. See docs/proofs/pieces.md#fixed-points. */
public final class FixedPointsRule {
  private FixedPointsRule() {}

  public static void check(Step step) {
    Piece piece = Piece.of(step, "weights", "fixed").affine();
    List<BigInteger> weights =
        step.get("weights").list(piece.size()).stream().map(Json::integer).toList();
    require(
        weights.stream().limit(piece.parameters()).allMatch(w -> w.signum() == 0),
        "a parameter has a weight");
    long words = weights.stream().mapToLong(step.budget::words).sum();
    for (Polynomial f : piece.members()) {
      step.budget.spend(8 * words * f.terms.size());
      require(
          f.terms.keySet().stream().map(term -> weight(term, weights)).distinct().count() <= 1,
          "a member is not homogeneous for the weights");
    }
    Piece fixed = piece.restricted(k -> weights.get(k).signum() != 0, k -> false);
    piece.derive(step, Link.value(step, "fixed", fixed));
  }

  private static BigInteger weight(Monomial term, List<BigInteger> weights) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < weights.size(); k++) {
      sum = sum.add(weights.get(k).multiply(BigInteger.valueOf(term.exponent(k))));
    }
    return sum;
  }
}
