package org.certichern.pieces.proof;

import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value of a piece that a rule has built. The identities show that it is the same set as
 * the target or, without a target, that it is empty. A piece without coordinates needs neither.
 *
 * @param variables the variable of the built piece that each one of the target becomes; none if
 *     they stay as they are
 */
public record Citation(
    Piece built, List<Identity> identities, @Nullable Argument target, List<Integer> variables) {
  public static Citation to(Argument argument) {
    return to(argument.piece(), List.of(), argument);
  }

  public static Citation to(Piece built, List<Identity> identities, Argument target) {
    return new Citation(built, identities, target, List.of());
  }

  public static Citation empty(Piece built, List<Identity> identities) {
    return new Citation(built, identities, null, List.of());
  }

  /** Tells whether the built piece is C^0. */
  public boolean isPoint() {
    return built.variables() == built.parameters()
        && built.equations().stream().allMatch(Polynomial::isZero)
        && built.inequations().stream().noneMatch(Polynomial::isZero);
  }

  public boolean isEmpty() {
    return target == null && !isPoint();
  }
}
