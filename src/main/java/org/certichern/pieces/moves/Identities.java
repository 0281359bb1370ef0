package org.certichern.pieces.moves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Images;

/** The shapes of identity that the moves use. */
final class Identities {
  private Identities() {}

  /** Says that a polynomial that is not zero is a constant times a product. */
  static Identity factored(Polynomial f, List<Polynomial> factors) {
    BigInteger leading = BigInteger.ONE;
    for (Polynomial g : factors) {
      leading = leading.multiply(g.coefficient(0));
    }
    BigInteger gcd = leading.gcd(f.coefficient(0));
    return Identity.equal(
        scaled(leading.divide(gcd), List.of(f)),
        scaled(f.coefficient(0).divide(gcd), factors),
        List.of());
  }

  /** Says that two polynomials in x and the parameters have no common root, which must be true. */
  static Identity.Coprime coprime(
      Polynomial f, Polynomial g, int x, int parameters, Arithmetic arithmetic) {
    long p = new Images(arithmetic).separatingPrime(f, g, x);
    return new Identity.Coprime(
        f, g, p, IntStream.range(0, parameters).mapToObj(v -> Images.value(v, p)).toList());
  }

  /** Says that a number times a product, less a remainder, reduces to 0. */
  static Identity leaves(
      BigInteger scale, List<Polynomial> factors, Polynomial rest, List<Polynomial> modulo) {
    return rest.isZero()
        ? Identity.zero(factors, modulo)
        : Identity.equal(scaled(scale, factors), List.of(rest), modulo);
  }

  private static List<Polynomial> scaled(BigInteger scale, List<Polynomial> factors) {
    List<Polynomial> scaled = new ArrayList<>(factors);
    if (!scale.equals(BigInteger.ONE)) {
      scaled.add(Polynomial.constant(factors.get(0).variables(), scale));
    }
    return scaled;
  }
}
