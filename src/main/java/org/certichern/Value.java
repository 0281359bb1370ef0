package org.certichern;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.certichern.check.report.Description;
import org.certichern.space.ChowClass;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The value of an invariant: one integer, a list of them, or a class. A class of P^n is the list of
 * its coefficients. One of a toric space has only its {@link #terms}. Immutable.
 */
public final class Value {
  private static final String POWER = "h[1-9][0-9]{0,3}(\\^([2-9]|[1-9][0-9]{1,5}))?";

  private final Invariant invariant;
  private final List<BigInteger> numbers;
  private final @Nullable Map<String, BigInteger> toric;

  private Value(
      Invariant invariant, List<BigInteger> numbers, @Nullable Map<String, BigInteger> toric) {
    this.invariant = invariant;
    this.numbers = numbers;
    this.toric = toric;
  }

  /**
   * Reads a value from what {@link #json} gives. Any integer type will do, and a number may be a
   * list of one.
   *
   * @throws BadInputException if it has the wrong shape for the invariant
   */
  public static Value of(Invariant invariant, @Nullable Object json) {
    if (json instanceof Map<?, ?> map && invariant.isClass()) {
      Map<String, BigInteger> terms = new LinkedHashMap<>();
      map.forEach(
          (key, c) -> terms.put(monomial(invariant, String.valueOf(key)), integer(invariant, c)));
      terms.values().removeIf(c -> c.signum() == 0);
      return new Value(invariant, List.of(), Collections.unmodifiableMap(terms));
    }
    if (json instanceof List<?> list && (!invariant.isNumber() || list.size() == 1)) {
      return new Value(invariant, list.stream().map(c -> integer(invariant, c)).toList(), null);
    }
    return new Value(
        invariant, List.of(integer(invariant, invariant.isNumber() ? json : null)), null);
  }

  private static BigInteger integer(Invariant invariant, @Nullable Object json) {
    if (json instanceof BigInteger integer) {
      return integer;
    }
    if (json instanceof Integer || json instanceof Long) {
      return BigInteger.valueOf(((Number) json).longValue());
    }
    String shape = invariant.isNumber() ? "an integer" : "a list of integers";
    String or =
        invariant.isClass() ? ", or in a toric space an object from monomials to integers" : "";
    throw new BadInputException("\"" + invariant.key() + "\" must be " + shape + or);
  }

  /** Insists on the one spelling, or equal classes would compare as different. */
  private static String monomial(Invariant invariant, String text) {
    int last = 0;
    for (String power : text.equals("1") ? new String[0] : text.split("\\*", -1)) {
      int index =
          power.matches(POWER) ? Integer.parseInt(power.substring(1).split("\\^", -1)[0]) : 0;
      if (index <= last) {
        throw new BadInputException(
            "\""
                + invariant.key()
                + "\" has the key \""
                + text
                + "\"; write monomials as 1, h2 or h1^2*h3");
      }
      last = index;
    }
    return text;
  }

  /**
   * Returns this value as a result on a problem would have it. Outside products of projective
   * spaces, several polynomials stand for one class, and this picks ours.
   *
   * @throws BadInputException if it is no value for the problem's space
   */
  public Value in(Problem problem) {
    String key = "\"" + invariant.key() + "\"";
    int length = problem.n() + 1;
    if (problem.space() != Problem.Space.TORIC) {
      if ((invariant.isClass() || invariant == Invariant.DEGREES) && numbers.size() != length) {
        throw new BadInputException(key + " must have n + 1 = " + length + " entries");
      }
      return this;
    }
    if (!invariant.isClass()) {
      return this;
    }
    if (toric == null) {
      throw new BadInputException(key + " must be a polynomial in h1, h2, .. in a toric space");
    }
    Space space = problem.statement().ambient();
    Map<List<Integer>, BigInteger> polynomial = new HashMap<>();
    toric.forEach((monomial, c) -> polynomial.put(exponents(monomial, space.rank()), c));
    return of(invariant, ChowClass.of(space, polynomial).terms());
  }

  private static List<Integer> exponents(String monomial, int rank) {
    List<Integer> exponents = new ArrayList<>(Collections.nCopies(rank, 0));
    for (String power : monomial.equals("1") ? new String[0] : monomial.split("\\*", -1)) {
      String[] parts = power.substring(1).split("\\^", -1);
      if (Integer.parseInt(parts[0]) > rank) {
        throw new BadInputException(
            "this space has the classes h1 to h" + rank + ", and no h" + parts[0]);
      }
      exponents.set(
          Integer.parseInt(parts[0]) - 1, parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
    }
    return exponents;
  }

  public Invariant invariant() {
    return invariant;
  }

  /** Tells whether this is a class of a toric space. */
  public boolean isToric() {
    return toric != null;
  }

  /**
   * Returns the integers; a number is a list of one.
   *
   * @throws IllegalStateException for a class of a toric space
   */
  public List<BigInteger> numbers() {
    if (toric != null) {
      throw new IllegalStateException(
          "a class of a toric space is no list; use value(Invariant." + invariant + ").terms()");
    }
    return numbers;
  }

  /**
   * Returns the non-zero terms of a class, by monomials such as {@code 1}, {@code h^2} or {@code
   * h1*h2^2}.
   *
   * @throws IllegalStateException if this is no class
   */
  public Map<String, BigInteger> terms() {
    if (!invariant.isClass()) {
      throw new IllegalStateException(invariant.key() + " is not a class");
    }
    return toric != null
        ? toric
        : Collections.unmodifiableMap(Description.terms(List.of(), numbers));
  }

  /** Returns the value as JSON output has it: a BigInteger, or a list or a map of them. */
  public Object json() {
    return toric != null ? toric : invariant.isNumber() ? numbers.get(0) : numbers;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Value that && invariant == that.invariant && json().equals(that.json());
  }

  @Override
  public int hashCode() {
    return json().hashCode();
  }

  /** Returns a class as a polynomial, such as {@code 3h + h^2}, and else the numbers. */
  @Override
  public String toString() {
    if (invariant.isClass()) {
      Map<String, BigInteger> terms = terms();
      return Description.value(
          invariant.key(), List.copyOf(terms.values()), List.copyOf(terms.keySet()));
    }
    return numbers.isEmpty()
        ? "none"
        : numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
