package org.certichern.prove;

/** Hears how the search is going, perhaps from several threads. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (phase, done, total) -> {};

  /** Reports that {@code done} of {@code total} tasks of a phase are over; 0 means unknown. */
  void report(String phase, int done, int total);

  /** Hears of a first answer, and of each better one, while the search goes on. */
  default void found(Findings soFar) {}
}
