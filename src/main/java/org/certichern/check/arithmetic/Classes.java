package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.format.Json;

/** Classes as a certificate writes them. See docs/proofs/spaces.md#the-chow-ring. */
public final class Classes {
  private Classes() {}

  /** Reads a class as a step has it: a list in P^n, and otherwise an object. */
  public static Chow read(Json json, Space space) {
    if (!space.isProjective()) {
      return readObject(json, space);
    }
    json.require(
        json.integers().size() == space.n + 1, "the class does not have n + 1 coefficients");
    return Chow.of(space, json.integers());
  }

  public static Chow readObject(Json json, Space space) {
    Ring ring = Ring.named(Ring.numbered("h", 1, space.rank), space.budget);
    Chow sum = Chow.zero(space);
    for (String key : json.keys()) {
      Polynomial monomial = ring.polynomial(json.part(key));
      json.require(monomial.terms.size() == 1, "a key is not a monomial");
      Monomial only = monomial.terms.keySet().iterator().next();
      json.require(name(only, space.rank).equals(key), "a key is not a monomial");
      BigInteger c = json.get(key).integer();
      json.require(!Chow.term(space, only.exponents(space.rank), c).isZero(), "a term is zero");
      sum.add(only, c);
    }
    return sum;
  }

  /** Returns a monomial such as {@code h1*h2^2}, or {@code 1}. */
  public static String name(Monomial monomial, int rank) {
    List<String> powers = new ArrayList<>();
    for (int i = 0; i < rank; i++) {
      int e = monomial.exponent(i);
      if (e != 0) {
        powers.add("h" + (i + 1) + (e == 1 ? "" : "^" + e));
      }
    }
    return powers.isEmpty() ? "1" : String.join("*", powers);
  }
}
