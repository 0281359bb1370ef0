package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Polynomials;

/**
 * Gives a piece simpler members, and notes the identities that show it to be the same set. Each
 * identity serves in both directions, so they can be chained in one link.
 */
final class Rewriting {
  /** A reduction that costs this much for each term of its input will not give a shorter one. */
  private static final double REDUCTION_WORK = 30_000;

  private final Arithmetic arithmetic;
  private final Factoring factoring;
  private final Simplifier simplifier;
  private final Piece start;
  private final TreeSet<Polynomial> equations;
  private final TreeSet<Polynomial> inequations;
  private final Set<Identity> identities = new LinkedHashSet<>();
  private boolean empty;

  Rewriting(Piece piece, Simplifier simplifier) {
    this.simplifier = simplifier;
    start = piece;
    arithmetic = simplifier.arithmetic();
    factoring = simplifier.factoring().over(piece.parameters());

    equations = new TreeSet<>();
    inequations = new TreeSet<>();
    arithmetic
        .meter()
        .spend(20_000 + piece.members().stream().mapToDouble(f -> 3000 + 400 * f.size()).sum());
    piece.equations().forEach(this::addEquation);
    piece.inequations().forEach(this::addInequation);
  }

  boolean isEmpty() {
    return empty;
  }

  Piece piece() {
    return start.with(List.copyOf(equations), List.copyOf(inequations));
  }

  List<Identity> identities() {
    return List.copyOf(identities);
  }

  Rewriting note(List<Identity> more) {
    identities.addAll(more);
    return this;
  }

  /** Replaces an equation by one that an identity shows to be as good. */
  Rewriting replace(Polynomial equation, Polynomial other, Identity identity) {
    identities.add(identity);
    equations.remove(equation);
    addEquation(other);
    return this;
  }

  /** Makes the inequations irreducible, and the equations squarefree and prime to them. */
  Rewriting factor() {
    Set<Polynomial> before = Set.of();
    while (!empty && !before.equals(equations)) {
      before = Set.copyOf(equations);
      for (int x = start.parameters(); x < start.variables() && !empty; x++) {
        settleUnivariate(x);
      }
      factorInequations();
      for (Polynomial f : List.copyOf(equations)) {
        if (!empty) {
          factorEquation(f);
        }
      }
    }
    return this;
  }

  /** Also shortens members by the equations. */
  Rewriting reduce() {
    factor();
    while (!empty && reduceOnce()) {
      factor();
    }
    return this;
  }

  private boolean isConstant(Polynomial f) {
    return Polynomials.isConstant(f, start.parameters());
  }

  private boolean holdsOnly(Polynomial f, int x) {
    return Polynomials.onlyVariable(f, start.parameters()) == x;
  }

  private void addEquation(Polynomial f) {
    if (isConstant(f)) {
      empty = true;
    } else if (!f.isZero()) {
      equations.add(f.primitive());
    }
  }

  private void addInequation(Polynomial g) {
    empty |= g.isZero();
    if (!g.isZero() && !isConstant(g)) {
      inequations.add(g.primitive());
    }
  }

  private void factorInequations() {
    for (Polynomial g : List.copyOf(inequations)) {
      List<Polynomial> factors = empty ? List.of(g) : factoring.factors(g, smaller(g));
      if (factors.size() > 1) {
        identities.add(Identities.factored(g, factors));
        inequations.remove(g);
        factors.forEach(this::addInequation);
      }
    }
  }

  private List<Polynomial> smaller(Polynomial f) {
    List<Polynomial> smaller = new ArrayList<>(inequations.headSet(f));
    smaller.addAll(equations.headSet(f));
    smaller.removeIf(g -> g.degree() == f.degree());
    return smaller;
  }

  private void factorEquation(Polynomial f) {
    if (inequations.contains(f)) {
      empty = true;
      return;
    }
    List<Polynomial> factors = factoring.factors(f, smaller(f));
    if (factors.size() == 1) {
      return;
    }
    Optional<Polynomial> divisor = factors.stream().filter(equations::contains).findFirst();
    if (divisor.isPresent()) {
      identities.add(Identity.zero(List.of(f), List.of(divisor.get())));
      equations.remove(f);
      return;
    }
    List<Polynomial> units = new ArrayList<>();
    List<Polynomial> rest = new ArrayList<>();
    for (Polynomial g : factors) {
      Optional<List<Identity>> unit =
          new Units(equations, inequations, start.parameters(), simplifier).ofFactor(g);
      unit.ifPresent(identities::addAll);
      (unit.isPresent() ? units : rest).add(g);
    }
    if (rest.stream().distinct().count() < 2) {
      replace(
          f,
          rest.isEmpty() ? Polynomial.one(f.variables()) : rest.get(0),
          Identities.factored(f, factors));
    } else if (!units.isEmpty()) {
      units.add(factoring.product(rest));
      replace(f, units.get(units.size() - 1), Identities.factored(f, units));
    } else {
      radical(f, rest);
    }
  }

