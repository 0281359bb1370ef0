package org.certichern.cli.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.certichern.Certichern;
import org.certichern.Method;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.validate.CrossCheck;
import org.junit.jupiter.api.Test;

class CrossCheckTest {
  private final Result lines = Certichern.csm(Problem.parse("variables: x,y,z\nx*y"));
  private final Result conic = Certichern.csm(Problem.parse("variables: x,y,z\nx*y - z^2"));

  private static Result timeOut() {
    throw new NoAnswerException("too slow");
  }

  @Test
  void theChosenMethodGetsHalfOfTheTimeAndTheOthersTheirOwnSeeds() {
    List<Options> asked = new ArrayList<>();
    Options options = Options.DEFAULT.withSeed(1).withTimeLimit(Duration.ofHours(14));
    CrossCheck.run(
        options,
        given -> {
          asked.add(given);
          return lines;
        });
    assertEquals(Duration.ofHours(7), asked.get(0).timeLimit().orElseThrow());
    assertTrue(asked.get(1).timeLimit().orElseThrow().compareTo(Duration.ofHours(2)) <= 0);
    assertEquals(List.of(asked.get(0)), asked.stream().filter(Options::wantsProof).toList());
    assertEquals(8, asked.stream().map(Options::seed).distinct().count());
  }

  @Test
  void aMethodWithoutAnAnswerIsNoDisagreement() {
    CrossCheck check =
        CrossCheck.run(Options.DEFAULT, o -> o.method() == Method.BLOWUP ? lines : timeOut());
    assertTrue(check.agrees());
    assertSame(lines, check.answer());
    assertThrows(NoAnswerException.class, () -> CrossCheck.run(Options.DEFAULT, o -> timeOut()));
  }

  @Test
  void theTableNamesTheDissenter() {
    StringWriter table = new StringWriter();
    new CrossCheckReport(
            CrossCheck.run(Options.DEFAULT, o -> o.method() == Method.RESIDUAL ? conic : lines))
        .print(new PrintWriter(table));
    List<String> rows = table.toString().lines().filter(r -> r.contains("DISAGREES")).toList();
    assertEquals(1, rows.size());
    assertTrue(rows.get(0).matches("residual +2h \\+ 2h\\^2 .*"), rows.get(0));
  }
}
