package org.certichern.groebner.identities;

import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;

/** A subvariety of a bundle, known by its points modulo primes. Its equations can be found so. */
public interface Locus {
  /** Random points modulo one prime below 2^31. */
  interface Sample {
    long prime();

    /**
     * Returns, for each monomial, its values at some further points, of which there may be none.
     * Otherwise there are about as many as are wanted, and some on every component.
     *
     * @param from how many points earlier calls for the same monomials have given
     */
    List<long[]> values(List<Monomial> monomials, int from, int wanted);

    boolean isZero(Polynomial f);
  }

  /** Returns a monomial's degree in a grading for which the equations are homogeneous. */
  List<Long> degree(Monomial monomial);

  /**
   * Returns points for a linear system with at most a number of unknowns.
   *
   * @param attempt counts the primes of one system; the same one may give the same prime again
   */
  Sample sample(int attempt, int unknowns);

  /** Returns a monomial as a polynomial in the parameters, if the locus has any. */
  default Optional<Polynomial> expanded(Monomial monomial) {
    return Optional.empty();
  }

  /** Returns the work of all samples so far. */
  long work();
}
