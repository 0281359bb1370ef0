package org.certichern.pieces.arithmetic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateSquareFreeFactorization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.work.Guard;

/** Factoring by the Rings library, whose answers are multiplied back. */
final class RingsFactors {
  /** The library draws random numbers, and now and then fails on a draw. */
  private static final int TRIES = 5;

  /** Below this estimate of its work, a call returns too soon to need a guard. */
  private static final double BRIEF = 5_000_000;

  private RingsFactors() {}

  /** Returns the primitive factors of a primitive polynomial, or itself if the library fails. */
  static List<Polynomial> irreducible(Polynomial f, Arithmetic arithmetic) {
    return factors(f, MultivariateFactorization::Factor, work(f), arithmetic);
  }

  /** The same for squarefree factors that are prime to each other. */
  static List<Polynomial> squarefree(Polynomial f, Arithmetic arithmetic) {
    return factors(
        f, MultivariateSquareFreeFactorization::SquareFreeFactorization, work(f) / 3, arithmetic);
  }

  /** Returns the primitive greatest common divisor. If the library fails, the task does. */
  static Polynomial gcd(Polynomial f, Polynomial g, Arithmetic arithmetic) {
    return checked(
            () -> ours(MultivariateGCD.PolynomialGCD(theirs(f), theirs(g))),
            (gcd, free) -> free.quotient(f, gcd).isPresent() && free.quotient(g, gcd).isPresent(),
            (work(f) + work(g)) / 6,
            arithmetic)
        .orElseThrow(Meter.Exhausted::new);
  }

  private static double work(Polynomial f) {
    return 500_000 + 3000.0 * Polynomials.length(f) * f.degree() * f.variables();
  }

  private static List<Polynomial> factors(
      Polynomial f,
      Function<
              MultivariatePolynomial<BigInteger>,
              PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>>>
          method,
      double work,
      Arithmetic arithmetic) {
    Supplier<List<Polynomial>> call =
        () -> {
          PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts =
              method.apply(theirs(f));
          List<Polynomial> factors = new ArrayList<>();
          for (int k = 0; k < parts.size(); k++) {
            factors.addAll(Collections.nCopies(parts.getExponent(k), ours(parts.get(k))));
          }
          factors.removeIf(factor -> factor.degree() < 1);
          return factors;
        };
    return checked(
            call,
            (factors, free) -> !factors.isEmpty() && free.product(factors).equals(f),
            work,
            arithmetic)
        .orElse(List.of(f));
  }

  private static <T> Optional<T> checked(
      Supplier<T> call, BiPredicate<T, Arithmetic> isRight, double work, Arithmetic arithmetic) {
    arithmetic.meter().spend(work);
    Workers workers = arithmetic.meter().workers().unmetered();
    // The check is not metered, since the number of tries is a matter of chance.
    Arithmetic free = new Arithmetic(new Meter(workers, Long.MAX_VALUE));
    Supplier<Optional<T>> safe =
        () -> {
          try {
            return Optional.of(call.get());
          } catch (RuntimeException | AssertionError e) {
            return Optional.empty();
          }
        };
    Optional<T> result = Optional.empty();
    for (int k = 0; k < TRIES && result.isEmpty(); k++) {
      result =
          (work < BRIEF ? safe.get() : Guard.call(workers, safe))
              .filter(r -> isRight.test(r, free));
    }
    return result;
  }

  private static MultivariatePolynomial<BigInteger> theirs(Polynomial f) {
    MultivariatePolynomial<BigInteger> theirs =
        MultivariatePolynomial.zero(f.variables(), Rings.Z, MonomialOrder.GREVLEX);
    for (int k = 0; k < f.size(); k++) {
      theirs.add(
          new cc.redberry.rings.poly.multivar.Monomial<>(
              f.monomial(k).exponents(), new BigInteger(f.coefficient(k).toByteArray())));
    }
    return theirs;
  }

  private static Polynomial ours(MultivariatePolynomial<BigInteger> f) {
    Polynomial.Builder ours = new Polynomial.Builder(f.nVariables);
    for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : f) {
      ours.add(
          Monomial.of(term.exponents), new java.math.BigInteger(term.coefficient.toByteArray()));
    }
    return ours.build().primitive();
  }
}
