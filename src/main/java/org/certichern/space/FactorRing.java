package org.certichern.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The Chow ring of one factor, by a basis over Z in the order of degree. The basis ends with the
 * class of a point, up to sign. A monomial is a vector of exponents of h1..hr.
 */
final class FactorRing {
  /** A multiple of a member of the basis. */
  record Entry(int index, BigInteger coefficient) {}

  private record Integrand(BitSet zero, Divisor monomial) {}

  private static final int MOST_TABLES = 256;

  private final Space space;
  private final Factor factor;
  private final List<Map<Divisor, BigInteger>> basis = new ArrayList<>();
  private final List<Integer> degrees = new ArrayList<>();

  /** Each monomial up to the factor's dimension, in the basis. */
  private final Map<Divisor, List<Entry>> expansions = new HashMap<>();

  private final Map<Integrand, BigInteger> integrals = new HashMap<>();
  private final Map<Divisor, List<List<Entry>>> tables = new ConcurrentHashMap<>();
  private final BigInteger point;

  /** A projective space has the powers of its h for a basis, and needs no tables. */
  private final boolean projective;

  FactorRing(Space space, Factor factor) {
    this.space = space;
    this.factor = factor;
    int n = factor.dimension();
    Divisor h = Divisor.unit(space.rank(), factor.coordinates().get(0));
    projective = factor.variables().stream().allMatch(v -> space.degree(v).equals(h));
    if (projective) {
      point = BigInteger.ONE;
    } else {
      for (int d = 0; d <= n; d++) {
        addDegree(d);
      }
      point =
          basis.get(size() - 1).entrySet().stream()
              .map(term -> term.getValue().multiply(integral(new BitSet(), term.getKey())))
              .reduce(BigInteger.ZERO, BigInteger::add);
      integrals.clear();
    }
  }

  int size() {
    return projective ? factor.dimension() + 1 : basis.size();
  }

  int degree(int index) {
    return projective ? index : degrees.get(index);
  }

  /** Returns a member of the basis as a polynomial. */
  Map<Divisor, BigInteger> member(int index) {
    return projective
        ? Map.of(
            Divisor.unit(space.rank(), factor.coordinates().get(0)).times(index), BigInteger.ONE)
        : basis.get(index);
  }

  /** Returns the integral of the last member of the basis. */
  BigInteger point() {
    return point;
  }

  /** Returns, for each member of the basis, its product with this factor's part of a class. */
  List<List<Entry>> times(Divisor a) {
    if (tables.size() > MOST_TABLES) {
      tables.clear();
    }
    return tables.computeIfAbsent(a, this::table);
  }

  private List<List<Entry>> table(Divisor a) {
    List<List<Entry>> products = new ArrayList<>();
    for (int d = 1; projective && d <= size(); d++) {
      BigInteger c = BigInteger.valueOf(a.get(factor.coordinates().get(0)));
      products.add(d == size() || c.signum() == 0 ? List.of() : List.of(new Entry(d, c)));
    }
    for (Map<Divisor, BigInteger> member : basis) {
      Map<Integer, BigInteger> sum = new LinkedHashMap<>();
      for (int i : factor.coordinates()) {
        Divisor h = Divisor.unit(a.rank(), i);
        member.forEach(
            (monomial, c) -> {
              BigInteger scale = c.multiply(BigInteger.valueOf(a.get(i)));
              for (Entry entry : expansions.getOrDefault(monomial.plus(h), List.of())) {
                sum.merge(entry.index, scale.multiply(entry.coefficient), BigInteger::add);
              }
            });
      }
      sum.values().removeIf(c -> c.signum() == 0);
      products.add(sum.entrySet().stream().map(e -> new Entry(e.getKey(), e.getValue())).toList());
    }
    return products;
  }

  /**
   * Adds a basis of one degree. A class is fixed by its products with the monomials of the
   * complementary degree, so row operations on that matrix bring out its coordinates. Each monomial
   * in turn joins the basis if it can; where none can, a combination of them does.
   */
  private void addDegree(int d) {
    List<Divisor> monomials = monomials(d, 0);
    List<BigInteger[]> left = new ArrayList<>();
    for (Divisor other : monomials(factor.dimension() - d, 0)) {
      left.add(
          monomials.stream()
              .map(monomial -> integral(new BitSet(), monomial.plus(other)))
              .toArray(BigInteger[]::new));
    }
    List<BigInteger[]> coordinates = new ArrayList<>();
    while (true) {
      left.removeIf(row -> Arrays.stream(row).allMatch(entry -> entry.signum() == 0));
      if (left.isEmpty()) {
        break;
      }
      Map<Integer, BigInteger> member = nextMember(left);
      BigInteger[] pivot = left.remove(0);
      for (BigInteger[] row : coordinates) {
        subtract(row, pivot, value(row, member));
      }
      coordinates.add(pivot);
      Map<Divisor, BigInteger> polynomial = new LinkedHashMap<>();
      member.forEach((column, c) -> polynomial.put(monomials.get(column), c));
      basis.add(polynomial);
      degrees.add(d);
    }
    for (int column = 0; column < monomials.size(); column++) {
      List<Entry> entries = new ArrayList<>();
      for (int k = 0; k < coordinates.size(); k++) {
        if (coordinates.get(k)[column].signum() != 0) {
          entries.add(new Entry(size() - coordinates.size() + k, coordinates.get(k)[column]));
        }
      }
      expansions.put(monomials.get(column), entries);
    }
  }

