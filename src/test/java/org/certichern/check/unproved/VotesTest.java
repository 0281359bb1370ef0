package org.certichern.check.unproved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class VotesTest {
  /** The counts are 4, 3 and 4. */
  private static final Draft CUBIC = Draft.genuine("graph-twisted-cubic-by-trials");

  /**
   * G = 3 * 2 * 27 and omega = 3 (4 * 10 + 3) + 5, so a trial misses 3 * 136 * 162 = 66096 times.
   */
  @Test
  void theBoundGrowsWithDegreeAndMultiplicityAndTakesTheLeastSample() {
    Draft draft = CUBIC.with("votes/degree", 3).with("votes/multiplicity", 3);
    for (int k = 0; k < 3; k++) {
      draft = draft.with("votes/trials/" + k + "/prime", 0);
    }
    draft = draft.with("votes/trials/1/sample_size", 660_960);
    assertEquals(Optional.of("3/100"), draft.accepted().sharpBound());
    assertEquals(
        Optional.of("1/1000"), draft.with("votes/trials/1/counts/0", 4).accepted().sharpBound());
  }

  @Test
  void anInfiniteCountVotesAgainst() {
    CUBIC.with("votes/trials/1/counts/0", "null").derives("votes", "values", 4);
    CUBIC.with("votes/trials/1/counts/0", 0).derives("votes", "values", 4);
    CUBIC.with("votes/trials/0/counts/0", "null").rejected("votes", "no count has a majority");
    CUBIC.without("votes/trials/0").rejected("votes", "no count has a majority");
  }

  @Test
  void needsItsSideConditions() {
    CUBIC.with("votes/trials/1/counts/0", -1).rejected("votes", "trials[1].counts.0: less than 0");
    CUBIC.with("votes/numbers", "[]").rejected("votes", "there is no number");
    CUBIC.with("votes/degree", 1).rejected("votes", "the degree is too low");
    CUBIC.with("votes/numbers/0/0", "[3, 0]").rejected("votes", "the degree is too low");
    CUBIC
        .with("votes/numbers/0/0", "[-1, 0]")
        .rejected("votes", "numbers[0][0]: the class is not nef");
  }
}
