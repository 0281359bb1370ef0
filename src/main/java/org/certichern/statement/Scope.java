package org.certichern.statement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.algebra.Statement;
import org.certichern.check.Verdict;
import org.jspecify.annotations.Nullable;

/** Says what a claim is about, where that is not simply the set of its statement. */
public final class Scope {
  private static final Set<String> OF_A_VARIETY =
      Set.of("mather", "polar", "ed_degree", "multiplicity", "euler_obstruction", "ml_degree");

  private Scope() {}

  /**
   * Returns whole sentences.
   *
   * @param keys those that the claim settles or bounds
   * @param claim its values, by key
   */
  public static List<String> of(
      Verdict.Statement statement, Set<String> keys, Map<String, ?> claim) {
    List<String> sentences = new ArrayList<>();
    if (!statement.general().isEmpty()) {
      sentences.add(
          "This is about a general member: it holds for all coefficients of the general forms in a dense open set.");
    }
    if (keys.contains("segre") && !statement.in().isEmpty()) {
      sentences.add("The Segre class is s(X, Y), for the components of top dimension of Y.");
    }
    if (keys.contains("ml_degree") && statement.space().equals("projective")) {
      sentences.add(
          "The variety is taken as a model in the simplex, where the coordinates sum to 1.");
    }
    if (!Collections.disjoint(keys, OF_A_VARIETY)) {
      sentences.add("This is about the variety's components of top dimension.");
    }
    if (isZero(claim.get("multiplicity"))
        || (isZero(claim.get("euler_obstruction")) && isOff(statement))) {
      sentences.add(
          "The point is not on the variety"
              + (isOff(statement) ? "." : "'s components of top dimension."));
    }
    return sentences;
  }

  private static boolean isZero(@Nullable Object value) {
    return BigInteger.ZERO.equals(value) || List.of(BigInteger.ZERO).equals(value);
  }

  /**
   * An obstruction can be 0 on the variety too, so only the equations tell. A value that is not 0
   * modulo a prime is not 0, and costs little however large a stranger's exponents are.
   */
  private static boolean isOff(Verdict.Statement stated) {
    Statement statement = Spelling.read(stated);
    try {
      List<BigInteger> point =
          statement.point().stream()
              .map(c -> c.getNumerator().multiply(c.getDenominator().modInverse(Products.PRIME)))
              .toList();
      return statement.equations().stream()
          .anyMatch(f -> Products.value(f.numerator(), point).signum() != 0);
    } catch (ArithmeticException notInvertible) {
      return false;
    }
  }
}
