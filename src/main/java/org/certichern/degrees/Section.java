package org.certichern.degrees;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.F4;

/**
 * One random system whose solutions count a number of a graph, in two forms with the same
 * solutions.
 *
 * @param <F> the evidence that simple solutions give
 */
public interface Section<F> {
  /** Equations that are being solved. */
  interface Solver<F> {
    /** Works within a total budget, and tells whether the system is solved. */
    boolean solve(long budget);

    /** Returns the basis that is being computed. */
    F4 f4();

    /** Returns the number of solutions, with multiplicity, unless it is infinite. */
    OptionalLong count();

    /** Returns the solutions as a floor, if they are simple. Needs a word-size prime. */
    Optional<F> floor();

    /** Solves, but gives up between two matrices once the answer is no longer wanted. */
    default boolean solveUnless(BooleanSupplier unwanted, long budget) {
      while (!unwanted.getAsBoolean() && f4().canStep(budget)) {
        f4().step();
      }
      return !unwanted.getAsBoolean() && solve(budget);
    }

    default long work() {
      return f4().work();
    }
  }

  /** Returns the system with the values of the y put in. */
  Solver<F> direct(Workers solvers);

  /** Returns it with the y as further variables, and relations among them: degrees are lower. */
  Solver<F> lifted(List<Polynomial> relations);
}
