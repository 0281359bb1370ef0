package org.certichern.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A smooth projective toric variety, by the degrees of its variables: P^n, a product, any other, or
 * projective bundles over one of those. See docs/proofs/spaces.md. All work is done factor by
 * factor, so a product costs the sum of its factors.
 */
public final class Space {
  private static final Map<Integer, Space> PROJECTIVE = new ConcurrentHashMap<>();

  private final List<Divisor> degrees;
  private final Divisor theta;

  /** Those of the base, and then the fibre of each bundle. */
  private final List<Factor> factors;

  private final Space base;
  private final boolean product;

  /** Made on demand; a race makes equal values. */
  private volatile @Nullable Divisor positive;

  private volatile @Nullable List<Divisor> nefRays;
  private volatile @Nullable ChowRing chow;

  private Space(List<Divisor> degrees, Divisor theta, List<Factor> factors, @Nullable Space base) {
    this.degrees = List.copyOf(degrees);
    this.factors = List.copyOf(factors);
    this.base = base == null ? this : base;
    this.product = base == null && degrees.stream().allMatch(Space::isUnit);
    this.theta = product ? Divisor.by(theta.rank(), i -> 1) : theta;
  }

  public static Space projective(int n) {
    return PROJECTIVE.computeIfAbsent(n, Space::newProjective);
  }

  /** A proof may pass through every dimension up to a thousand, so this tests nothing. */
  static Space newProjective(int n) {
    Divisor h = Divisor.of(1);
    Factor all = Factor.projective(IntStream.rangeClosed(0, n).boxed().toList(), 0, 1);
    return new Space(Collections.nCopies(n + 1, h), h, List.of(all), null);
  }

  /** Returns the product of projective spaces of the given dimensions. */
  public static Space product(List<Integer> dimensions) {
    List<Divisor> degrees = new ArrayList<>();
    for (int i = 0; i < dimensions.size(); i++) {
      degrees.addAll(
          Collections.nCopies(dimensions.get(i) + 1, Divisor.unit(dimensions.size(), i)));
    }
    return of(degrees, Divisor.by(dimensions.size(), i -> 1));
  }

  /** The same as {@link #of(List, Divisor, List)}, with the variables x0, x1, and so on. */
  public static Space of(List<Divisor> degrees, Divisor theta) {
    return of(degrees, theta, IntStream.range(0, degrees.size()).mapToObj(k -> "x" + k).toList());
  }

  /**
   * Returns the space of a grading on which a class is ample.
   *
   * @param names of the variables, for messages
   * @throws SpaceException if that is no smooth projective variety
   */
  public static Space of(List<Divisor> degrees, Divisor theta, List<String> names) {
    int rank = theta.rank();
    if (rank == 0 || degrees.stream().anyMatch(degree -> degree.rank() != rank)) {
      throw new SpaceException("the degrees and the ample class need equally many coordinates");
    }
    if (degrees.contains(Divisor.zero(rank))) {
      throw new SpaceException(
          "the space is not projective: "
              + names.get(degrees.indexOf(Divisor.zero(rank)))
              + " has degree 0");
    }
    List<Factor> factors = new ArrayList<>();
    for (List<Integer> coordinates : connectedParts(degrees, rank)) {
      List<Integer> variables =
          IntStream.range(0, degrees.size())
              .filter(v -> coordinates.stream().anyMatch(i -> degrees.get(v).get(i) != 0))
              .boxed()
              .toList();
      boolean plain =
          !variables.isEmpty()
              && theta.get(coordinates.get(0)) > 0
              && variables.stream().allMatch(v -> isUnit(degrees.get(v)));
      try {
        factors.add(
            plain
                ? Factor.projective(variables, coordinates.get(0), rank)
                : new Factor(
                    variables,
                    coordinates,
                    Vertices.of(variables, coordinates, degrees, theta, names)));
      } catch (ArithmeticException overflow) {
        throw new SpaceException("the degrees are too large");
      }
    }
    return new Space(degrees, theta, factors, null);
  }

  private static boolean isUnit(Divisor a) {
    return a.entries().contains(1) && Collections.frequency(a.entries(), 0) == a.rank() - 1;
  }

  private static List<List<Integer>> connectedParts(List<Divisor> degrees, int rank) {
    List<TreeSet<Integer>> parts = new ArrayList<>();
    IntStream.range(0, rank).forEach(i -> parts.add(new TreeSet<>(List.of(i))));
    for (Divisor degree : degrees) {
      List<TreeSet<Integer>> met =
          parts.stream().filter(part -> part.stream().anyMatch(i -> degree.get(i) != 0)).toList();
      for (TreeSet<Integer> part : met.subList(1, met.size())) {
        parts.remove(part);
        met.get(0).addAll(part);
      }
    }
    return parts.stream().map(List::copyOf).toList();
  }

