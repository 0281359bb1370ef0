package org.certichern.experiment;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Draw;
import org.certichern.degrees.FailureBounds;
import org.certichern.degrees.Floor;
import org.certichern.degrees.Trials;
import org.certichern.groebner.identities.Relations;
import org.certichern.space.Formulas;

/** Runs single trials on an ideal whose projective degrees are known. */
public final class Experiment {
  private final Ideal ideal;
  private final List<BigInteger> proved;
  private final long seed;
  private final List<Integer> sliced;

  /** Takes a proper ideal, and its degrees g_0..g_n at the largest degree of a generator. */
  public Experiment(Ideal ideal, List<BigInteger> proved, long seed) {
    this.ideal = ideal;
    this.proved = List.copyOf(proved);
    this.seed = seed;
    int codimension = Formulas.segre(proved, ideal.level()).codimension();
    this.sliced =
        IntStream.rangeClosed(Math.min(codimension, ideal.n()), ideal.n()).boxed().toList();
  }

  /** Returns the degrees that a trial computes: from the codimension on, and at least g_n. */
  public List<Integer> sliced() {
    return sliced;
  }

  /**
   * Runs the trials, one prime after another. The rows of a prime depend on neither the other
   * primes nor the threads. At the deadline, returns the trials that have ended.
   *
   * @param progress hears each prime with the number of its trials so far, on any thread
   */
  public Summary run(
      List<BigInteger> primes,
      int trials,
      int threads,
      Deadline deadline,
      ObjIntConsumer<BigInteger> progress) {
    List<Tally> tallies = new ArrayList<>();
    boolean complete = true;
    try (Workers workers = new Workers(threads, deadline)) {
      // Trials learns the quickest way to solve a slice, and is not for sharing between threads.
      List<Trials<Floor>> lanes = new ArrayList<>();
      Workers serial = Workers.serial(deadline);
      while (lanes.size() < Math.min(threads, trials)) {
        Relations relations = Relations.all(ideal, new SplittableRandom(seed), serial);
        lanes.add(Trials.of(ideal, relations, serial));
      }
      for (BigInteger prime : primes) {
        Tally tally = new Tally(prime, proved);
        tallies.add(tally);
        Draws draws = new Draws(prime, trials, seed);
        workers.map(
            lanes,
            lane -> {
              for (Optional<Draw> draw = draws.next(); draw.isPresent(); draw = draws.next()) {
                progress.accept(prime, tally.add(lane.run(draw.get(), sliced).trial()));
              }
              return lane;
            });
      }
    } catch (Deadline.Expired e) {
      complete = false;
    }
    FailureBounds bounds = new FailureBounds(ideal);
    return new Summary(
        tallies.stream().flatMap(tally -> tally.rows(bounds).stream()).toList(),
        tallies.stream().flatMap(tally -> tally.excesses().stream()).toList(),
        complete);
  }

  /** Deals the draws of one prime to the threads. */
  private static final class Draws {
    private final BigInteger prime;
    private final SplittableRandom random;
    private int left;

    Draws(BigInteger prime, int count, long seed) {
      this.prime = prime;
      this.left = count;
      this.random = new SplittableRandom(new SplittableRandom(seed).nextLong() ^ prime.longValue());
    }

    synchronized Optional<Draw> next() {
      if (left == 0) {
        return Optional.empty();
      }
      left--;
      return Optional.of(Draw.modulo(prime, random));
    }
  }
}
