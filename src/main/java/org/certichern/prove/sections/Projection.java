package org.certichern.prove.sections;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.certificate.pieces.Piece;
import org.certichern.degrees.Codimension;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.Emptiness;
import org.certichern.groebner.Ring;

/**
 * Linear forms without a common zero on a closed set, as few as its dimension allows. They are
 * sparse, since the sections by their span should be.
 *
 * @param forms the longest first: the parameters of a section multiply the later ones
 */
record Projection(List<Polynomial> forms, Derivation derivation) {
  /** Takes the generators in the order of the derivation. Gives up after an unlucky prime. */
  static Optional<Projection> of(Piece piece, SplittableRandom random, Workers workers) {
    Ideal ideal = Ideal.of(piece.variables() - 1, piece.equations());
    List<Polynomial> forms = new ArrayList<>();
    for (int c = codimension(ideal, random, workers); c < piece.variables(); c++) {
      forms.add(cutting(ideal.plus(forms), c, random, workers));
    }
    forms.sort(Comparator.comparingInt(form -> -form.size()));
    List<Polynomial> starts = piece.andZero(forms).equations();
    return new Emptiness(Ring.standard(piece.variables()), starts, Primes.word(random), workers)
        .run()
        .map(derivation -> new Projection(forms, derivation));
  }

  static int codimension(Ideal ideal, SplittableRandom random, Workers workers) {
    if (ideal.isTrivial()) {
      return ideal.size() == 0 ? 0 : ideal.variables();
    }
    return Codimension.uncut(ideal, random, workers).value();
  }

  /** Returns a variable that cuts the dimension down, or else a form of which no term can go. */
  private static Polynomial cutting(Ideal ideal, int c, SplittableRandom random, Workers workers) {
    int n = ideal.variables();
    Predicate<Polynomial> cuts = form -> codimension(ideal.plus(form), random, workers) > c;
    for (int v = n - 1; v >= 0; v--) {
      if (cuts.test(Polynomial.variable(n, v))) {
        return Polynomial.variable(n, v);
      }
    }
    for (int height = 2; ; height *= 2) {
      List<Polynomial> terms = new ArrayList<>();
      for (int v = 0; v < n; v++) {
        terms.add(Polynomial.variable(n, v).times(BigInteger.valueOf(1 + random.nextInt(height))));
      }
      Polynomial form = terms.stream().reduce(Polynomial::plus).orElseThrow();
      if (cuts.test(form)) {
        for (Polynomial term : terms) {
          form = cuts.test(form.minus(term)) ? form.minus(term) : form;
        }
        return form.primitive();
      }
    }
  }
}
