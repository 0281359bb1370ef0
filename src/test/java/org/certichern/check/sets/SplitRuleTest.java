package org.certichern.check.sets;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitRuleTest {
  private static final Draft CROSS =
      Draft.of(
          ideal("I", 3, "x3", "x0^2 - x1^2"),
          known("A", "csm", List.of(0, 0, 1, 2), "x3", "x0 - x1"),
          known("B", "csm", List.of(0, 0, 1, 2), "x3", "x0 + x1"),
          known("M", "csm", List.of(0, 0, 0, 1), "x3", "x0 - x1", "x0 + x1"),
          step(
              "s",
              "split",
              "ideal: 'I', generator: 1, factors: ['2*x1 - 2*x0', 'x0 + x1'], first: 'A-csm', second: 'B-csm', both: 'M-csm'"));

  @Test
  void subtractsTheIntersection() {
    CROSS
        .derives("s", "csm", 0, 0, 2, 3)
        .derives("s", "generator", 1)
        .quotes("s", "factors", "2*x1 - 2*x0", "x0 + x1");
  }

  @Test
  void needsAGeneratorAndTwoFactors() {
    CROSS.with("s/generator", 2).rejected("s", "generator: not from 0 to 1");
    CROSS.without("s/factors/1").rejected("s", "factors: the length is not 2");
  }

  @Test
  void needsFactorsOfPositiveDegree() {
    CROSS.with("s/factors", "['1', 'x0^2 - x1^2']").rejected("s", "a factor is constant");
    CROSS.with("s/factors", "['x0^2 - x1^2', '1']").rejected("s", "a factor is constant");
  }

  @Test
  void needsTheProductToBeTheGenerator() {
    CROSS
        .with("I/generators/1", "'x0^2 + x1^2'")
        .rejected("s", "the product of the factors is not the generator");
  }

  @ParameterizedTest
  @CsvSource({"first, A", "second, B", "both, M"})
  void needsTheOtherGeneratorsInEachPart(String field, String part) {
    CROSS.without(part + "/generators/0").rejected("s", field + ": the ideal has other generators");
  }
}
