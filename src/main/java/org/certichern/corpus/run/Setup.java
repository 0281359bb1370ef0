package org.certichern.corpus.run;

import java.util.Optional;
import org.certichern.corpus.cases.Shard;

/**
 * What all results in one folder share. It is the first line of the journal.
 *
 * @param solver who answered, with every option that could change an answer
 */
public record Setup(String solver, long seed, Shard shard) {
  /** Says how this setup differs from an earlier one, if it does. */
  Optional<String> difference(Setup earlier) {
    if (!solver.equals(earlier.solver)) {
      return Optional.of("a run of " + earlier.solver + ", not of " + solver);
    }
    if (seed != earlier.seed) {
      return Optional.of("a run with seed " + earlier.seed + ", not " + seed);
    }
    return shard.equals(earlier.shard)
        ? Optional.empty()
        : Optional.of("shard " + earlier.shard + ", not " + shard);
  }

  Setup whole() {
    return new Setup(solver, seed, Shard.WHOLE);
  }

  @Override
  public String toString() {
    return solver + (shard.equals(Shard.WHOLE) ? "" : ", shard " + shard);
  }
}
