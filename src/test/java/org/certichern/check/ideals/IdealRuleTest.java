package org.certichern.check.ideals;

import static org.certichern.check.Draft.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.certichern.check.Draft;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;

class IdealRuleTest {
  private static final Draft PAIR = Draft.of(ideal("I", 2, "-2*x0*x1 + 3*x2^2", "x1"));

  @Test
  void namesItsGeneratorsAsWritten() {
    Verdict.Step report = PAIR.report("I");
    assertEquals(List.of("-2*x0*x1 + 3*x2^2", "x1"), report.generators());
    assertEquals(2, report.n());
    assertEquals(Optional.of("I"), report.ideal());
  }

  @Test
  void needsOneProjectiveSpace() {
    PAIR.with("I/ambient", "[2, 1]").rejected("I", "ambient: the length is not 1");
    PAIR.with("I/ambient", "[-1]").rejected("I", "ambient[0]: less than 0");
  }

  @Test
  void needsNonZeroPrimitiveForms() {
    PAIR.with("I/generators/1", "'0'").rejected("I", "generators[1]: the polynomial is zero");
    PAIR.with("I/generators/1", "'x1 + 1'")
        .rejected("I", "generators[1]: the polynomial is not homogeneous");
    PAIR.with("I/generators/1", "'6*x0 + 4*x1'")
        .rejected("I", "generators[1]: the generator is not primitive");
    PAIR.with("I/generators/1", "'6*x0 + 10*x1 + 15*x2'").accepted();
  }
}
