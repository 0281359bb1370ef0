package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Finds a class of one degree from its intersection numbers, by sparse Gaussian elimination. */
final class Pairing {
  private final Space space;
  private final List<Integer> members;

  /** The column of an equation's right side, after those of the members. */
  private final int right;

  Pairing(Space space, int degree) {
    this.space = space;
    right = space.chow().size();
    members =
        IntStream.range(0, right).filter(i -> space.chow().degree(i) == degree).boxed().toList();
  }

  Optional<ChowClass> solve(Map<List<Divisor>, BigInteger> integrals) {
    TreeMap<Integer, TreeMap<Integer, BigFraction>> pivots = new TreeMap<>();
    integrals.forEach(
        (product, value) -> {
          TreeMap<Integer, BigFraction> row = new TreeMap<>(equation(product, value));
          while (!row.isEmpty() && pivots.containsKey(row.firstKey())) {
            TreeMap<Integer, BigFraction> pivot = pivots.getOrDefault(row.firstKey(), row);
            BigFraction ratio = row.firstEntry().getValue().divide(pivot.firstEntry().getValue());
            pivot.forEach((k, c) -> row.merge(k, c.multiply(ratio).negate(), BigFraction::add));
            row.values().removeIf(BigFraction.ZERO::equals);
          }
          if (!row.isEmpty()) {
            pivots.put(row.firstKey(), row);
          }
        });
    if (!new ArrayList<>(pivots.keySet()).equals(members)) {
      return Optional.empty();
    }
    Map<Integer, BigFraction> solution = new TreeMap<>(Map.of(right, BigFraction.MINUS_ONE));
    for (TreeMap<Integer, BigFraction> row : pivots.descendingMap().values()) {
      BigFraction rest =
          row.entrySet().stream()
              .map(e -> e.getValue().multiply(solution.getOrDefault(e.getKey(), BigFraction.ZERO)))
              .reduce(BigFraction.ZERO, BigFraction::subtract);
      solution.put(row.firstKey(), rest.divide(row.firstEntry().getValue()));
    }
    return solution.values().stream().allMatch(c -> c.getDenominator().equals(BigInteger.ONE))
        ? Optional.of(
            ChowClass.of(space, i -> solution.getOrDefault(i, BigFraction.ZERO).getNumerator()))
        : Optional.empty();
  }

  private Map<Integer, BigFraction> equation(List<Divisor> product, BigInteger value) {
    Map<Integer, BigFraction> row = new TreeMap<>(Map.of(right, new BigFraction(value)));
    for (int member : members) {
      ChowClass unit = ChowClass.of(space, i -> i == member ? BigInteger.ONE : BigInteger.ZERO);
      row.put(member, new BigFraction(unit.times(product).integral()));
    }
    row.values().removeIf(BigFraction.ZERO::equals);
    return row;
  }
}
