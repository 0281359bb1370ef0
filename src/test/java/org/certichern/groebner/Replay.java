package org.certichern.groebner;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** Replays a derivation in the standard ring, word for word as docs/proofs/ describes it. */
final class Replay {
  private Replay() {}

  /** Returns the polynomials made. Fails if a row makes nothing. */
  static List<Polynomial> of(Derivation derivation, List<Polynomial> starts) {
    BigInteger p = BigInteger.valueOf(derivation.prime());
    List<Polynomial> made = new ArrayList<>();
    for (List<Derivation.Multiple> round : derivation.rounds()) {
      List<Polynomial> echelon = new ArrayList<>();
      for (Derivation.Multiple row : round) {
        Polynomial source =
            row.start() ? starts.get(row.index()).primitive() : made.get(row.index());
        Polynomial rest = reduce(reduce(source.times(row.multiplier()), made, p), echelon, p);
        assertFalse(rest.isZero(), () -> "a useless row: " + row);
        Polynomial pivot = rest.times(rest.coefficient(0).modInverse(p)).mod(p);
        echelon.replaceAll(f -> reduce(f, List.of(pivot), p));
        echelon.add(pivot);
      }
      echelon.sort(Comparator.comparing((Polynomial f) -> f.monomial(0)).reversed());
      made.addAll(echelon);
    }
    return made;
  }

  private static Polynomial reduce(Polynomial f, List<Polynomial> monic, BigInteger p) {
    Polynomial rest = f.mod(p);
    for (int k = 0; k < rest.size(); ) {
      Monomial term = rest.monomial(k);
      Polynomial g =
          monic.stream().filter(h -> h.monomial(0).divides(term)).findFirst().orElse(null);
      if (g == null) {
        k++;
      } else {
        rest = rest.minus(g.times(term.over(g.monomial(0))).times(rest.coefficient(k))).mod(p);
      }
    }
    return rest;
  }
}
