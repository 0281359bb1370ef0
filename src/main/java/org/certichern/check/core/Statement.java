package org.certichern.check.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Parser;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/**
 * The statement, read as forms on P^n. See
 * docs/proofs/conclusions.md#rules-that-reach-the-statement.
 */
public final class Statement {
  /** The ranges beyond ASCII that no name may use. They depend on no version of Unicode. */
  private static final int[] SIGNS = {
    0x80, 0xA9, 0xAB, 0xB4, 0xB6, 0xB9, 0xBB, 0xBF, 0xD7, 0xD7, 0xF7, 0xF7, 0x300, 0x36F, 0x2000,
    0x206F, 0x2190, 0x2BFF, 0x3000, 0x3004, 0xD800, 0xF8FF, 0xFE00, 0xFE6F, 0xFEFF, 0xFEFF, 0xFFF0,
    0xFFFF, 0xE0000, 0x10FFFF
  };

  /** That of the certificate's format. */
  public final int version;

  public final Verdict.Statement written;
  public final Ring ring;

  /** The list I, and the factors of each member of {@code minus}. Zeros may remain in them. */
  public final List<Polynomial> ideal = new ArrayList<>();

  public final List<List<Polynomial>> minus = new ArrayList<>();

  private final boolean projective;
  private final boolean torus;

  public Statement(Json json, int version, Budget budget) {
    this.version = version;
    json.only(List.of("space", "variables", "ideal", "minus"));
    String space = json.get("space").string();
    projective = space.equals("projective");
    torus = space.equals("torus");
    json.require(projective || torus || space.equals("affine"), "unknown space");
    List<String> names = json.get("variables").strings();
    json.require(!names.isEmpty(), "there is no variable");
    json.require(new HashSet<>(names).size() == names.size(), "a variable is named twice");
    for (Json name : json.get("variables").list()) {
      name.require(isName(name.string()), "not a name");
    }
    ring = Ring.projective(projective ? names.size() - 1 : names.size(), budget);
    Ring named = Ring.named(names, budget);
    for (Json text : json.get("ideal").list()) {
      ideal.add(form(text, named));
    }
    for (Json text : json.get("minus").list()) {
      List<Polynomial> factors = new ArrayList<>();
      for (Json factor : version == 1 ? List.of(text) : Parser.factors(text, budget)) {
        factors.add(form(factor, named));
      }
      minus.add(factors);
    }
    written =
        new Verdict.Statement(
            space, names, json.get("ideal").strings(), json.get("minus").strings());
  }

  /** Says whether the space is projective and the list {@code minus} is empty. */
  public boolean isClosed() {
    return projective && written.minus().isEmpty();
  }

  /** Returns the list I in the statement's own variables, as x0, x1, .., not homogenised. */
  public List<Polynomial> equations() {
    return inOwnVariables(ideal);
  }

  /** Returns the factors of each member of {@code minus}, likewise. */
  public List<List<Polynomial>> removed() {
    List<List<Polynomial>> removed = new ArrayList<>();
    for (List<Polynomial> factors : minus) {
      removed.add(inOwnVariables(factors));
    }
    return removed;
  }

  private List<Polynomial> inOwnVariables(List<Polynomial> forms) {
    Ring own = Ring.projective(written.variables().size() - 1, ring.budget);
    List<Polynomial> polynomials = new ArrayList<>();
    for (Polynomial f : forms) {
      polynomials.add(f.in(own));
    }
    return polynomials;
  }

  /** Returns the equation b of what P^n has beyond the space. */
  public Polynomial boundary() {
    int[] exponents = new int[ring.size()];
    Arrays.fill(exponents, torus ? 1 : 0);
    exponents[ring.n()] = projective ? 0 : 1;
    return new Polynomial(ring, Map.of(ring.monomial(exponents), BigInteger.ONE));
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      boolean letter = c < 0x80 ? Character.isLetter(c) : isWide(c);
      if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '_'))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean isWide(int c) {
    for (int k = 0; k < SIGNS.length; k += 2) {
      if (SIGNS[k] <= c && c <= SIGNS[k + 1]) {
        return false;
      }
    }
    return true;
  }

  private Polynomial form(Json text, Ring named) {
    Budget budget = ring.budget;
    List<Parser.Term> terms = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    int[] least = new int[named.size()];
    Arrays.fill(least, torus ? Integer.MAX_VALUE : 0);
    Parser parser = new Parser(text, named, true, torus);
    for (Parser.Term term = parser.next(); term != null; term = parser.next()) {
      terms.add(term);
      budget.keep(4L * named.size() + 8 * ring.words(term.numerator));
      BigInteger common = Integers.gcd(denominator, term.denominator, budget);
      denominator =
          Integers.times(denominator, Integers.over(term.denominator, common, budget), budget);
      for (int k = 0; k < least.length; k++) {
        least[k] = Math.min(least[k], term.exponents[k]);
      }
    }
    int degree = 0;
    for (Parser.Term term : terms) {
      for (int k = 0; k < least.length; k++) {
        term.exponents[k] -= least[k];
      }
      degree = Math.max(degree, named.monomial(term.exponents).degree);
    }
    Map<Monomial, BigInteger> form = new HashMap<>();
    for (Parser.Term term : terms) {
      int missing = degree - named.monomial(term.exponents).degree;
      text.require(!projective || missing == 0, "the polynomial is not homogeneous");
      int[] exponents = Arrays.copyOf(term.exponents, ring.size());
      exponents[ring.n()] += missing;
      BigInteger coefficient =
          Integers.times(
              Integers.over(denominator, term.denominator, budget), term.numerator, budget);
      budget.keep(8 * budget.words(coefficient));
      BigInteger earlier = form.put(ring.monomial(exponents), coefficient);
      text.require(earlier == null, "two terms have the same monomial");
    }
    return new Polynomial(ring, form);
  }
}
