package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Step;

/** Projects a projective piece from a point. See docs/proofs/pieces.md#projection. */
public final class ProjectionRule {
  private ProjectionRule() {}

  /** From a point off the piece's closure. */
  public static void check(Step step) {
    Piece piece = Piece.of(step, "variable", "image", "folds", "preimage").notAffine();
    int x = step.get("variable").index(piece.size());
    Divisors basis = new Divisors(piece.ring(), new Order(x), piece.equations());
    require(
        basis.leads.stream().anyMatch(lead -> lead.degree > 0 && lead.exponent(x) == lead.degree),
        "the centre of the projection may lie on the piece's closure");
    require(basis.isGroebnerBasis(), "the equations are not a Groebner basis");
    List<Polynomial> slopes = ofDegree(piece, x, 1).stream().map(f -> f.derivative(x)).toList();
    Piece below = piece.with(ofDegree(piece, x, 0), piece.inequations());
    Value image = Link.value(step, "image", below.dropped(x));
    Value folds = Link.value(step, "folds", below.andZero(slopes).dropped(x));
    Value preimage = Link.value(step, "preimage", piece.andZero(slopes));
    piece.derive(step, image.plus(-1, folds).liftedTo(piece).plus(1, preimage));
  }

  private static List<Polynomial> ofDegree(Piece piece, int x, int degree) {
    return piece.equations().stream().filter(f -> Terms.degree(f, x) == degree).toList();
  }

  /** From the vertex of a cone. */
  public static void cone(Step step) {
    Piece piece = Piece.of(step, "variable", "base").notAffine();
    Value base = Link.value(step, "base", piece.dropped(step.get("variable").index(piece.size())));
    List<BigInteger> same = new ArrayList<>(base.numbers());
    boolean vertex =
        piece.equations().stream().noneMatch(f -> f.totalDegree == 0)
            && piece.inequations().stream().allMatch(f -> f.totalDegree == 0);
    same.add(vertex ? BigInteger.ONE : BigInteger.ZERO);
    piece.derive(step, new Value(same, false).plus(1, base.liftedTo(piece)));
  }
}
