package org.certichern.check.arithmetic;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.jspecify.annotations.Nullable;

/**
 * A smooth projective toric variety X, such as P^n, or some projective bundles over one. See
 * docs/proofs/spaces.md.
 */
public final class Space {
  public final Budget budget;

  /** That of each variable. */
  public final List<Degree> degrees;

  public final int rank;
  public final int n;

  /** An ample class of X; all 1 in a product of projective spaces. */
  public final Degree theta;

  /** X itself, also for a bundle. */
  public final Space base;

  /** Those of X, and then the fibre of each bundle. */
  final List<Factor> factors;

  private Space(
      List<Degree> degrees,
      Degree theta,
      List<Factor> factors,
      @Nullable Space base,
      int rank,
      Budget budget) {
    Budget.within("variables", degrees.size(), Monomial.MAX_DEGREE);
    budget.spend(degrees.size() * (16L + rank));
    this.budget = budget;
    this.degrees = degrees;
    this.rank = rank;
    this.n = degrees.size() - rank;
    this.theta = theta;
    this.factors = factors;
    this.base = base == null ? this : base;
  }

  public static Space projective(int n, Budget budget) {
    Degree one = new Degree(1);
    Factor factor = new Factor(0, range(0, n + 1), one, budget);
    return new Space(Collections.nCopies(n + 1, one), one, List.of(factor), null, 1, budget);
  }

  /** Rejects a grading and a class that define no space. */
  public static Space of(List<Degree> degrees, Degree theta, Budget budget) {
    int rank = theta.rank();
    require(rank >= 1, "the ample class has no entry");
    require(rank <= degrees.size(), "the ample class is inside no cone of the degrees");

    // Each coordinate has the label of its factor, and each variable one of its coordinates.
    int[] parts = IntStream.range(0, rank).toArray();
    int[] firsts = new int[degrees.size()];
    boolean product = true;
    for (int k = 0; k < firsts.length; k++) {
      Degree degree = degrees.get(k);
      int[] support = IntStream.range(0, rank).filter(i -> degree.get(i) != 0).toArray();
      require(support.length > 0, "no linear function is positive on every degree");
      firsts[k] = support[0];
      product &= degree.equals(Degree.unit(rank, support[0]));
      for (int i : support) {
        budget.spend(2L * rank);
        int from = parts[i];
        int to = parts[support[0]];
        Arrays.setAll(parts, j -> parts[j] == from ? to : parts[j]);
      }
    }
    List<Factor> factors = new ArrayList<>();
    for (int part : Arrays.stream(parts).distinct().toArray()) {
      budget.spend(8L * firsts.length);
      int[] coordinates = IntStream.range(0, rank).filter(i -> parts[i] == part).toArray();
      List<Integer> variables =
          range(0, firsts.length).stream().filter(k -> parts[firsts[k]] == part).toList();
      factors.add(Factor.of(coordinates, variables, degrees, theta, budget));
    }
    long[] ones = new long[rank];
    Arrays.fill(ones, 1);
    return new Space(degrees, product ? new Degree(ones) : theta, factors, null, rank, budget);
  }

  private static List<Integer> range(int from, int to) {
    List<Integer> range = new ArrayList<>();
    for (int k = from; k < to; k++) {
      range.add(k);
    }
    return range;
  }

  /** Adds a bundle, whose weights are classes of X. */
  public Space bundle(List<Degree> weights) {
    Degree y = Degree.unit(rank + 1, rank);
    List<Degree> all = new ArrayList<>();
    budget.keep((degrees.size() + weights.size()) * (96 + 8L * rank));
    for (Degree degree : degrees) {
      all.add(degree.resized(rank + 1));
    }
    for (Degree weight : weights) {
      all.add(y.plus(weight));
    }
    List<Factor> more = new ArrayList<>(factors);
    more.add(new Factor(rank, range(degrees.size(), all.size()), y, budget));
    return new Space(all, theta, more, base, rank + 1, budget);
  }

  public boolean isProjective() {
    return rank == 1 && theta.get(0) > 0;
  }

