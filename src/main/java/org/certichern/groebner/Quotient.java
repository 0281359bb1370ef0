package org.certichern.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Univariate;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Field;
import org.certichern.groebner.linear.Row;

/**
 * A finite quotient ring modulo a word-size prime, and its points in terms of one variable. The
 * method is Wiedemann's, as in the sparse FGLM algorithm of Faugère and Mou.
 */
public final class Quotient {
  /** Points as the roots of a monic polynomial in t, with polynomials in t for coordinates. */
  public record Points(List<Long> modulus, List<List<Long>> coordinates) {}

  /** A multiplication matrix of this many entries is shared among threads. */
  private static final int PARALLEL_ENTRIES = 200_000;

  private static final int PARTS = 2;

  private final Ring ring;
  private final Field field;
  private final MonomialTable table;
  private final Basis basis;
  private final Workers workers;
  private final long p;

  /** The standard monomials, 1 first, and the position of each. */
  private final List<Integer> staircase = new ArrayList<>();

  private final Map<Integer, Integer> positions = new HashMap<>();

  Quotient(
      Ring ring,
      List<Integer> used,
      Field field,
      MonomialTable table,
      Basis basis,
      Workers workers) {
    this.ring = ring;
    this.field = field;
    this.table = table;
    this.basis = basis;
    this.workers = workers;
    this.p = field.characteristic().longValue();
    List<Integer> variables = used.stream().map(this::variable).toList();
    admit(table.intern(Monomial.one(ring.variables())));
    for (int k = 0; k < staircase.size(); k++) {
      for (int variable : variables) {
        admit(table.product(staircase.get(k), variable));
      }
    }
  }

  /**
   * Describes the points with the first of the given variables as t.
   *
   * @return nothing unless they are simple and t tells them apart, or if the draw was unlucky
   */
  public Optional<Points> points(List<Integer> variables, SplittableRandom random) {
    int size = staircase.size();
    List<long[]> coordinates =
        normalForms(variables.subList(1, variables.size()).stream().map(this::variable).toList());
    Multiplication byT = new Multiplication(variable(variables.get(0)));
    long[] functional = random.longs(size, 0, p).toArray();
    long[] sequence = new long[2 * size];
    long[][] weighted = new long[coordinates.size()][size];
    for (int k = 0; k < sequence.length; k++) {
      workers.check();
      sequence[k] = functional[0];
      for (int j = 0; k < size && j < weighted.length; j++) {
        weighted[j][k] = dot(coordinates.get(j), functional);
      }
      functional = byT.pullBack(functional);
    }
    Univariate line = new Univariate(p);
    long[] q = line.minimalPolynomial(sequence);
    if (q.length != size + 1 || !line.isSquarefree(q)) {
      return Optional.empty();
    }
    long[] inverse = line.inverse(numerator(line, q, sequence), q);
    List<List<Long>> values = new ArrayList<>();
    for (long[] series : weighted) {
      long[] value = line.remainder(line.times(numerator(line, q, series), inverse), q);
      values.add(Arrays.stream(Arrays.copyOf(value, size)).boxed().toList());
    }
    return Optional.of(new Points(Arrays.stream(q).boxed().toList(), values));
  }

  /**
   * Returns the minimal polynomial of a variable, the constant term first; or, if the draw was
   * unlucky, a factor of it.
   */
  public long[] minimalPolynomial(int index, SplittableRandom random) {
    Multiplication times = new Multiplication(variable(index));
    long[] functional = random.longs(staircase.size(), 0, p).toArray();
    long[] sequence = new long[2 * staircase.size()];
    for (int k = 0; k < sequence.length; k++) {
      workers.check();
      sequence[k] = functional[0];
      functional = times.pullBack(functional);
    }
    return new Univariate(p).minimalPolynomial(sequence);
  }

  /** Returns the polynomial part of {@code q * sum series[k] / t^(k+1)}. */
  private static long[] numerator(Univariate line, long[] q, long[] series) {
    int size = q.length - 1;
    long[] reversed = new long[size];
    Arrays.setAll(reversed, k -> series[size - 1 - k]);
    long[] product = Arrays.copyOf(line.times(q, Univariate.trim(reversed)), 2 * size);
    return Univariate.trim(Arrays.copyOfRange(product, size, 2 * size));
  }

  private long dot(long[] sparse, long[] dense) {
    long sum = 0;
    for (int k = 0; k < sparse.length; k++) {
      if (sparse[k] != 0) {
        sum = (sum + sparse[k] * dense[k]) % p;
      }
    }
    return sum;
  }

  private int variable(int index) {
    return table.intern(Monomial.variable(ring.variables(), index));
  }

  private void admit(int monomial) {
    if (!positions.containsKey(monomial) && basis.reducer(monomial) < 0) {
      positions.put(monomial, staircase.size());
      staircase.add(monomial);
    }
  }

  private List<long[]> normalForms(List<Integer> monomials) {
    Matrix matrix = new Matrix(table, basis);
    Row unit = new Row(new int[] {staircase.get(0)}, new long[] {1});
    for (int monomial : monomials) {
      matrix.addRow(monomial, unit);
    }
    matrix.close(workers);
    int[] positionOf = new int[table.size()];
    positions.forEach((monomial, position) -> positionOf[monomial] = position);
    List<long[]> forms = new ArrayList<>();
    for (Row remainder : matrix.remainders(0, matrix.height(), new Echelon(field, 0, workers))) {
      Row row = matrix.toPolynomial(remainder);
      long[] form = new long[staircase.size()];
      for (int k = 0; k < row.size(); k++) {
        form[positionOf[row.support[k]]] = row.words[k];
      }
      forms.add(form);
    }
    return forms;
  }

  /** Multiplication by a variable. It maps most standard monomials to standard ones. */
  private final class Multiplication {
    /** The position of each product, or the complement of its number among the others. */
    private final int[] images = new int[staircase.size()];

    /** For each standard monomial, its coefficients in the normal forms of those others. */
    private final long[][] columns;

    Multiplication(int variable) {
      List<Integer> outside = new ArrayList<>();
      for (int k = 0; k < images.length; k++) {
        int product = table.product(staircase.get(k), variable);
        images[k] = positions.getOrDefault(product, ~outside.size());
        if (images[k] < 0) {
          outside.add(product);
        }
      }
      List<long[]> forms = normalForms(outside);
      columns = new long[images.length][outside.size()];
      for (int r = 0; r < forms.size(); r++) {
        for (int k = 0; k < images.length; k++) {
          columns[k][r] = forms.get(r)[k];
        }
      }
    }

    long[] pullBack(long[] functional) {
      int parts = (long) columns.length * columns[0].length < PARALLEL_ENTRIES ? 1 : PARTS;
      long[] sums = new long[columns[0].length];
      for (long[] part : workers.map(Ring.range(0, parts), k -> part(functional, k, parts))) {
        Arrays.setAll(sums, r -> sums[r] + part[r] % p);
      }
      long[] next = new long[images.length];
      for (int k = 0; k < next.length; k++) {
        next[k] = images[k] >= 0 ? functional[images[k]] : sums[~images[k]] % p;
      }
      return next;
    }

    private long[] part(long[] functional, int number, int parts) {
      long[] sums = new long[columns[0].length];
      for (int k = number * columns.length / parts;
          k < (number + 1) * columns.length / parts;
          k++) {
        Primes.subtractMultiple(sums, columns[k], p - functional[k], p * p);
      }
      return sums;
    }
  }
}
