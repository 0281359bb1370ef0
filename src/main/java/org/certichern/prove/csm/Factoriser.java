package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Meter;

/** Factors the generators of a plan over Q, and remembers their factors through substitutions. */
public final class Factoriser {
  /** Above this degree factoring is dear however few the terms: its work is cubic in the degree. */
  static final int HIGH_DEGREE = 100;

  private final Arithmetic arithmetic;
  private final Factoring factoring;
  private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

  /** Factorisations that may not be complete, inherited through substitutions. */
  private final Map<Polynomial, List<Polynomial>> partial = new HashMap<>();

  public Factoriser(Workers workers) {
    arithmetic = new Arithmetic(new Meter(workers, Long.MAX_VALUE));
    factoring = new Factoring(arithmetic, Map.of());
  }

  /**
   * Returns the irreducible factors of a primitive polynomial, sorted, each as often as it divides.
   * One of high degree in k-th powers is only factored in those: the rest would be dense.
   */
  public List<Polynomial> factors(Polynomial f) {
    List<Polynomial> factors = known.get(f);
    if (factors == null) {
      factors = new ArrayList<>(find(f));
      factors.sort(null);
      known.put(f, factors);
    }
    return factors;
  }

  /** Multiplies irreducible primitive forms, and remembers them. */
  public Polynomial product(List<Polynomial> factors) {
    Polynomial product = arithmetic.product(factors);
    known.put(product, factors.stream().sorted().toList());
    return product;
  }

  /**
   * Returns the primitive image of a form under a linear substitution, factor by factor if known.
   */
  Polynomial image(Polynomial f, UnaryOperator<Polynomial> substitution) {
    List<Polynomial> factors = known.getOrDefault(f, partial.getOrDefault(f, List.of(f)));
    return hint(factors.stream().map(u -> substitution.apply(u).primitive()).toList());
  }

  /** Multiplies primitive forms that need not be irreducible, and remembers them. */
  Polynomial hint(List<Polynomial> parts) {
    Polynomial product = arithmetic.product(parts);
    if (parts.stream().filter(part -> part.degree() > 0).count() > 1 && !product.isZero()) {
      partial.put(product, parts);
    }
    return product;
  }

  private List<Polynomial> find(Polynomial f) {
    if (f.degree() < 2) {
      return f.degree() == 1 ? List.of(f) : List.of();
    }
    List<Polynomial> factors = new ArrayList<>();
    Monomial content = f.monomialContent();
    if (partial.containsKey(f)) {
      partial.get(f).forEach(part -> factors.addAll(factors(part)));
    } else if (content.degree() > 0) {
      for (int v = 0; v < f.variables(); v++) {
        factors.addAll(
            Collections.nCopies(content.exponent(v), Polynomial.variable(f.variables(), v)));
      }
      factors.addAll(factors(f.times(Monomial.one(f.variables()).over(content))));
    } else if (f.degree() > HIGH_DEGREE && stride(f) > 1) {
      int stride = stride(f);
      factors(rescaled(f, e -> e / stride)).forEach(u -> factors.add(rescaled(u, e -> e * stride)));
    } else {
      // Setting one variable to 1 loses nothing of a form, and spares the work for that variable.
      int unit =
          f.isHomogeneous()
              ? IntStream.range(0, f.variables()).filter(f::uses).findFirst().orElseThrow()
              : -1;
      Polynomial affine = mapped(f, m -> unit < 0 ? m : m.with(unit, 0));
      for (Polynomial part : factoring.factors(affine)) {
        for (Polynomial u : factoring.fineFactors(part)) {
          factors.add(
              mapped(u, m -> unit < 0 ? m : m.with(unit, u.degree() - m.degree())).primitive());
        }
      }
    }
    return factors;
  }

  /** Returns the greatest common divisor of all exponents. */
  private static int stride(Polynomial f) {
    return IntStream.range(0, f.size())
        .flatMap(k -> IntStream.of(f.monomial(k).exponents()))
        .reduce(0, ArithmeticUtils::gcd);
  }

  private static Polynomial rescaled(Polynomial f, IntUnaryOperator exponent) {
    return mapped(f, m -> Monomial.of(IntStream.of(m.exponents()).map(exponent).toArray()));
  }

  private static Polynomial mapped(Polynomial f, UnaryOperator<Monomial> monomial) {
    Polynomial.Builder image = new Polynomial.Builder(f.variables());
    for (int k = 0; k < f.size(); k++) {
      image.add(monomial.apply(f.monomial(k)), f.coefficient(k));
    }
    return image.build();
  }
}