  /** A certificate has one toric space, and any number of copies of each P^n. */
  public boolean is(Space other) {
    return equals(other) || (isProjective() && other.isProjective() && n == other.n);
  }

  public Degree divisor(Json json) {
    return Degree.read(json, rank, budget);
  }

  public boolean isNef(Degree a) {
    return leastCoefficient(a) >= 0;
  }

  public boolean isAmple(Degree a) {
    return leastCoefficient(a) > 0;
  }

  /** Returns the sign of the least coefficient that a class has at any vertex. */
  private int leastCoefficient(Degree a) {
    List<Factor> fibres = factors.subList(base.factors.size(), factors.size());
    int least = 1;
    for (int i = base.rank; i < rank; i++) {
      least = Math.min(least, Long.signum(a.get(i)));
    }
    for (Factor factor : base.factors) {
      for (Degree wall : factor.walls) {
        budget.spend((1L + degrees.size() - base.degrees.size()) * (32 + rank));
        BigInteger coefficient = wall.dot(a);
        for (Factor fibre : fibres) {
          BigInteger worst =
              Collections.max(fibre.variables.stream().map(k -> wall.dot(degrees.get(k))).toList());
          coefficient =
              coefficient.subtract(worst.multiply(BigInteger.valueOf(a.get(fibre.coordinates[0]))));
        }
        least = Math.min(least, coefficient.signum());
      }
    }
    return least;
  }

  /** Says whether a set has a variable of every vertex. */
  public boolean isIrrelevant(BitSet variables) {
    for (Factor factor : factors) {
      if (factor.avoiding(variables) == null) {
        return true;
      }
    }
    return false;
  }

  /** Says whether each vertex holds one of these sets of variables. */
  public boolean hasAtEachVertex(List<BitSet> sets) {
    return hasAtEachVertex(sets, 0);
  }

  /** The vertices of the earlier factors are chosen, and their variables taken out of the sets. */
  private boolean hasAtEachVertex(List<BitSet> sets, int next) {
    boolean found = sets.contains(new BitSet());
    if (found || sets.isEmpty()) {
      return found;
    }
    BitSet own = new BitSet();
    factors.get(next).variables.forEach(own::set);
    for (Factor.Vertex vertex : factors.get(next).vertices()) {
      budget.spend((sets.size() + 1L) * (16 + vertex.variables().size() + degrees.size() / 64));
      List<BitSet> left = new ArrayList<>();
      boolean involved = false;
      for (BitSet set : sets) {
        involved |= set.intersects(own);
        BitSet rest = (BitSet) set.clone();
        for (int k : vertex.variables()) {
          rest.clear(k);
        }
        if (!rest.intersects(own)) {
          left.add(rest);
        }
      }
      if (!hasAtEachVertex(left, next + 1)) {
        return false;
      }
      if (!involved) {
        break;
      }
    }
    return true;
  }

  /** Lists all vertices, each as its variables in increasing order. */
  public List<List<Integer>> vertices() {
    List<List<Integer>> all = List.of(List.of());
    for (Factor factor : factors) {
      budget.terms((long) all.size() * factor.vertices().size());
      budget.hold((32 + 4L * rank) * all.size() * factor.vertices().size());
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> start : all) {
        for (Factor.Vertex vertex : factor.vertices()) {
          budget.spend(32L * rank);
          longer.add(Stream.concat(start.stream(), vertex.variables().stream()).sorted().toList());
        }
      }
      all = longer;
    }
    return all;
  }

  /** Returns the parts of 1 / prod (1 + w_j), for the bundle with some fibre. */
  List<Chow> inverse(Factor fibre) {
    if (fibre.inverse.isEmpty()) {
      Chow inverse = Chow.one(base);
      for (int k : fibre.variables) {
        inverse = inverse.over(degrees.get(k).resized(base.rank));
      }
      budget.keep(inverse.bytes() + 128L * base.n);
      fibre.inverse.addAll(inverse.parts());
    }
    return fibre.inverse;
  }
}
