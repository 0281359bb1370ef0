package org.certichern.prove.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Statement;
import org.certichern.degrees.Graph;
import org.certichern.groebner.Ring;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request;

/**
 * What a statement asks about a subvariety Y, as the rule {@code invariant} reads it.
 *
 * @param ideal that of Y
 * @param units the variables that are not 0 on Y
 * @param centre the ideal to blow up: that of X, or of the point
 */
record Question(Request.Goal goal, Ideal ideal, List<Integer> units, Optional<Ideal> centre) {
  /** Throws {@link HypothesisException} if the statement has no such invariant. */
  static Question of(Statement statement, Request.Goal goal) {
    require(statement.minus().isEmpty(), "this invariant is of a closed variety; drop 'minus'");
    require(
        statement.general().isEmpty(),
        "this invariant needs explicit equations, not general forms");
    if (goal == Request.Goal.SEGRE) {
      require(
          statement.isComplete(),
          "only a closed subscheme of a projective variety has a Segre class");
      Optional<Ideal> centre =
          Optional.of(statement.ideal(statement.ideal())).filter(x -> x.size() > 0);
      return new Question(goal, statement.ideal(statement.in()), List.of(), centre);
    }
    require(
        statement.grading().isEmpty(),
        "this invariant is of a variety in P^n, an affine space or a torus, not in a toric space");
    Ideal ideal = statement.closed();
    if (goal == Request.Goal.ML_DEGREE) {
      ideal = statement.isComplete() ? inSimplex(ideal) : ideal;
      return new Question(goal, ideal, Ring.range(0, ideal.variables()), Optional.empty());
    }
    Optional<Ideal> centre =
        goal == Request.Goal.MATHER ? Optional.empty() : Optional.of(pointIdeal(point(statement)));
    return new Question(goal, ideal, statement.units(), centre);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new HypothesisException(message);
    }
  }

  /** Gives a model one more variable, the sum of the others. */
  private static Ideal inSimplex(Ideal model) {
    int count = model.variables() + 1;
    Polynomial.Builder sum = new Polynomial.Builder(count);
    Ring.range(0, count)
        .forEach(
            v -> sum.add(Monomial.variable(count, v), BigInteger.valueOf(v < count - 1 ? 1 : -1)));
    return Ideal.of(count - 1, model.generators().stream().map(f -> f.embed(count, 0)).toList())
        .plus(sum.build());
  }

  /** Returns the statement's point in P^n, with integer coordinates. */
  private static List<BigInteger> point(Statement statement) {
    require(!statement.point().isEmpty(), "this invariant needs a point");
    List<BigFraction> point = new ArrayList<>(statement.point());
    long zeros = point.stream().filter(c -> c.getNumerator().signum() == 0).count();
    require(
        zeros == 0 || statement.space() != Statement.Space.TORUS,
        "a point of the torus has no coordinate 0");
    require(
        zeros < point.size() || !statement.isComplete(),
        "a point of P^n needs a coordinate that is not 0");
    if (!statement.isComplete()) {
      point.add(BigFraction.ONE);
    }
    BigInteger scale =
        point.stream()
            .map(BigFraction::getDenominator)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    return point.stream().map(c -> c.multiply(scale).getNumerator()).toList();
  }

  private static Ideal pointIdeal(List<BigInteger> point) {
    int count = point.size();
    int j =
        IntStream.range(0, count).filter(v -> point.get(v).signum() != 0).findFirst().orElseThrow();
    return Ideal.of(
        count - 1,
        Ring.range(0, count).stream()
            .map(
                l ->
                    Polynomial.variable(count, l)
                        .times(point.get(j))
                        .minus(Polynomial.variable(count, j).times(point.get(l))))
            .toList());
  }

  /** Tells whether the question is about a point, at which some generator is not 0. */
  boolean isOffThePoint(Statement statement) {
    if (goal != Request.Goal.MULTIPLICITY && goal != Request.Goal.OBSTRUCTION) {
      return false;
    }
    List<Polynomial> point = point(statement).stream().map(c -> Polynomial.constant(1, c)).toList();
    return ideal.generators().stream().anyMatch(f -> !f.compose(point).isZero());
  }

  /** Returns the field {@code name} of the rule. */
  String name() {
    return goal.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isTangent() {
    return goal != Request.Goal.SEGRE && goal != Request.Goal.MULTIPLICITY;
  }

  List<Graph.Mapping> maps() {
    List<Graph.Mapping> maps = new ArrayList<>();
    if (isTangent()) {
      maps.add(goal == Request.Goal.ML_DEGREE ? Graph.Tangent.LIKELIHOOD : Graph.Tangent.CONORMAL);
    }
    centre.ifPresent(blownUp -> maps.add(new Graph.ByIdeal(blownUp)));
    return maps;
  }
}
