package org.certichern.prove.segre;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.certichern.degrees.Trial;
import org.junit.jupiter.api.Test;

class VotesTest {
  private static final long INFINITE = -1;

  private static Trial trial(long sampleSize, long... counts) {
    SortedMap<Integer, OptionalLong> map = new TreeMap<>();
    for (long count : counts) {
      map.put(map.size(), count == INFINITE ? OptionalLong.empty() : OptionalLong.of(count));
    }
    return new Trial(0, BigInteger.ZERO, BigInteger.valueOf(sampleSize), map);
  }

  @Test
  void aValueNeedsMoreThanHalfOfTheTrialsThatCountedIt() {
    Votes votes = new Votes(3);
    votes.add(trial(100, 9, INFINITE, 1));
    assertEquals(List.of(1), votes.undecided());
    votes.add(trial(100, 4, 7));
    assertEquals(List.of(0, 1), votes.undecided());
    votes.add(trial(100, 4, 7));
    assertEquals(List.of(), votes.undecided());
    assertEquals(List.of(4L, 7L, 1L), votes.values());
    assertEquals(trial(100, 4, 7), votes.trials().get(2));
  }

  @Test
  void doubtMultipliesOverTrialsAndAddsOverNumbers() {
    Votes votes = new Votes(2);
    List.of(trial(64, 1, 1), trial(3, 1, 1), trial(32, 1, 1)).forEach(votes::add);
    assertEquals(2.0 / 16 / 8, votes.doubt(BigInteger.valueOf(4)));
  }
}
