package org.certichern.validate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Value;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.input.Dialect;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.input.ReadOptions;

/** A value that somebody else gives for an invariant. */
public record Claim(Value value) {
  /**
   * A place where the claim is not our value.
   *
   * @param place a power of h, an index or a monomial; empty for a number
   */
  public record Difference(Optional<Object> place, BigInteger claimed, BigInteger actual) {}

  /**
   * Reads a value as people and other programs write it.
   *
   * @throws BadInputException if it is no value of the invariant for this problem
   */
  public static Claim read(Invariant invariant, String text, Problem problem) {
    try {
      Object json =
          !invariant.isClass()
              ? integers(text)
              : problem.space() == Problem.Space.TORIC
                  ? terms(text, problem.ample().size())
                  : Input.readClass(text, problem.n());
      return new Claim(Value.of(invariant, json).in(problem));
    } catch (InputException e) {
      throw new BadInputException(e.reason(), e);
    } catch (NumberFormatException | JsonProcessingException e) {
      throw new BadInputException("'" + text + "' is not a value of " + invariant.key(), e);
    }
  }

  private static List<BigInteger> integers(String text) {
    return Stream.of(text.split("[\\s,\\[\\]{}()]+", -1))
        .filter(word -> !word.isEmpty())
        .map(BigInteger::new)
        .toList();
  }

  /** Reads our JSON object, or a polynomial in h1..hr or, as Macaulay2 has them, h_1..h_r. */
  private static Object terms(String text, int rank) throws JsonProcessingException {
    if (text.strip().startsWith("{")) {
      return new ObjectMapper().readValue(text, Object.class);
    }
    List<String> names = Polynomial.names("h", rank + 1).subList(1, rank + 1);
    ReadOptions options =
        ReadOptions.DEFAULT
            .withFormat(Dialect.PLAIN)
            .withVariables(names)
            .withSpace(Statement.Space.AFFINE);
    List<RationalPolynomial> read =
        Input.read(text.replaceAll("h_(\\d)", "h$1"), "class", options).statement().ideal();
    if (read.size() != 1 || !read.get(0).denominator().equals(BigInteger.ONE)) {
      throw new BadInputException(
          "give one polynomial in " + String.join(", ", names) + ", with integer coefficients");
    }
    Polynomial f = read.get(0).numerator();
    Map<String, BigInteger> terms = new HashMap<>();
    for (int k = 0; k < f.size(); k++) {
      terms.put(Polynomial.term(f.monomial(k), BigInteger.ONE).toString(names), f.coefficient(k));
    }
    return terms;
  }

  /** Lists where this differs from our value. An entry that one of them lacks counts as 0. */
  public List<Difference> differences(Value actual) {
    Map<Object, BigInteger> theirs = entries(value);
    Map<Object, BigInteger> ours = entries(actual);
    return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .distinct()
        .map(
            place ->
                new Difference(
                    Optional.of(place).filter(p -> !value.invariant().isNumber()),
                    theirs.getOrDefault(place, BigInteger.ZERO),
                    ours.getOrDefault(place, BigInteger.ZERO)))
        .filter(d -> !d.claimed().equals(d.actual()))
        .toList();
  }

  private static Map<Object, BigInteger> entries(Value value) {
    Map<Object, BigInteger> entries = new LinkedHashMap<>();
    if (value.isToric()) {
      entries.putAll(value.terms());
    } else {
      value.numbers().forEach(number -> entries.put(entries.size(), number));
    }
    return entries;
  }
}
