package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Images;
import org.certichern.pieces.arithmetic.Polynomials;

/**
 * Finds the identities that show a polynomial to vanish nowhere on a piece, where that is plain.
 */
record Units(Collection<Polynomial> equations, Collection<Polynomial> inequations, Images images) {
  /** Takes any polynomial that is not zero. */
  Optional<List<Identity>> of(Polynomial g, Factoring factoring) {
    Optional<List<Identity>> direct = ofFactor(g.primitive());
    if (direct.isPresent()) {
      return direct;
    }
    List<Polynomial> factors = factoring.factors(g);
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
    if (g.degree() == 0 || inequations.contains(g)) {
      return Optional.of(List.of());
    }
    int x = Polynomials.onlyVariable(g);
    return equations.stream()
        .filter(h -> x >= 0 && Polynomials.onlyVariable(h) == x)
        .findFirst()
        .filter(h -> !h.equals(g) && images.gcd(h, g, x).degree() == 0)
        .map(h -> List.of(new Identity.Coprime(h, g, images.separatingPrime(h, g, x))));
  }
}
