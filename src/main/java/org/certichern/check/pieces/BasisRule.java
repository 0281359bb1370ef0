package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Step;
import org.certichern.check.modular.Derivation;

/** Arnold's argument gives a piece other equations. See docs/proofs/pieces.md#basis. */
public final class BasisRule {
  private BasisRule() {}

  public static void check(Step step) {
    Piece piece = Piece.of(step, "basis", "derivation", "same").withoutParameters();
    Piece forms = piece.projective() ? piece : piece.homogenised();
    Ring ring = forms.ring();
    List<Polynomial> basis = step.get("basis").list().stream().map(ring::form).toList();
    Divisors divisors = new Divisors(ring, basis);
    require(divisors.isGroebnerBasis(), "the list is not a Groebner basis");
    require(
        forms.equations().stream().allMatch(divisors::reduceToZero),
        "an equation does not reduce to 0");

    List<Polynomial> reached = new ArrayList<>();
    for (int[] member : Derivation.replay(step, ring, forms.equations()).leading()) {
      reached.add(new Polynomial(ring, Map.of(ring.monomial(member), BigInteger.ONE)));
    }
    Divisors initial = new Divisors(ring, reached);
    require(
        divisors.leads.stream().allMatch(lead -> initial.first(lead) != -1),
        "the derivation does not reach a leading monomial");

    List<Polynomial> equations = basis.stream().map(g -> g.in(piece.ring())).toList();
    piece.derive(step, Link.value(step, "same", piece.with(equations, piece.inequations())));
  }
}
