package org.certichern.check.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.certichern.check.Verdict;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Parser;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/**
 * The statement, read as forms on its space, or on the P^n that holds it. See
 * docs/proofs/conclusions.md#rules-that-reach-the-statement.
 */
public final class Statement {
  /** Version 1 has the first four. */
  private static final List<String> KEYS =
      List.of("space", "variables", "ideal", "minus", "grading", "ample", "general", "in", "point");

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

  /**
   * The list I, of {@code ideal} and then {@code in}, and the factors of each member of {@code
   * minus}. Zeros may remain in them.
   */
  public final List<Polynomial> ideal = new ArrayList<>();

  public final List<List<Polynomial>> minus = new ArrayList<>();

  public final List<Degree> general = new ArrayList<>();

  /** The coordinates of the point in {@link #ring}, as integers; empty if there is none. */
  public final List<BigInteger> point = new ArrayList<>();

  private final boolean complete;
  private final boolean torus;

  public Statement(Json json, int version, Budget budget) {
    this.version = version;
    json.only(KEYS.subList(0, version == 1 ? 4 : KEYS.size()));
    String space = json.get("space").string();
    boolean toric = version > 1 && space.equals("toric");
    complete = toric || space.equals("projective");
    torus = space.equals("torus");
    json.require(complete || torus || space.equals("affine"), "unknown space");
    json.require(toric || !(json.has("grading") || json.has("ample")), "the space is not toric");
    List<String> names = json.get("variables").strings();
    json.require(!names.isEmpty(), "there is no variable");
    json.require(new HashSet<>(names).size() == names.size(), "a variable is named twice");
    for (Json name : json.get("variables").list()) {
      name.require(isName(name.string()), "not a name");
    }
    Budget.within("variables", names.size(), budget.limits.variables());
    ring =
        toric
            ? Ring.of(space(json, names.size(), budget))
            : Ring.projective(names.size() - (complete ? 1 : 0), budget);
    Ring named = Ring.named(names, budget);
    for (String key : List.of("ideal", "in")) {
      for (Json text : key.equals("in") ? optional(json, key) : json.get(key).list()) {
        ideal.add(form(text, named));
      }
    }
    for (Json degree : optional(json, "general")) {
      general.add(ring.space.divisor(degree));
      degree.require(ring.space.isNef(ring.space.divisor(degree)), "the class is not nef");
    }
    if (json.has("point")) {
      readPoint(json.get("point").list(names.size()));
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
            space,
            names,
            json.get("ideal").strings(),
            json.get("minus").strings(),
            vectors(optional(json, "grading")),
            toric ? vectors(List.of(json.get("ample"))).get(0) : List.of(),
            vectors(optional(json, "general")),
            json.has("in") ? json.get("in").strings() : List.of(),
            json.has("point") ? json.get("point").strings() : List.of());
  }

  private static List<Json> optional(Json json, String key) {
    return json.has(key) ? json.get(key).list() : List.of();
  }

  private static List<List<Integer>> vectors(List<Json> lists) {
    List<List<Integer>> vectors = new ArrayList<>();
    for (Json list : lists) {
      vectors.add(list.integers().stream().map(BigInteger::intValueExact).toList());
    }
    return List.copyOf(vectors);
  }

  private static Space space(Json json, int variables, Budget budget) {
    int rank = json.get("ample").list().size();
    List<Degree> degrees = new ArrayList<>();
    for (Json degree : json.get("grading").list(variables)) {
      degrees.add(Degree.read(degree, rank, budget));
    }
    return Space.of(degrees, Degree.read(json.get("ample"), rank, budget), budget);
  }

  /** Clears denominators, which also gives an affine point its last coordinate. */
  private void readPoint(List<Json> coordinates) {
    Budget budget = ring.budget;
    Ring constants = Ring.named(List.of(), budget);
    BigInteger common = BigInteger.ONE;
    for (Json text : coordinates) {
      Parser parser = new Parser(text, constants, true, false);
      Parser.Term term = parser.next();
      text.require(term == null || parser.next() == null, "not a number");
      BigInteger denominator = term == null ? BigInteger.ONE : term.denominator;
      point.replaceAll(earlier -> Integers.times(earlier, denominator, budget));
      point.add(term == null ? BigInteger.ZERO : Integers.times(term.numerator, common, budget));
      common = Integers.times(common, denominator, budget);
      budget.fits(8L * point.size() * budget.words(common));
    }
    if (!complete) {
      point.add(common);
    }
  }

  public boolean isToric() {
    return !written.grading().isEmpty();
  }

  /** Says whether the space is projective or toric. */
  public boolean isComplete() {
    return complete;
  }

  /** Says whether the space is projective or toric, and the list {@code minus} is empty. */
  public boolean isClosed() {
    return complete && written.minus().isEmpty();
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
    exponents[ring.size() - 1] = complete ? 0 : 1;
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
      int missing = complete ? 0 : degree - named.monomial(term.exponents).degree;
      int[] exponents = Arrays.copyOf(term.exponents, ring.size());
      exponents[ring.size() - 1] += missing;
      BigInteger coefficient =
          Integers.times(
              Integers.over(denominator, term.denominator, budget), term.numerator, budget);
      budget.keep(8 * budget.words(coefficient));
      BigInteger earlier = form.put(ring.monomial(exponents), coefficient);
      text.require(earlier == null, "two terms have the same monomial");
    }
    Polynomial f = new Polynomial(ring, form);
    text.require(f.isHomogeneous(), "the polynomial is not homogeneous");
    return f;
  }
}
