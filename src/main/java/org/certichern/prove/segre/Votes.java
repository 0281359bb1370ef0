package org.certichern.prove.segre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.degrees.Trial;

/**
 * The trials of some numbers of a graph. A count can be too high as well as too low, so they vote.
 */
final class Votes {
  private final int size;
  private final List<Trial> trials = new ArrayList<>();

  Votes(int size) {
    this.size = size;
  }

  void add(Trial trial) {
    trials.add(trial);
  }

  List<Trial> trials() {
    return List.copyOf(trials);
  }

  /** Returns the indices of the numbers that have no count with a majority. */
  List<Integer> undecided() {
    return IntStream.range(0, size).filter(i -> majority(i).isEmpty()).boxed().toList();
  }

  List<Long> values() {
    return IntStream.range(0, size).mapToObj(i -> majority(i).orElseThrow()).toList();
  }

  private Optional<Long> majority(int i) {
    List<OptionalLong> counts =
        trials.stream().map(t -> t.counts().get(i)).filter(Objects::nonNull).toList();
    return counts.stream()
        .filter(
            count -> count.isPresent() && 2 * Collections.frequency(counts, count) > counts.size())
        .map(OptionalLong::getAsLong)
        .findFirst();
  }

  /** Returns roughly the failure bound, given one trial's times its sample size. */
  double doubt(BigInteger numerator) {
    double miss = size;
    for (Trial trial : trials) {
      miss *= new BigFraction(numerator.min(trial.sampleSize()), trial.sampleSize()).doubleValue();
    }
    return miss;
  }
}
