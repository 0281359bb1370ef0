package org.certichern.degrees;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Components;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;

/** The evidence for the rule {@code codimension}: in P^n, a linear space that misses a scheme. */
public record Codimension(int value, List<Polynomial> forms, Derivation derivation) {
  private static final BigInteger COEFFICIENTS = BigInteger.ONE.shiftLeft(24);

  /** Finds the largest such space for a proper ideal. Unless the draw is unlucky, it is sharp. */
  public static Codimension of(Ideal ideal, SplittableRandom random, Workers workers) {
    if (!ideal.space().isProjective()) {
      return uncut(ideal, random, workers);
    }
    Optional<Codimension> best = Optional.empty();
    boolean coordinates = true;
    for (int c = 1; c <= Math.min(ideal.size(), ideal.variables()); ) {
      Optional<Codimension> next = attempt(ideal, c, coordinates, random, workers);
      if (next.isPresent()) {
        best = next;
        c++;
      } else if (best.isPresent() && (!coordinates || c == ideal.variables())) {
        break;
      } else {
        coordinates = false;
      }
    }
    return best.orElseThrow();
  }

  /** Reads the codimension from an initial ideal. Outside P^n no ample form is cheap to cut by. */
  public static Codimension uncut(Ideal ideal, SplittableRandom random, Workers workers) {
    Ring ring = Ring.of(ideal.space());
    F4 f4 = new F4(ring, Field.of(Primes.word(random)), workers).add(ideal.generators());
    int most = Math.min(ideal.size(), ideal.n() + 1);
    int c = 0;
    while (c < most && !f4.isComplete()) {
      f4.step();
      while (c < most
          && new Components(ring, c + 1, workers).of(f4.leadingMonomials()).isPresent()) {
        c++;
      }
    }
    return new Codimension(c, List.of(), f4.derivation());
  }

  /** Cuts down to the last c variables: by coordinate hyperplanes, which keep sparsity, or not. */
  private static Optional<Codimension> attempt(
      Ideal ideal, int c, boolean coordinates, SplittableRandom random, Workers workers) {
    int xs = ideal.variables();
    Draw draw = Draw.overQ(coordinates ? BigInteger.ONE : COEFFICIENTS, random);
    List<Polynomial> forms = new ArrayList<>();
    for (int v = 0; v < xs - c; v++) {
      forms.add(Polynomial.variable(xs, v).plus(draw.form(xs, Ring.range(xs - c, xs), 1, random)));
    }
    List<Polynomial> starts = new ArrayList<>(ideal.generators());
    starts.addAll(forms);
    return new Emptiness(Ring.standard(xs), starts, Primes.word(random), workers)
        .run()
        .map(derivation -> new Codimension(c, forms, derivation));
  }
}
