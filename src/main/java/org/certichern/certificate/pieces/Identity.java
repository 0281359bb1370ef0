package org.certichern.certificate.pieces;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Polynomial;

/** Evidence for a {@link Link}, with its polynomials by value. */
public sealed interface Identity {
  /**
   * A sum of products that reduces to 0. Deduction sees each factor as it is given here, so a
   * cofactor is one factor, a power is a repeated factor, and a sign is a constant one.
   */
  record Sum(List<List<Polynomial>> terms, List<Polynomial> modulo) implements Identity {}

  /**
   * Two polynomials in one variable without a common factor modulo a prime.
   *
   * @param at a value modulo the prime for each parameter of the piece
   */
  record Coprime(Polynomial first, Polynomial second, long prime, List<Long> at)
      implements Identity {
    public Coprime(Polynomial first, Polynomial second, long prime) {
      this(first, second, prime, List.of());
    }
  }

  /** Says that two products are equal, modulo some polynomials. */
  static Identity equal(List<Polynomial> left, List<Polynomial> right, List<Polynomial> modulo) {
    List<Polynomial> negated = new ArrayList<>(right);
    negated.add(Polynomial.one(left.get(0).variables()).negate());
    return new Sum(List.of(left, negated), modulo);
  }

  /** Says that a product reduces to 0. */
  static Identity zero(List<Polynomial> product, List<Polynomial> modulo) {
    return new Sum(List.of(product), modulo);
  }
}
