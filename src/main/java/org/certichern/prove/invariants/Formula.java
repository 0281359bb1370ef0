package org.certichern.prove.invariants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.certichern.degrees.Graph;
import org.certichern.prove.Request;
import org.certichern.prove.segre.BlowUpClasses;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Formulas;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a graph that a question needs, and the claim that follows from them. Values come
 * in one list: those that fix the class of Y, which in P^n is its degree, and then the graph's.
 */
final class Formula {
  private static final Divisor H = Divisor.of(1);

  private final Request.Goal goal;
  private final Space space;
  private final int k;
  private final boolean listsClasses;
  private final List<List<Divisor>> numbers = new ArrayList<>();
  private final Optional<BlowUpClasses> blowUp;

  /** Takes whether the claim has a class as a list, as it has outside a toric statement. */
  Formula(Question question, Graph graph, boolean listsClasses) {
    this.goal = question.goal();
    this.space = question.ideal().space();
    this.k = graph.over().dimension();
    this.listsClasses = listsClasses;
    blowUp =
        question
            .centre()
            .filter(x -> goal == Request.Goal.SEGRE)
            .map(x -> new BlowUpClasses(graph, x, 0));
    blowUp.ifPresent(classes -> numbers.addAll(classes.numbers()));
    int c = graph.over().codimension();
    if (goal == Request.Goal.MULTIPLICITY) {
      numbers.add(graph.number(List.of(), k, graph.divisor(0, H)));
    } else if (goal == Request.Goal.ML_DEGREE) {
      numbers.add(graph.number(List.of(), graph.dimension(), graph.divisor(0, H.times(0))));
    } else if (goal != Request.Goal.SEGRE) {
      Divisor tangent = graph.divisor(0, H.times(0));
      boolean local = goal == Request.Goal.OBSTRUCTION;
      for (int i = 1; i <= (local ? k - 1 : k); i++) {
        numbers.add(graph.number(Collections.nCopies(k - i, H), c - 1 + i, tangent));
      }
      for (int i = 0; local && i < Math.max(k, 1); i++) {
        numbers.add(
            graph.number(Collections.nCopies(k - i, graph.divisor(1, H)), c - 1 + i, tangent));
      }
    }
  }

  /** Returns the claim where no number is needed: on all of P^n, or else off Y or on an empty Y. */
  static Map<String, Object> plain(Question question, boolean whole, boolean listsClasses) {
    Space space = question.ideal().space();
    BigInteger one = whole ? BigInteger.ONE : BigInteger.ZERO;
    List<BigInteger> polar =
        new ArrayList<>(Collections.nCopies(whole ? space.n() + 1 : 0, BigInteger.ZERO));
    if (whole) {
      polar.set(0, one);
    }
    return switch (question.goal()) {
      case SEGRE -> Map.of("segre", json(ChowClass.zero(space), listsClasses));
      case MULTIPLICITY -> Map.of("multiplicity", one);
      case OBSTRUCTION -> Map.of("euler_obstruction", one);
      case ML_DEGREE -> Map.of("ml_degree", BigInteger.ZERO);
      default -> withDual(polar(space.n(), polar), space.n(), polar);
    };
  }

  List<List<Divisor>> numbers() {
    return numbers;
  }

  @Nullable List<Integer> level() {
    return blowUp.map(classes -> classes.level().entries()).orElse(null);
  }

  /** Returns the class of Y, and then the G_i. */
  List<ChowClass> classes(List<BigInteger> values) {
    List<List<Divisor>> products = space.nefProducts(k);
    List<ChowClass> classes =
        new ArrayList<>(
            List.of(BlowUpClasses.withIntegrals(space, space.n() - k, products, values)));
    blowUp.ifPresent(
        some -> classes.addAll(some.classes(values.subList(products.size(), values.size()))));
    return classes;
  }

  Map<String, Object> claim(List<BigInteger> values) {
    return goal == Request.Goal.MATHER
        ? withDual(linear(values), space.n(), values)
        : linear(values);
  }

