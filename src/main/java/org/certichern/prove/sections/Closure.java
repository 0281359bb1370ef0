package org.certichern.prove.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.Staircase;
import org.certichern.groebner.linear.Field;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.moves.FiniteSets;
import org.certichern.prove.segre.Evidence;

/**
 * A piece with the equations of its closure. Homogenising the equations of a finite affine set may
 * add components at infinity, whose sections are far harder than the set itself.
 *
 * @param piece the same set as the given one, with a finite closure
 * @param step gives the step for the given piece, from one for this
 */
record Closure(Piece piece, Function<Node, Step> step) {
  /** Applies if the last variable is an inequation, and all but finitely many zeros lie on it. */
  static Optional<Closure> of(Piece given, SplittableRandom random, Workers workers) {
    int n = given.variables() - 1;
    Polynomial infinity = Polynomial.variable(n + 1, n);
    if (!given.inequations().contains(infinity)
        || given.equations().size() < n
        || Projection.codimension(Ideal.of(n, given.equations()), random, workers) >= n
        || !isFinite(given.restricted(k -> false, k -> k == n), random, workers)) {
      return Optional.empty();
    }
    return new FiniteSets(new Arithmetic(new Meter(workers, Long.MAX_VALUE)), Evidence::derivation)
        .basis(given.equations())
        .map(basis -> saturated(given, basis, infinity));
  }

  private static boolean isFinite(Piece affine, SplittableRandom random, Workers workers) {
    F4 f4 = new F4(Ring.standard(affine.variables()), Field.of(Primes.word(random)), workers);
    f4.untraced(random.split()).add(affine.equations()).run(Long.MAX_VALUE);
    return Staircase.count(f4.leadingMonomials(), affine.variables()).isPresent();
  }

  /** Dividing out the least variable leaves a basis of the saturation (Bayer and Stillman). */
  private static Closure saturated(Piece given, FiniteSets.Basis basis, Polynomial infinity) {
    int last = given.variables() - 1;
    List<Identity> identities = new ArrayList<>();
    Map<Polynomial, Polynomial> divided = new TreeMap<>();
    for (Polynomial g : basis.forms()) {
      Monomial power = Monomial.one(last + 1).with(last, -g.monomialContent().exponent(last));
      divided.putIfAbsent(g.times(power), g);
    }
    List<Polynomial> kept = new ArrayList<>();
    divided.forEach(
        (f, g) -> {
          if (kept.stream().noneMatch(other -> other.monomial(0).divides(f.monomial(0)))) {
            List<Polynomial> factors = new ArrayList<>(List.of(f));
            factors.addAll(Collections.nCopies(g.degree() - f.degree(), infinity));
            identities.add(Identity.equal(List.of(g), factors, List.of()));
            kept.add(f);
          }
        });
    Set<Polynomial> used = kept.stream().map(divided::get).collect(Collectors.toSet());
    basis.forms().stream()
        .filter(g -> !used.contains(g))
        .forEach(g -> identities.add(Identity.zero(List.of(g), kept)));
    Piece built = given.with(basis.forms(), given.inequations());
    Piece closure = given.with(kept, given.inequations());
    return new Closure(
        closure,
        node ->
            new PieceStep.Basis(
                given.written(),
                null,
                Form.all(basis.forms()),
                basis.derivation(),
                Link.same(built, closure, node, identities)));
  }
}
