package org.certichern.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The minors of a matrix of polynomials, by Laplace expansion with shared sub-minors. */
public final class Minors {
  /** The rows and columns of a minor, both increasing. */
  public record Choice(List<Integer> rows, List<Integer> columns) {
    // Written out, since linking a record's own methods slows the start.
    @Override
    public boolean equals(Object other) {
      return other instanceof Choice that && rows.equals(that.rows) && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
      return 31 * rows.hashCode() + columns.hashCode();
    }
  }

  private final List<List<Polynomial>> matrix;
  private final int variables;
  private final Workers workers;
  private final Map<Choice, Polynomial> known = new HashMap<>();
  private long work;

  public Minors(List<List<Polynomial>> matrix, int variables, Workers workers) {
    this.matrix = matrix;
    this.variables = variables;
    this.workers = workers;
  }

  /** Returns the subsets of a size of {@code 0..count-1}, in lexicographic order. */
  public static List<List<Integer>> subsets(int count, int size) {
    List<List<Integer>> all = new ArrayList<>();
    extend(new ArrayList<>(), 0, count, size, all);
    return all;
  }

  private static void extend(
      List<Integer> chosen, int from, int count, int size, List<List<Integer>> all) {
    if (chosen.size() == size) {
      all.add(List.copyOf(chosen));
      return;
    }
    for (int next = from; next + size - chosen.size() <= count; next++) {
      chosen.add(next);
      extend(chosen, next + 1, count, size, all);
      chosen.remove(chosen.size() - 1);
    }
  }

  /** Returns the number of products of terms so far. */
  public long work() {
    return work;
  }

  /** Returns the minors that use every row. */
  public List<Polynomial> maximal() {
    List<Integer> rows = subsets(matrix.size(), matrix.size()).get(0);
    List<Polynomial> all = new ArrayList<>();
    for (List<Integer> columns : subsets(matrix.get(0).size(), matrix.size())) {
      all.add(get(new Choice(rows, columns)));
    }
    return all;
  }

  public Polynomial get(Choice choice) {
    List<Integer> rows = choice.rows();
    if (rows.isEmpty()) {
      return Polynomial.one(variables);
    }
    Polynomial minor = known.get(choice);
    if (minor == null) {
      workers.check();
      Polynomial.Builder sum = new Polynomial.Builder(variables);
      for (int k = 0; k < rows.size(); k++) {
        Polynomial entry = matrix.get(rows.get(0)).get(choice.columns().get(k));
        if (!entry.isZero()) {
          List<Integer> others = new ArrayList<>(choice.columns());
          others.remove(k);
          Polynomial cofactor = get(new Choice(rows.subList(1, rows.size()), others));
          sum.addProduct(k % 2 == 0 ? entry : entry.negate(), cofactor);
          work += 1 + (long) entry.size() * cofactor.size();
          workers.spend(100L * entry.size() * cofactor.size());
        }
      }
      minor = sum.build();
      known.put(choice, minor);
    }
    return minor;
  }
}