  /** Halves the multiplicities of the factors until all are 1, so that no high power is needed. */
  private Polynomial radical(Polynomial f, List<Polynomial> factors) {
    List<Polynomial> half = new ArrayList<>();
    for (Polynomial g : new TreeSet<>(factors)) {
      half.addAll(Collections.nCopies((Collections.frequency(factors, g) + 1) / 2, g));
    }
    if (half.size() == factors.size()) {
      return f;
    }
    Polynomial root = factoring.product(half);
    identities.add(Identity.zero(List.of(f), List.of(root)));
    replace(f, root, Identity.zero(List.of(root, root), List.of(f)));
    return radical(root, half);
  }

  /** If an equation holds x alone, leaves one squarefree equation of all members that do. */
  private void settleUnivariate(int x) {
    List<Polynomial> own = equations.stream().filter(f -> holdsOnly(f, x)).toList();
    if (own.isEmpty()) {
      return;
    }
    Polynomial h = radical(own.get(0), factoring.coprimeFactors(own.get(0), x));
    for (Polynomial g : own.subList(1, own.size())) {
      if (!empty && !g.equals(h)) {
        Polynomial gcd = factoring.gcd(h, g, x);
        split(h, gcd, g, x);
        equations.remove(g);
        if (gcd.degree() > 0) {
          identities.add(Identity.zero(List.of(g), List.of(gcd)));
        }
        equations.remove(h);
        addEquation(gcd);
        h = gcd;
      }
    }
    for (Polynomial g : List.copyOf(inequations)) {
      if (!empty && holdsOnly(g, x)) {
        Polynomial gcd = factoring.gcd(h, g, x);
        if (gcd.degree() > 0) {
          identities.add(Identities.factored(g, List.of(gcd, arithmetic.divide(g, gcd))));
        }
        Polynomial rest = split(h, gcd, g, x);
        inequations.remove(g);
        equations.remove(h);
        addEquation(rest);
        h = rest;
      }
    }
  }

  /**
   * Notes that a squarefree h is its gcd with g times a rest that is prime to g; returns the rest.
   */
  private Polynomial split(Polynomial h, Polynomial gcd, Polynomial g, int x) {
    Polynomial rest = arithmetic.divide(h, gcd);
    if (rest.degree() > 0 && gcd.degree() > 0) {
      identities.add(Identities.factored(h, List.of(gcd, rest)));
    }
    if (rest.uses(x)) {
      identities.add(Identities.coprime(rest, g, x, start.parameters(), arithmetic));
    }
    return rest;
  }

  private boolean reduceOnce() {
    boolean changed = false;
    for (Polynomial f : List.copyOf(equations.descendingSet())) {
      Optional<Polynomial> rest = shorter(f, true);
      rest.ifPresent(unused -> equations.remove(f));
      rest.ifPresent(this::addEquation);
      changed |= rest.isPresent();
    }
    for (Polynomial g : List.copyOf(inequations)) {
      Optional<Polynomial> rest = shorter(g, false);
      rest.ifPresent(unused -> inequations.remove(g));
      rest.ifPresent(this::addInequation);
      changed |= rest.isPresent();
    }
    return changed;
  }

  /**
   * Returns the remainder by the other equations, and notes its identity, if it is an improvement.
   */
  private Optional<Polynomial> shorter(Polynomial f, boolean equation) {
    List<Polynomial> divisors = new ArrayList<>(equations);
    divisors.removeIf(g -> g.degree() > f.degree() || (equation && g.equals(f)));
    arithmetic.meter().spend(10.0 * f.size() * divisors.size());
    if (empty || divisors.stream().noneMatch(g -> reduces(g, f))) {
      return Optional.empty();
    }
    double length = Polynomials.length(f);
    Optional<Arithmetic.Remainder> shorter =
        arithmetic
            .meter()
            .within(REDUCTION_WORK * (length + 5), () -> arithmetic.remainder(f, divisors))
            .filter(
                r ->
                    Polynomials.length(r.rest().primitive())
                        < length * (equation && r.rest().degree() < f.degree() ? 2 : 0.95));
    shorter.ifPresent(
        r -> identities.add(Identities.leaves(r.scale(), List.of(f), r.rest(), divisors)));
    return shorter.map(Arithmetic.Remainder::rest);
  }

  private static boolean reduces(Polynomial g, Polynomial f) {
    for (int k = 0; k < f.size(); k++) {
      if (g.monomial(0).divides(f.monomial(k))) {
        return true;
      }
    }
    return false;
  }
}