  /** Returns this with one more bundle, whose variables have these weights in the base. */
  public Space bundle(List<Divisor> weights) {
    int rank = rank() + 1;
    List<Divisor> all = new ArrayList<>(degrees.stream().map(a -> a.resized(rank)).toList());
    Divisor fibre = Divisor.unit(rank, rank - 1);
    weights.forEach(weight -> all.add(weight.resized(rank).plus(fibre)));
    List<Factor> more = new ArrayList<>(factors);
    more.add(
        Factor.projective(
            IntStream.range(variables(), all.size()).boxed().toList(), rank - 1, rank));
    Divisor ample = theta.resized(rank).plus(base.level(weights).resized(rank)).plus(fibre);
    return new Space(all, ample, more, base);
  }

  /** Returns the space without its bundles. */
  public Space base() {
    return base;
  }

  /** Returns the variables of each bundle. */
  public List<List<Integer>> fibres() {
    return groups().subList(base.factors.size(), factors.size());
  }

  /** Returns the variables of each factor, and then of each bundle. */
  public List<List<Integer>> groups() {
    return factors.stream().map(Factor::variables).toList();
  }

  /** Returns the vertices of one of the {@link #groups}, each by its variables. */
  public List<List<Integer>> vertices(int group) {
    return factors.get(group).vertices().stream().map(Vertex::variables).toList();
  }

  /** Returns the dimension. */
  public int n() {
    return variables() - rank();
  }

  public int variables() {
    return degrees.size();
  }

  /** Returns the number of coordinates of a degree. */
  public int rank() {
    return theta.rank();
  }

  /** Returns an ample class: in a product of projective spaces, the least. */
  public Divisor theta() {
    return theta;
  }

  /** Returns the part of {@link #theta} in one of the base's {@link #groups}. */
  public Divisor theta(int group) {
    return Divisor.by(rank(), i -> factors.get(group).coordinates().contains(i) ? theta.get(i) : 0);
  }

  /** Tells whether this is P^n. */
  public boolean isProjective() {
    return product && rank() == 1;
  }

  /** Tells whether this is a product of projective spaces, perhaps of one. */
  public boolean isProduct() {
    return product;
  }

  public List<Divisor> degrees() {
    return degrees;
  }

  public Divisor degree(int variable) {
    return degrees.get(variable);
  }

  /** Returns the class of the monomial with these exponents. */
  public Divisor degree(int[] exponents) {
    int[] sum = new int[rank()];
    for (int v = 0; v < exponents.length; v++) {
      for (int i = 0; exponents[v] != 0 && i < sum.length; i++) {
        sum[i] = Math.addExact(sum[i], Math.multiplyExact(exponents[v], degree(v).get(i)));
      }
    }
    return Divisor.of(sum);
  }

  /**
   * Returns a linear function of a class that is positive on the degree of every variable. In a
   * product it is the total degree, and in each bundle some variable has 1.
   */
  public int height(Divisor a) {
    Divisor known = positive;
    if (known == null) {
      known = positiveFunction();
      positive = known;
    }
    return Math.toIntExact(known.dot(a));
  }

  /** The perceptron, which ends since there is a solution, and finds a small one. */
  private Divisor positiveFunction() {
    Divisor function = Divisor.zero(rank());
    for (boolean done = false; !done; ) {
      done = true;
      for (Divisor degree : degrees.subList(0, base.variables())) {
        long value = function.dot(degree);
        if (value <= 0) {
          function = function.plus(degree.times(Math.toIntExact(-value / degree.dot(degree) + 1)));
          done = false;
        }
      }
    }
    for (int k = 0; k < fibres().size(); k++) {
      long least =
          fibres().get(k).stream().map(degrees::get).mapToLong(function::dot).min().orElse(0);
      function =
          function.plus(Divisor.unit(rank(), base.rank() + k).times(Math.toIntExact(1 - least)));
    }
    return function;
  }

  /** Tells whether a class has no negative coefficient at any vertex. */
  public boolean isNef(Divisor a) {
    for (Factor factor : base.factors) {
      for (Divisor wall : factor.walls()) {
        long value = wall.dot(a);
        for (int k = 0; k < fibres().size(); k++) {
          value -=
              a.get(base.rank() + k)
                  * fibres().get(k).stream().map(degrees::get).mapToLong(wall::dot).max().orElse(0);
        }
        if (value < 0) {
          return false;
        }
      }
    }
    return a.entries().subList(base.rank(), rank()).stream().allMatch(entry -> entry >= 0);
  }

