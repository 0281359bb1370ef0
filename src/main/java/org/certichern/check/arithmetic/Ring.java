package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/** A polynomial ring over Z, graded as a space is: first the x of X, then the y of its bundles. */
public final class Ring {
  public final Budget budget;
  public final List<String> names;

  public final Space space;

  /** The number of the x. */
  public final int xs;

  private final Map<String, Integer> indices = new HashMap<>();

  private Ring(List<String> names, Space space) {
    this.budget = space.budget;
    this.names = names;
    this.space = space;
    this.xs = space.base.degrees.size();
    budget.spend(32L * names.size());
    budget.keep(160L * names.size());
    for (String name : names instanceof Numbered ? List.<String>of() : names) {
      indices.put(name, indices.size());
    }
  }

  /** Returns the ring with the given distinct names, each of degree 1. */
  public static Ring named(List<String> names, Budget budget) {
    return new Ring(names, Space.projective(names.size() - 1, budget));
  }

  /** Returns the ring of P^n. */
  public static Ring projective(long n, Budget budget) {
    Budget.within("variables", n + 1, budget.limits.variables());
    return named(new Numbered((int) n + 1), budget);
  }

  /** Returns the ring of a space that is no bundle. */
  public static Ring of(Space space) {
    return new Ring(numbered("x", 0, space.degrees.size() - 1), space);
  }

  /** Adds a bundle, whose y are numbered on from those that there are. */
  public Ring bundle(List<Degree> weights) {
    List<String> all = new ArrayList<>(names);
    all.addAll(numbered("y", size() - xs, size() - xs + weights.size() - 1));
    return new Ring(all, space.bundle(weights));
  }

  public static List<String> numbered(String letter, int first, int last) {
    List<String> names = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      names.add(letter.concat(Integer.toString(k)));
    }
    return names;
  }

  public int n() {
    return space.base.n;
  }

  public int size() {
    return names.size();
  }

  /** Returns the number of a variable, or -1. */
  public int indexOf(String name) {
    return names instanceof Numbered ? names.indexOf(name) : indices.getOrDefault(name, -1);
  }

  public Monomial monomial(int[] exponents) {
    return Monomial.of(exponents, budget);
  }

  public Polynomial one() {
    return constant(BigInteger.ONE);
  }

  public Polynomial constant(BigInteger c) {
    return new Polynomial(this, c.signum() == 0 ? Map.of() : Map.of(monomial(new int[size()]), c));
  }

  public Polynomial variable(int k) {
    int[] exponents = new int[size()];
    exponents[k] = 1;
    return new Polynomial(this, Map.of(monomial(exponents), BigInteger.ONE));
  }

  public Degree degree(Monomial monomial) {
    if (space.isProjective()) {
      return new Degree(monomial.degree);
    }
    Degree degree = new Degree(new long[space.rank]);
    budget.spend(size() + Math.min(size(), monomial.degree) * (8L + space.rank));
    for (int k = 0; k < size(); k++) {
      degree =
          monomial.exponent(k) == 0
              ? degree
              : degree.plus(monomial.exponent(k), space.degrees.get(k));
    }
    return degree;
  }

  public Polynomial polynomial(Json text) {
    Map<Monomial, BigInteger> terms = new HashMap<>();
    Parser parser = new Parser(text, this, false, false);
    for (Parser.Term term = parser.next(); term != null; term = parser.next()) {
      BigInteger earlier = terms.put(monomial(term.exponents), term.numerator);
      text.require(earlier == null, "two terms have the same monomial");
      budget.keep(8 * words(term.numerator));
    }
    return new Polynomial(this, terms);
  }

  /** Returns the size of a term in words, which prices its time and its memory. */
  public long words(BigInteger coefficient) {
    return 20 + size() / 3 + budget.words(coefficient);
  }

  /** Reads a polynomial that must be non-zero and homogeneous. */
  public Polynomial form(Json text) {
    Polynomial form = polynomial(text);
    text.require(!form.isZero(), "the polynomial is zero");
    text.require(form.isHomogeneous(), "the polynomial is not homogeneous");
    return form;
  }
}