  /** Returns the part of the claim that is linear in the values. */
  private Map<String, Object> linear(List<BigInteger> values) {
    return switch (goal) {
      case SEGRE -> Map.of("segre", json(segre(classes(values)), listsClasses));
      case MULTIPLICITY -> Map.of("multiplicity", values.get(0).subtract(values.get(1)));
      case OBSTRUCTION -> Map.of("euler_obstruction", obstruction(values));
      case ML_DEGREE -> Map.of("ml_degree", values.get(1));
      default -> polar(space.n(), values);
    };
  }

  private static Object json(ChowClass value, boolean asList) {
    return asList ? value.coefficients() : value.terms();
  }

  private ChowClass segre(List<ChowClass> classes) {
    return blowUp
        .map(some -> some.segre(classes.get(0), classes.subList(1, classes.size())))
        .orElse(classes.get(0));
  }

  /** Lê and Teissier: the alternating sum of the multiplicities of the polar varieties. */
  private static BigInteger obstruction(List<BigInteger> values) {
    int terms = values.size() / 2;
    BigInteger sum = BigInteger.ZERO;
    for (int i = terms - 1; i >= 0; i--) {
      sum = values.get(i).subtract(values.get(terms + i)).subtract(sum);
    }
    return sum;
  }

  private static Map<String, Object> polar(int n, List<BigInteger> polar) {
    Map<String, Object> claim = new LinkedHashMap<>();
    claim.put("mather", Formulas.mather(n, polar).coefficients());
    claim.put("polar", polar);
    claim.put("ed_degree", polar.stream().reduce(BigInteger.ZERO, BigInteger::add));
    return claim;
  }

  private static Map<String, Object> withDual(
      Map<String, Object> linear, int n, List<BigInteger> polar) {
    int c = n + 1 - polar.size();
    int last =
        IntStream.range(0, polar.size())
            .filter(j -> c > 0 && polar.get(j).signum() > 0)
            .max()
            .orElse(-1);
    Map<String, Object> claim = new LinkedHashMap<>(linear);
    claim.put("dual_dimension", last < 0 ? -1 : c - 1 + last);
    claim.put("dual_degree", last < 0 ? BigInteger.ZERO : polar.get(last));
    return claim;
  }

  /**
   * Returns the claim's {@code bounds} in P^n, from those of the values. An upper one may be
   * absent.
   */
  Map<String, Object> intervals(List<BigInteger> lower, List<Optional<BigInteger>> upper) {
    List<Map<String, Object>> columns = new ArrayList<>();
    for (int i = 0; i < lower.size(); i++) {
      List<BigInteger> unit = new ArrayList<>(Collections.nCopies(lower.size(), BigInteger.ZERO));
      unit.set(i, BigInteger.ONE);
      columns.add(linear(unit));
    }
    Map<String, Object> intervals = new LinkedHashMap<>();
    columns
        .get(0)
        .forEach(
            (key, first) -> {
              List<List<@Nullable BigInteger>> pairs = new ArrayList<>();
              for (int entry = 0; entry < entries(first).size(); entry++) {
                int place = entry;
                List<BigInteger> row =
                    columns.stream()
                        .map(
                            column ->
                                (BigInteger) entries(column.getOrDefault(key, first)).get(place))
                        .toList();
                pairs.add(Arrays.asList(end(row, 1, lower, upper), end(row, -1, lower, upper)));
              }
              intervals.put(key, first instanceof List ? pairs : pairs.get(0));
            });
    return intervals;
  }

  private static List<?> entries(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }

  /** Takes the lower bound of each value whose coefficient has a sign, and else the upper one. */
  private static @Nullable BigInteger end(
      List<BigInteger> coefficients,
      int sign,
      List<BigInteger> lower,
      List<Optional<BigInteger>> upper) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < coefficients.size(); i++) {
      BigInteger c = coefficients.get(i);
      if (c.signum() == -sign && upper.get(i).isEmpty()) {
        return null;
      }
      sum = sum.add(c.multiply(c.signum() == -sign ? upper.get(i).orElseThrow() : lower.get(i)));
    }
    return sum;
  }
}