  /** Tells whether no point of the space has all these variables 0. */
  public boolean isIrrelevant(BitSet zero) {
    for (Factor factor : factors) {
      if (factor.avoiding(zero).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the exponents, of any sign, of the monomial of a class in the variables of a vertex.
   */
  public int[] monomialAt(List<Integer> vertex, Divisor a) {
    BitSet zero = new BitSet();
    zero.set(0, variables());
    vertex.forEach(zero::clear);
    int[] exponents = new int[variables()];
    Divisor left = a;
    // The fibres come first, as their variables also have degrees in the base.
    for (int f = factors.size() - 1; f >= 0; f--) {
      Vertex part = factors.get(f).avoiding(zero).orElseThrow();
      for (int i = 0; i < part.variables().size(); i++) {
        int v = part.variables().get(i);
        exponents[v] = Math.toIntExact(part.duals().get(i).dot(left));
        left = left.minus(degree(v).times(exponents[v]));
      }
    }
    return exponents;
  }

  /** Returns the exponents of all monomials of a class, in a space without bundles. */
  public List<int[]> monomials(Divisor a) {
    List<int[]> all = List.of(new int[variables()]);
    for (Factor factor : factors) {
      List<int[]> longer = new ArrayList<>();
      for (int[] part : factor.monomials(this, a)) {
        for (int[] start : all) {
          int[] sum = start.clone();
          Arrays.setAll(sum, v -> start[v] + part[v]);
          longer.add(sum);
        }
      }
      all = longer;
    }
    return all;
  }

  /** Returns the extremal rays of the base's nef cone, the lowest first. */
  private List<Divisor> nefRays() {
    List<Divisor> known = nefRays;
    if (known == null) {
      known =
          base.factors.stream()
              .flatMap(factor -> Cones.nefRays(factor.vertices(), base.degrees).stream())
              .sorted(Comparator.comparingInt(base::height))
              .toList();
      nefRays = known;
    }
    return known;
  }

  /** Returns low nef classes that are a basis over Q of the base's; in a product, h1, h2, ... */
  public List<Divisor> nefBasis() {
    List<Divisor> rays = nefRays();
    return Tableau.of(rays).with(IntStream.range(0, rays.size()).boxed().toList()).chosen().stream()
        .sorted()
        .map(rays::get)
        .toList();
  }

  /** Returns nef classes that are a basis over Z of those of a space without bundles. */
  public List<Divisor> integralNefBasis() {
    List<Divisor> low = nefBasis();
    return Tableau.of(low).with(IntStream.range(0, rank()).boxed().toList()).isUnimodular()
        ? low
        : Cones.basisNear(theta, this::isNef);
  }

  /** Returns the products of some members of {@link #nefBasis} that are not 0 in the Chow ring. */
  public List<List<Divisor>> nefProducts(int factors) {
    List<List<Divisor>> all = new ArrayList<>();
    extend(new ArrayList<>(), ChowClass.one(base), nefBasis(), factors, all);
    return all;
  }

  private static void extend(
      List<Divisor> chosen,
      ChowClass product,
      List<Divisor> basis,
      int size,
      List<List<Divisor>> all) {
    if (chosen.size() == size) {
      all.add(List.copyOf(chosen));
      return;
    }
    for (int k = 0; k < basis.size(); k++) {
      ChowClass next = product.times(basis.get(k));
      if (!next.isZero()) {
        chosen.add(basis.get(k));
        extend(chosen, next, basis.subList(k, basis.size()), size, all);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  /** Returns a low class of the base that exceeds each of some classes by a nef one. */
  public Divisor level(List<Divisor> classes) {
    Divisor level = classes.get(0);
    for (Factor factor : base.factors) {
      for (Divisor wall : factor.walls()) {
        long gap = classes.stream().mapToLong(wall::dot).max().orElseThrow() - wall.dot(level);
        if (gap > 0) {
          Divisor ray = nefRays().stream().filter(a -> wall.dot(a) > 0).findFirst().orElseThrow();
          level = level.plus(ray.times(Math.toIntExact((gap - 1) / wall.dot(ray) + 1)));
        }
      }
    }
    return level;
  }

  List<Factor> factors() {
    return factors;
  }

  /** Returns the Chow ring of a space without bundles. */
  ChowRing chow() {
    ChowRing known = chow;
    if (known == null) {
      known = new ChowRing(this);
      chow = known;
    }
    return known;
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Space that
            && base.rank() == that.base.rank()
            && degrees.equals(that.degrees)
            && theta.equals(that.theta));
  }

  /** The dimension, for P^n: seeds are made of it. */
  @Override
  public int hashCode() {
    return isProjective() ? n() : degrees.hashCode();
  }

  @Override
  public String toString() {
    return product
        ? factors.stream().map(f -> "P^" + f.dimension()).collect(Collectors.joining(" x "))
        : "the toric variety of " + degrees;
  }
}
