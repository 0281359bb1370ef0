package org.certichern.check.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  /** The nodal cubic is a sphere with two points glued; a smooth cubic would have 3h + 0h^2. */
  private static final Draft CUBIC =
      Draft.genuine("nodal-cubic")
          .with(
              "/claim",
              """
      {csm: [0, 3, 1], euler: 1, dimension: 1, degree: 3, sections: [1, 3],
       segre: [0, 3, -9], degrees: [1, 0, 0], fulton: [0, 3, 0], milnor: [0, 0, 1]}
      """);

  @Test
  void returnsEveryFieldInTheOrderOfTheFormat() {
    assertEquals(
        "{csm=[0, 3, 1], euler=[1], dimension=[1], degree=[3], sections=[1, 3], segre=[0, 3, -9], degrees=[1, 0, 0], fulton=[0, 3, 0], milnor=[0, 0, 1]}",
        CUBIC.accepted().claim().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      csm       | [0, 3, 1, 0] | 3h + h^2
      euler     | 0            | 1
      dimension | 2            | 1
      degree    | 1            | 3
      sections  | [1]          | [1, 3]
      segre     | [0, 3, 9]    | 3h - 9h^2
      degrees   | [1, 2, 3]    | [1, 0, 0]
      fulton    | [0, 3, 1]    | 3h
      milnor    | [0, 0, -1]   | h^2
      """)
  void comparesEachField(String field, String wrong, String right) {
    CUBIC
        .with("/claim/" + field, wrong)
        .rejected("claim." + field + ": the steps derive \"" + right + "\"");
  }

  @Test
  void signsTheMilnorClassByTheCodimension() {
    Draft.genuine("nodal-space-quartic").with("/claim", "{milnor: [0, 0, 0, -1]}").accepted();
  }

  @Test
  void givesTheEmptySetDimensionMinusOne() {
    Draft.genuine("unit-ideal")
        .with("/claim", "{dimension: -1, degree: 0, sections: []}")
        .accepted();
  }

  @Test
  void givesAPointOneSection() {
    Draft.of().with("/claim", "{dimension: 0, degree: 1, sections: [1]}").accepted();
  }

  @Test
  void needsAClaimAndAStepThatReachesIt() {
    CUBIC.with("/claim", "{}").rejected("nothing is claimed");
    CUBIC.without("s12").rejected("no step has the rule set");
    CUBIC.without("s3").rejected("no step has the rule scheme");
  }
}
