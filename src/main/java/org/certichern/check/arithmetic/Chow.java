package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A class in the Chow ring of a space, as a polynomial in h1..hr. Monomials whose degree is too
 * high are dropped, which in a product of projective spaces leaves one polynomial for each class.
 * See docs/proofs/spaces.md#the-chow-ring.
 */
public final class Chow {
  public final Space space;
  private final TreeMap<Monomial, BigInteger> terms = new TreeMap<>();
  private long bytes;

  /** Whether this is c(TX). It has a term for each vertex, and so is expanded only on demand. */
  public final boolean isTangent;

  private Chow(Space space, boolean isTangent) {
    space.budget.spend(8L + space.rank);
    this.space = space;
    this.isTangent = isTangent;
  }

  public static Chow zero(Space space) {
    return new Chow(space, false);
  }

  public static Chow one(Space space) {
    return term(space, new int[space.rank], BigInteger.ONE);
  }

  public static Chow tangent(Space space) {
    return new Chow(space, true);
  }

  public static Chow term(Space space, int[] exponents, BigInteger c) {
    Chow term = zero(space);
    term.add(Monomial.ofClass(exponents), c);
    return term;
  }

  /** Returns the class of P^n with these coefficients of h^0, h^1, ... */
  public static Chow of(Space space, List<BigInteger> coefficients) {
    Chow sum = zero(space);
    for (int i = 0; i < coefficients.size(); i++) {
      sum.add(Monomial.ofClass(i), coefficients.get(i));
    }
    return sum;
  }

  /** Returns the product of a / (1 + a) over some divisor classes. */
  public static Chow completeIntersection(Space space, List<Degree> degrees) {
    Chow product = one(space).times(degrees);
    for (Degree a : degrees) {
      product = product.over(a);
    }
    return product;
  }

  /** Returns the sum of sign^i c_i / (1 + a)^(i+1), over at least one class. */
  public static Chow series(List<Chow> classes, int sign, Degree a) {
    Chow sum = zero(classes.get(0).space);
    for (int i = classes.size() - 1; i >= 0; i--) {
      sum = classes.get(i).plus(sign, sum).over(a);
    }
    return sum;
  }

  /** Returns that sum over the parts c_i of this class in each degree. */
  public Chow twist(int sign, Degree a) {
    return series(parts(), sign, a);
  }

  /** Returns the Segre class whose G_i, at a level, are the parts of this class. */
  public Chow segre(Degree level) {
    return one(space).minus(twist(1, level));
  }

  /** Returns the sum of the G_i of this Segre class: the twist by -a undoes that by a. */
  public Chow degrees(Degree level) {
    return one(space).minus(this).twist(1, level.times(-1));
  }

  /** Returns the terms, none of them zero. The caller must not change them. */
  public SortedMap<Monomial, BigInteger> terms() {
    if (isTangent && terms.isEmpty()) {
      Chow expanded = one(space).timesTangent();
      terms.putAll(expanded.terms);
      bytes = expanded.bytes;
      space.budget.keep(bytes);
    }
    return terms;
  }

  /** Returns about how much memory the class takes. */
  public long bytes() {
    return bytes;
  }

  /** Returns the parts of degree 0..n. */
  public List<Chow> parts() {
    List<Chow> parts = new ArrayList<>();
    for (int i = 0; i <= space.n; i++) {
      parts.add(zero(space));
    }
    for (Map.Entry<Monomial, BigInteger> term : terms().entrySet()) {
      parts.get(term.getKey().degree).add(term.getKey(), term.getValue());
    }
    return parts;
  }

  /** Returns the coefficients of h^0..h^n, in P^n. */
  public List<BigInteger> coefficients() {
    space.budget.spend(space.n + 16L * terms().size());
    BigInteger[] all = new BigInteger[space.n + 1];
    Arrays.fill(all, BigInteger.ZERO);
    for (Map.Entry<Monomial, BigInteger> term : terms().entrySet()) {
      all[term.getKey().degree] = term.getValue();
    }
    return List.of(all);
  }

  /** Changes this class, and so serves only while it is built. */
  void add(Monomial monomial, BigInteger c) {
    long words = 16 + 2L * space.rank + space.budget.words(c);
    space.budget.spend(2 * words);
    boolean counts = c.signum() != 0 && monomial.degree <= space.n;
    for (Factor factor : space.base.factors) {
      counts &= factor.degree(monomial) <= factor.n;
    }
    if (counts) {
      int size = terms.size();
      if (terms.merge(monomial, c, BigInteger::add).signum() == 0) {
        terms.remove(monomial);
      }
      bytes += 8 * words * (terms.size() - size);
      space.budget.terms(terms.size());
      space.budget.fits(bytes);
    }
  }

  private void add(Chow other, Monomial monomial, BigInteger c) {
    for (Map.Entry<Monomial, BigInteger> term : other.terms().entrySet()) {
      add(term.getKey().times(monomial), Integers.times(term.getValue(), c, space.budget));
    }
  }

