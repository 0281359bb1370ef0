package org.certichern.groebner.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Workers;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Field;
import org.certichern.groebner.linear.Row;
import org.certichern.groebner.linear.RowBuilder;

/**
 * Writes polynomials with short coefficients in terms of independent others, over Q, by the p-adic
 * lifting of Dixon (1982). After one inversion a digit costs a product of a matrix and a vector,
 * where a further prime would cost an elimination. The results are guesses, for the caller to test.
 */
final class Dixon {
  /** The coefficients of one monomial must sum to less, so that a residual fits a long. */
  private static final int SUM_BITS = 30;

  /** The systems whose digits are found in one pass over the inverse. */
  private static final int GROUP = 16;

  /** A polynomial, and the monomial that stands for it in a dependency. */
  record Named(Monomial name, Polynomial value) {}

  private final List<Named> basis;
  private final List<Named> others;
  private final long p;
  private final Workers workers;

  /** The monomials whose coefficients tell the basis apart, numbered. */
  private final Map<Monomial, Integer> equations = new HashMap<>();

  /** For each equation, the combination of the basis modulo p that is 1 there and 0 at the rest. */
  private final List<long[]> inverse = new ArrayList<>();

  private long work;

  Dixon(List<Named> basis, List<Named> others, long p, Workers workers) {
    this.basis = basis;
    this.others = others;
    this.p = p;
    this.workers = workers;
  }

  long work() {
    return work;
  }

  /** Returns a primitive dependency for each of the others, unless the method does not apply. */
  Optional<List<Polynomial>> dependencies() {
    if (!hasShortCoefficients() || !invert()) {
      return Optional.empty();
    }
    List<Row> columns = basis.stream().map(f -> onEquations(f.value())).toList();
    List<Expansion> expansions = others.stream().map(Expansion::new).toList();
    List<Polynomial> found = new ArrayList<>();
    long most = mostDigits();
    for (long digits = 0; found.size() < others.size(); ) {
      if (digits > most) {
        return Optional.empty();
      }
      List<Expansion> open = expansions.subList(found.size(), others.size());
      long more = 2 + digits / 8;
      int groups = (open.size() + GROUP - 1) / GROUP;
      workers.map(
          Ring.range(0, groups),
          k -> {
            int size = open.size();
            return advance(open.subList(k * size / groups, (k + 1) * size / groups), columns, more);
          });
      digits += more;
      spend(more * open.size() * ((long) basis.size() * basis.size() / 4 + terms(columns)));
      for (Expansion expansion : open) {
        Optional<Polynomial> guess = expansion.guess();
        spend(100L * digits * basis.size());
        if (guess.isEmpty()) {
          break;
        }
        found.add(guess.get());
      }
    }
    return Optional.of(found);
  }

  private static long terms(List<Row> columns) {
    return columns.stream().mapToLong(Row::size).sum();
  }

  private void spend(long units) {
    work += units;
    workers.spend(units);
  }

  private boolean hasShortCoefficients() {
    Polynomial.Builder sum = new Polynomial.Builder(others.get(0).value().variables());
    for (List<Named> some : List.of(basis, others)) {
      some.forEach(f -> sum.add(f.value().mapCoefficients(BigInteger::abs)));
    }
    Polynomial sums = sum.build();
    return Ring.range(0, sums.size()).stream()
        .allMatch(k -> sums.coefficient(k).bitLength() <= SUM_BITS);
  }

  /** By Hadamard's bound on a numerator and a denominator. */
  private long mostDigits() {
    return 2L * basis.size() + 4;
  }

