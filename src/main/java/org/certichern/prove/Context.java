package org.certichern.prove;

import java.util.SplittableRandom;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;

/** What all parts of one search share. */
public record Context(Request request, Workers workers, Progress progress) {
  private static final int FEW_VARIABLES = 8;
  private static final int FEW_SOLUTIONS = 2500;

  /** Over Q the coefficients of a basis grow with the number of solutions. */
  private static final int FEW_RATIONAL_SOLUTIONS = 32;

  /** The work of one pass over a term, in exact arithmetic. */
  private static final long TERM_WORK = 2000;

  /** Returns the same search on other workers, such as those of an attempt. */
  public Context with(Workers others) {
    return new Context(request, others, progress);
  }

  /** Returns a silent search for a part of a proof, which is of no use unless it is proved. */
  public Context forLemma(Workers others) {
    Request proof =
        new Request(
            Request.Goal.CSM,
            Request.Route.AUTO,
            request.seed(),
            others.threads(),
            false,
            Request.Sampling.DEFAULT,
            null);
    return new Context(proof, others, Progress.SILENT);
  }

  /** Offers an early answer. If the search is stopped, the best one offered is its result. */
  public void offer(Findings soFar) {
    progress.found(soFar);
  }

  /** Tells whether some route has offered an answer. */
  public boolean hasAnswer() {
    return progress instanceof Answers answers && answers.best().isPresent();
  }

  /** Returns the work of a few passes over the generators of an ideal. */
  public static long work(Ideal ideal) {
    return TERM_WORK * (50 + ideal.generators().stream().mapToLong(Polynomial::size).sum());
  }

  /** Returns a random source that depends on the seed, the ideal and its use, not on scheduling. */
  public SplittableRandom random(Ideal ideal, String use) {
    long mixed = new SplittableRandom(request.seed()).nextLong();
    return new SplittableRandom(mixed ^ (((long) ideal.hashCode() << 32) + use.hashCode()));
  }

  /** Tells whether projective degrees are to be proved. */
  public boolean proving() {
    return request.proving();
  }

  /**
   * Tells whether to compute an ideal's projective degrees even where a rule would spare them.
   * Whoever asks for trials or another method wants to see it work, as long as that is cheap.
   */
  public boolean exercises(Ideal ideal) {
    boolean equalDegrees = ideal.get(0).degree() == ideal.level();
    return exercises(
        ideal.level(), equalDegrees ? Math.min(ideal.n(), ideal.size() - 1) : ideal.n());
  }

  /** The same, for slices up to a dimension. */
  public boolean exercises(int level, int dimension) {
    int few = request.sampling().rational() ? FEW_RATIONAL_SOLUTIONS : FEW_SOLUTIONS;
    return !proving()
        && (level == 1 || (dimension <= FEW_VARIABLES && Math.pow(level, dimension) <= few));
  }
}
