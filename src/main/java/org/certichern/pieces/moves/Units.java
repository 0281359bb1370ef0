package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.pieces.arithmetic.Polynomials;

/**
 * Finds the identities that show a polynomial to vanish nowhere on a piece, where that is plain.
 */
record Units(
    Collection<Polynomial> equations,
    Collection<Polynomial> inequations,
    int parameters,
    Simplifier simplifier) {
  /** Takes any polynomial that is not zero. */
  Optional<List<Identity>> of(Polynomial g) {
    Optional<List<Identity>> direct = ofFactor(g.primitive());
    if (direct.isPresent()) {
      return direct;
    }
    List<Polynomial> factors = simplifier.factoring().over(parameters).factors(g);
    List<Identity> identities = new ArrayList<>(List.of(Identities.factored(g, factors)));
    for (Polynomial factor : factors) {
      Optional<List<Identity>> more = ofFactor(factor);
      if (more.isEmpty()) {
        return more;
      }
      identities.addAll(more.get());
    }
    return Optional.of(identities);
  }

  /** Recognises constants, inequations, and what is prime to an equation in the same variable. */
  Optional<List<Identity>> ofFactor(Polynomial g) {
    if (Polynomials.isConstant(g, parameters) || inequations.contains(g)) {
      return Optional.of(List.of());
    }
    int x = Polynomials.onlyVariable(g, parameters);
    return equations.stream()
        .filter(h -> x >= 0 && Polynomials.onlyVariable(h, parameters) == x)
        .findFirst()
        .filter(h -> !h.equals(g) && !simplifier.factoring().gcd(h, g, x).uses(x))
        .map(h -> List.of(Identities.coprime(h, g, x, parameters, simplifier.arithmetic())));
  }
}