  /** Returns a combination of columns, and makes it 1 in the first row and 0 in the others. */
  private static Map<Integer, BigInteger> nextMember(List<BigInteger[]> rows) {
    int width = rows.get(0).length;
    for (int column = 0; column < width; column++) {
      Map<Integer, BigInteger> single = Map.of(column, BigInteger.ONE);
      BigInteger gcd =
          rows.stream().map(row -> value(row, single)).reduce(BigInteger.ZERO, BigInteger::gcd);
      if (gcd.equals(BigInteger.ONE)) {
        isolate(rows, single);
        return single;
      }
    }
    // The rows span a saturated lattice. In echelon form they are a basis, so each is primitive.
    List<BigInteger[]> rest = rows;
    for (int column = 0; column < width && !rest.isEmpty(); column++) {
      Map<Integer, BigInteger> single = Map.of(column, BigInteger.ONE);
      isolate(rest, single);
      rest = rest.subList(value(rest.get(0), single).signum(), rest.size());
    }
    Map<Integer, BigInteger> member = bezout(rows.get(0));
    isolate(rows, member);
    return member;
  }

  /**
   * Euclid's algorithm on the rows: leaves a combination of columns positive in the first alone.
   */
  private static void isolate(List<BigInteger[]> rows, Map<Integer, BigInteger> member) {
    for (int k = 1; k < rows.size(); k++) {
      while (value(rows.get(k), member).signum() != 0) {
        subtract(
            rows.get(0),
            rows.get(k),
            value(rows.get(0), member).divide(value(rows.get(k), member)));
        rows.set(k, rows.set(0, rows.get(k)));
      }
    }
    if (value(rows.get(0), member).signum() < 0) {
      subtract(rows.get(0), rows.get(0), BigInteger.TWO);
    }
  }

  /** Returns a combination of some coprime entries that is 1 or -1. */
  private static Map<Integer, BigInteger> bezout(BigInteger[] entries) {
    List<BigInteger[]> rows = new ArrayList<>();
    for (int k = 0; k < entries.length; k++) {
      BigInteger[] row = new BigInteger[entries.length + 1];
      Arrays.fill(row, BigInteger.ZERO);
      row[k] = BigInteger.ONE;
      row[entries.length] = entries[k];
      rows.add(row);
    }
    isolate(rows, Map.of(entries.length, BigInteger.ONE));
    Map<Integer, BigInteger> combination = new LinkedHashMap<>();
    for (int k = 0; k < entries.length; k++) {
      if (rows.get(0)[k].signum() != 0) {
        combination.put(k, rows.get(0)[k]);
      }
    }
    return combination;
  }

  private static BigInteger value(BigInteger[] row, Map<Integer, BigInteger> combination) {
    return combination.entrySet().stream()
        .map(term -> row[term.getKey()].multiply(term.getValue()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static void subtract(BigInteger[] row, BigInteger[] other, BigInteger times) {
    Arrays.setAll(row, k -> row[k].subtract(other[k].multiply(times)));
  }

  /** Returns the monomials of a degree in the coordinates from one on: h1^2, h1*h2, h2^2. */
  private List<Divisor> monomials(int degree, int from) {
    Divisor h = Divisor.unit(space.rank(), factor.coordinates().get(from));
    if (from == factor.coordinates().size() - 1) {
      return List.of(h.times(degree));
    }
    List<Divisor> all = new ArrayList<>();
    for (int exponent = degree; exponent >= 0; exponent--) {
      for (Divisor rest : monomials(degree - exponent, from + 1)) {
        all.add(h.times(exponent).plus(rest));
      }
    }
    return all;
  }

  /** Integrates a monomial over the subvariety where some variables are 0. */
  private BigInteger integral(BitSet zero, Divisor monomial) {
    Integrand key = new Integrand(zero, monomial);
    if (!integrals.containsKey(key)) {
      Vertex vertex = factor.avoiding(zero).orElse(null);
      int i = factor.coordinates().stream().filter(c -> monomial.get(c) > 0).findFirst().orElse(-1);
      BigInteger sum = vertex != null && i < 0 ? BigInteger.ONE : BigInteger.ZERO;
      for (int k = 0; vertex != null && i >= 0 && k < vertex.variables().size(); k++) {
        int coefficient = vertex.duals().get(k).get(i);
        if (coefficient != 0) {
          BitSet more = (BitSet) zero.clone();
          more.set(vertex.variables().get(k));
          BigInteger rest = integral(more, monomial.minus(Divisor.unit(space.rank(), i)));
          sum = sum.add(rest.multiply(BigInteger.valueOf(coefficient)));
        }
      }
      integrals.put(key, sum);
    }
    return Objects.requireNonNull(integrals.get(key));
  }
}