  /** Returns a copy, in the same space or, from P^n, in a larger projective one. */
  public Chow in(Space other) {
    Chow copy = zero(other);
    copy.terms.putAll(terms());
    copy.bytes = bytes;
    space.budget.spend(16L * terms.size());
    return copy;
  }

  public Chow plus(Chow other) {
    return plus(1, other);
  }

  public Chow minus(Chow other) {
    return plus(-1, other);
  }

  /** Adds a multiple of a class. */
  public Chow plus(long c, Chow other) {
    return plus(BigInteger.valueOf(c), other);
  }

  public Chow plus(BigInteger c, Chow other) {
    Chow sum = in(space);
    sum.add(other, Monomial.ofClass(new int[space.rank]), c);
    return sum;
  }

  public Chow times(Chow other) {
    Chow product = zero(space);
    product.addProduct(this, other);
    return product;
  }

  private void addProduct(Chow a, Chow b) {
    for (Map.Entry<Monomial, BigInteger> term : b.terms().entrySet()) {
      add(a, term.getKey(), term.getValue());
    }
  }

  private Chow divisor(Degree a) {
    Chow divisor = zero(space);
    for (int i = 0; i < a.rank(); i++) {
      if (a.get(i) != 0) {
        int[] exponents = new int[space.rank];
        exponents[i] = 1;
        divisor.add(Monomial.ofClass(exponents), BigInteger.valueOf(a.get(i)));
      }
    }
    return divisor;
  }

  public Chow times(Degree a) {
    return times(divisor(a));
  }

  public Chow times(List<Degree> divisors) {
    Chow product = this;
    for (Degree a : divisors) {
      product = product.times(a);
    }
    return product;
  }

  /** Multiplies by 1 + a. */
  public Chow timesOnePlus(Degree a) {
    Chow product = in(space);
    product.addProduct(this, divisor(a));
    return product;
  }

  /** Divides by 1 + a. Each term changes only later ones, as a multiple sorts after its divisor. */
  public Chow over(Degree a) {
    Chow quotient = in(space);
    Chow divisor = divisor(a);
    Map.Entry<Monomial, BigInteger> term = quotient.terms.firstEntry();
    for (; term != null; term = quotient.terms.higherEntry(term.getKey())) {
      quotient.add(divisor, term.getKey(), term.getValue().negate());
    }
    return quotient;
  }

  /** Multiplies by c(TX). */
  public Chow timesTangent() {
    Chow product = this;
    for (Degree degree : space.degrees) {
      product = product.timesOnePlus(degree);
    }
    return product;
  }

  /** Returns the integral. Each bundle's D^(m+i) goes to part i of 1 / prod (1 + w_j). */
  public BigInteger top() {
    Space base = space.base;
    List<List<Chow>> inverses = new ArrayList<>();
    List<Factor> fibres = space.factors.subList(base.factors.size(), space.factors.size());
    for (Factor fibre : fibres) {
      inverses.add(space.inverse(fibre));
    }
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : terms().entrySet()) {
      if (term.getKey().degree == space.n) {
        Chow image = term(base, term.getKey().exponents(base.rank), term.getValue());
        for (int t = 0; t < fibres.size(); t++) {
          int i = fibres.get(t).degree(term.getKey()) - fibres.get(t).n;
          image = image.times(i < 0 || i > base.n ? zero(base) : inverses.get(t).get(i));
        }
        sum = sum.add(image.integral(base.factors));
      }
    }
    return sum;
  }

  /** Integrates over some factors of X, a class that has no h of the others. */
  BigInteger integral(List<Factor> factors) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : terms().entrySet()) {
      BigInteger product = term.getValue();
      for (Factor factor : factors) {
        product = Integers.times(product, factor.integral(term.getKey()), space.budget);
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /**
   * Says whether this class of X is 0. In each factor that has relations among its monomials, each
   * is replaced by its integrals against all the others.
   */
  public boolean isZero() {
    Chow image = this;
    for (Factor factor : space.factors) {
      image = factor.coordinates.length == 1 ? image : image.paired(factor);
    }
    return image.terms().isEmpty();
  }

  private Chow paired(Factor factor) {
    long[] ones = new long[space.rank];
    for (int i : factor.coordinates) {
      ones[i] = 1;
    }
    // 1 / (1 + the sum of the factor's h) has every monomial in them.
    List<Chow> monomials = one(space).over(new Degree(ones)).parts();
    Chow image = zero(space);
    for (Map.Entry<Monomial, BigInteger> term : terms().entrySet()) {
      int[] rest = term.getKey().exponents(space.rank);
      for (int i : factor.coordinates) {
        rest[i] = 0;
      }
      // The image's exponents in this factor only label the monomial that was paired with.
      for (Monomial other : monomials.get(factor.n - factor.degree(term.getKey())).terms.keySet()) {
        BigInteger integral = factor.integral(term.getKey().times(other));
        image.add(
            Monomial.ofClass(rest).times(other),
            Integers.times(term.getValue(), integral, space.budget));
      }
    }
    return image;
  }
}