  /** Returns false if the basis is dependent modulo p. */
  private boolean invert() {
    TreeSet<Monomial> all = new TreeSet<>();
    for (Named f : basis) {
      for (int k = 0; k < f.value().size(); k++) {
        all.add(f.value().monomial(k));
      }
    }
    List<Monomial> monomials = List.copyOf(all.descendingSet());
    Map<Monomial, Integer> places = new HashMap<>();
    monomials.forEach(monomial -> places.put(monomial, places.size()));
    List<Row> rows = new ArrayList<>();
    for (Named f : basis) {
      long[] dense = new long[monomials.size() + basis.size()];
      for (int k = 0; k < f.value().size(); k++) {
        int place = Objects.requireNonNull(places.get(f.value().monomial(k)));
        dense[place] = Primes.residue(f.value().coefficient(k), p);
      }
      dense[monomials.size() + rows.size()] = 1;
      RowBuilder row = new RowBuilder();
      for (int column = 0; column < dense.length; column++) {
        row.add(column, dense[column]);
      }
      rows.add(row.build());
    }
    Echelon echelon = new Echelon(Field.of(p), monomials.size() + basis.size(), workers);
    echelon.add(rows);
    List<Row> reduced = echelon.reducedRows();
    work += echelon.work();
    for (Row row : reduced) {
      if (row.lead() >= monomials.size()) {
        return false;
      }
      equations.put(monomials.get(row.lead()), inverse.size());
      long[] combination = new long[basis.size()];
      for (int k = 0; k < row.size(); k++) {
        if (row.support[k] >= monomials.size()) {
          combination[row.support[k] - monomials.size()] = row.words[k];
        }
      }
      inverse.add(combination);
    }
    return true;
  }

  /** Returns the exact coefficients, in no order. */
  private Row onEquations(Polynomial f) {
    RowBuilder row = new RowBuilder();
    for (int k = 0; k < f.size(); k++) {
      Integer equation = equations.get(f.monomial(k));
      if (equation != null) {
        row.add(equation, f.coefficient(k).longValue());
      }
    }
    return row.build();
  }

  private List<Expansion> advance(List<Expansion> group, List<Row> columns, long steps) {
    for (long step = 0; step < steps; step++) {
      workers.check();
      long[][] digits = new long[group.size()][basis.size()];
      for (int equation = 0; equation < inverse.size(); equation++) {
        for (int k = 0; k < digits.length; k++) {
          long factor = Math.floorMod(group.get(k).residual[equation], p);
          Primes.subtractMultiple(digits[k], inverse.get(equation), factor, p * p);
        }
      }
      for (int k = 0; k < digits.length; k++) {
        group.get(k).append(digits[k], columns);
      }
    }
    return group;
  }

  /**
   * One of the others, plus the combination of the basis so far, is p^digits times the residual.
   */
  private final class Expansion {
    private final Monomial name;
    private final long[] residual = new long[basis.size()];
    private final List<int[]> digits = new ArrayList<>();

    Expansion(Named other) {
      name = other.name();
      Row row = onEquations(other.value());
      for (int k = 0; k < row.size(); k++) {
        residual[row.support[k]] = row.words[k];
      }
    }

    void append(long[] unreduced, List<Row> columns) {
      int[] digit = new int[unreduced.length];
      for (int j = 0; j < digit.length; j++) {
        digit[j] = (int) (unreduced[j] % p);
        Row column = columns.get(j);
        for (int k = 0; k < column.size(); k++) {
          residual[column.support[k]] += digit[j] * column.words[k];
        }
      }
      Arrays.setAll(residual, equation -> residual[equation] / p);
      digits.add(digit);
    }

    Optional<Polynomial> guess() {
      BigInteger square = BigInteger.valueOf(p * p);
      Polynomial.Builder image = new Polynomial.Builder(name.variables());
      image.add(name, BigInteger.ONE);
      for (int j = 0; j < basis.size(); j++) {
        BigInteger value = BigInteger.ZERO;
        for (int k = (digits.size() - 1) & ~1; k >= 0; k -= 2) {
          long high = k + 1 < digits.size() ? digits.get(k + 1)[j] : 0;
          value = value.multiply(square).add(BigInteger.valueOf(high * p + digits.get(k)[j]));
        }
        image.add(basis.get(j).name(), value);
      }
      return new Lifting(List.of(image.build()), BigInteger.valueOf(p).pow(digits.size()))
          .guess()
          .map(lifted -> lifted.get(0));
    }
  }
}
