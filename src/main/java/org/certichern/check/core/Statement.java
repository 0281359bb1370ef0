package org.certichern.check.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.certichern.check.Verdict;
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
  /** That of the certificate's format. */
  public final int version;

  public final Verdict.Statement written;
  public final Ring ring;

  /** The lists I and J; zeros may remain in them. */
  public final List<Polynomial> ideal = new ArrayList<>();

  public final List<Polynomial> minus = new ArrayList<>();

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
      minus.add(form(text, named));
    }
    if (minus.isEmpty()) {
      minus.add(ring.one());
    }
    written =
        new Verdict.Statement(
            space, names, json.get("ideal").strings(), json.get("minus").strings());
  }

  /** Says whether the space is projective and the list {@code minus} is empty. */
  public boolean isClosed() {
    return projective && written.minus().isEmpty();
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
      if (!Character.isLetter(c) && (i == 0 || !(Character.isDigit(c) || c == '_'))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private Polynomial form(Json text, Ring named) {
    List<Parser.Term> terms = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    int[] least = new int[named.size()];
    Arrays.fill(least, torus ? Integer.MAX_VALUE : 0);
    Parser parser = new Parser(text, named, true, torus);
    for (Parser.Term term = parser.next(); term != null; term = parser.next()) {
      terms.add(term);
      ring.budget.spend(64 * Polynomial.words(denominator) * Polynomial.words(term.denominator));
      denominator =
          denominator.multiply(term.denominator.divide(denominator.gcd(term.denominator)));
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
      ring.budget.spend(Polynomial.words(denominator) * Polynomial.words(term.numerator));
      BigInteger coefficient = denominator.divide(term.denominator).multiply(term.numerator);
      BigInteger earlier = form.put(ring.monomial(exponents), coefficient);
      text.require(earlier == null, "two terms have the same monomial");
    }
    return new Polynomial(ring, form);
  }
}
