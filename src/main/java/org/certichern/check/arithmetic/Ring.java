package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/**
 * A polynomial ring over Z: first the variables of degree (1, 0), then those of a bundle, of degree
 * (w_j, 1).
 */
public final class Ring {
  public final Budget budget;
  public final List<String> names;

  /** The number of variables of degree (1, 0). */
  public final int xs;

  private final int[] weights;
  private final Map<String, Integer> indices = new HashMap<>();

  private Ring(List<String> names, int[] weights, Budget budget) {
    this.budget = budget;
    this.names = names;
    this.xs = names.size() - weights.length;
    this.weights = weights;
    budget.spend(32L * names.size());
    budget.keep(96L * names.size());
    for (String name : names) {
      indices.put(name, indices.size());
    }
  }

  /** Returns the ring with the given distinct names. */
  public static Ring named(List<String> names, Budget budget) {
    return new Ring(names, new int[0], budget);
  }

  /** Returns the ring of P^n. */
  public static Ring projective(long n, Budget budget) {
    Budget.within("variables", n + 1, budget.limits.variables());
    return named(numbered("x", 0, (int) n), budget);
  }

  /** Returns the ring of a projective bundle over this P^n. */
  public Ring bundle(int[] w) {
    List<String> all = new ArrayList<>(names);
    all.addAll(numbered("y", 0, w.length - 1));
    return new Ring(all, w, budget);
  }

  public static List<String> numbered(String letter, int first, int last) {
    List<String> names = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      names.add(letter.concat(Integer.toString(k)));
    }
    return names;
  }

  public int n() {
    return xs - 1;
  }

  public int size() {
    return names.size();
  }

  /** Returns the number of a variable, or -1. */
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  public Monomial monomial(int[] exponents) {
    return Monomial.of(exponents, budget);
  }

  public Polynomial one() {
    return new Polynomial(this, Map.of(monomial(new int[size()]), BigInteger.ONE));
  }

  public Polynomial variable(int k) {
    int[] exponents = new int[size()];
    exponents[k] = 1;
    return new Polynomial(this, Map.of(monomial(exponents), BigInteger.ONE));
  }

  public Degree degree(Monomial monomial) {
    budget.spend(weights.length);
    long x = monomial.degree;
    long y = 0;
    for (int j = 0; j < weights.length; j++) {
      long exponent = monomial.exponent(xs + j);
      x += exponent * (weights[j] - 1);
      y += exponent;
    }
    return new Degree(x, y);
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
