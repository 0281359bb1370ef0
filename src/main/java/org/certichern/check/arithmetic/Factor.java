package org.certichern.check.arithmetic;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.certichern.check.format.Budget;
import org.jspecify.annotations.Nullable;

/** A factor of a space, with all its vertices. See docs/proofs/spaces.md#spaces. */
final class Factor {
  final int[] coordinates;
  final List<Integer> variables;
  final int n;

  /** A class is nef if none of these linear functions is negative on it. */
  final Set<Degree> walls = new TreeSet<>();

  /** Of a fibre, {@link Space#inverse} once it is known. */
  final List<Chow> inverse = new ArrayList<>();

  private final Budget budget;
  private final List<Vertex> vertices = new ArrayList<>();
  private final Map<Degree, BigInteger> integrals = new TreeMap<>();

  /** Row i, as a linear function of a class, is its coefficient of the degree of variable i. */
  record Vertex(List<Integer> variables, List<Degree> rows) {
    boolean meets(BitSet set) {
      for (int k : variables) {
        if (set.get(k)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Makes a projective space, or the fibre of a bundle: each variable alone is a vertex. */
  Factor(int coordinate, List<Integer> variables, Degree wall, Budget budget) {
    this(new int[] {coordinate}, variables, budget);
    walls.add(wall);
  }

  private Factor(int[] coordinates, List<Integer> variables, Budget budget) {
    this.coordinates = coordinates;
    this.variables = variables;
    this.n = variables.size() - coordinates.length;
    this.budget = budget;
  }

  /** Walks from one vertex to all the others, and tests each. */
  static Factor of(
      int[] coordinates,
      List<Integer> variables,
      List<Degree> degrees,
      Degree theta,
      Budget budget) {
    Factor factor = new Factor(coordinates, variables, budget);
    Deque<Tableau> open = new ArrayDeque<>();
    open.add(
        Tableau.vertex(variables.stream().map(degrees::get).toList(), theta, coordinates, budget));
    Set<BitSet> seen = new TreeSet<>(Minors.ORDER);
    BitSet inEvery = set(open.getFirst().basis);
    seen.add(set(open.getFirst().basis));
    while (!open.isEmpty()) {
      Tableau at = open.removeFirst();
      factor.add(at, theta.rank());
      inEvery.and(set(at.basis));
      for (int column = 0; column < variables.size(); column++) {
        budget.spend(256L + variables.size());
        int row = at.leaving(column);
        BitSet next = set(at.basis);
        next.clear(at.basis[row]);
        next.set(column);
        if (seen.add(next)) {
          open.add(at.pivot(row, column));
        }
      }
    }
    require(inEvery.isEmpty() || variables.size() == 1, "a variable is in every vertex");
    return factor;
  }

  private static BitSet set(int[] members) {
    BitSet set = new BitSet();
    for (int k : members) {
      set.set(k);
    }
    return set;
  }

  private void add(Tableau at, int rank) {
    for (BigInteger[] row : at.rows) {
      require(row[at.theta].signum() > 0, "the ample class lies on a wall");
    }
    require(at.determinant.equals(BigInteger.ONE), "the space is singular at a vertex");
    budget.keep(coordinates.length * (64 + 8L * rank));
    Vertex vertex = new Vertex(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < coordinates.length; i++) {
      long[] row = new long[rank];
      for (int c = 0; c < coordinates.length; c++) {
        row[coordinates[c]] = Degree.small(at.rows[i][at.theta + 1 + c], budget);
      }
      vertex.variables.add(variables.get(at.basis[i]));
      vertex.rows.add(new Degree(row));
    }
    vertices.add(vertex);
    walls.addAll(vertex.rows);
    budget.terms(vertices.size());
  }

  /** Those of a projective space are listed only on demand: most rules never ask for them. */
  List<Vertex> vertices() {
    if (vertices.isEmpty()) {
      List<Degree> rows = List.copyOf(walls);
      for (int k : variables) {
        vertices.add(new Vertex(List.of(k), rows));
      }
    }
    return vertices;
  }

  /** Returns a vertex with no variable of a set, or null if the set is irrelevant. */
  @Nullable Vertex avoiding(BitSet set) {
    budget.spend((long) vertices().size() * coordinates.length);
    for (Vertex vertex : vertices()) {
      if (!vertex.meets(set)) {
        return vertex;
      }
    }
    return null;
  }

  /** Returns the degree of a monomial in this factor's h. */
  int degree(Monomial monomial) {
    int degree = 0;
    for (int i : coordinates) {
      degree += monomial.exponent(i);
    }
    return degree;
  }

  /** Integrates the part of a monomial in this factor's h. */
  BigInteger integral(Monomial monomial) {
    if (degree(monomial) != n) {
      return BigInteger.ZERO;
    }
    if (coordinates.length == 1) {
      return BigInteger.valueOf(vertices().get(0).rows.get(0).get(coordinates[0])).pow(n);
    }
    budget.spend(64L * coordinates.length);
    return integrals.computeIfAbsent(
        new Degree(Arrays.stream(coordinates).mapToLong(monomial::exponent).toArray()),
        this::integral);
  }

  /** Keeps a combination of classes [C], and multiplies it by one h after the other. */
  private BigInteger integral(Degree exponents) {
    Map<BitSet, BigInteger> cycle = Map.of(new BitSet(), BigInteger.ONE);
    for (int c = 0; c < coordinates.length; c++) {
      for (long e = 0; e < exponents.get(c); e++) {
        cycle = cut(cycle, coordinates[c]);
      }
    }
    budget.keep(128 + 8L * coordinates.length);
    return cycle.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private Map<BitSet, BigInteger> cut(Map<BitSet, BigInteger> cycle, int h) {
    Map<BitSet, BigInteger> next = new TreeMap<>(Minors.ORDER);
    for (Map.Entry<BitSet, BigInteger> term : cycle.entrySet()) {
      Vertex vertex = Objects.requireNonNull(avoiding(term.getKey()));
      for (int i = 0; i < coordinates.length; i++) {
        BitSet smaller = (BitSet) term.getKey().clone();
        smaller.set(vertex.variables.get(i));
        long coefficient = vertex.rows.get(i).get(h);
        if (coefficient != 0 && avoiding(smaller) != null) {
          budget.spend(256);
          next.merge(
              smaller,
              Integers.times(term.getValue(), BigInteger.valueOf(coefficient), budget),
              BigInteger::add);
          budget.terms(next.size());
        }
      }
    }
    return next;
  }
}
