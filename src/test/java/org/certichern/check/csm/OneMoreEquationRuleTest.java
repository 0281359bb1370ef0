package org.certichern.check.csm;

import static org.certichern.check.Draft.derivation;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.known;
import static org.certichern.check.Draft.step;

import java.util.List;
import org.certichern.check.Draft;
import org.junit.jupiter.api.Test;

class OneMoreEquationRuleTest {
  private static final Draft NODE =
      Draft.of(
          ideal("I", 2, "x0*x1"),
          known("S", "segre", List.of(0, 0, 1), "x0*x1", "x0", "x1"),
          step("o", "one-more-equation", "ideal: 'I', generator: 0, segre: 'S-segre'"));

  /** A line and a line of a plane in P^3, which meet: the Euler characteristic is 3. */
  private static final Draft CROSS =
      Draft.of(
          ideal("I", 3, "x0*x1", "x2"),
          ideal("Z", 3, "x2"),
          step(
              "z",
              "smooth-complete-intersection",
              "ideal: 'Z', " + derivation("x0 x1 x2 x3 y0", "s3")),
          known("S", "segre", List.of(0, 0, 0, 1), "x0*x1", "x2", "x0", "x1"),
          step(
              "o", "one-more-equation", "ideal: 'I', generator: 0, smooth: 'z', segre: 'S-segre'"));

  @Test
  void correctsForIsolatedSingularities() {
    NODE.derives("o", "csm", 0, 2, 3).derives("o", "generator", 0);
    CROSS.derives("o", "csm", 0, 0, 2, 3);
    Draft.genuine("nodal-space-quartic").derives("s13", "csm", 0, 0, 4, 1);
  }

  @Test
  void changesTheSignOfTheCorrectionWithEachEquation() {
    CROSS
        .with("I/ambient", "[4]")
        .with("I/generators", "['x0*x1', 'x2', 'x3']")
        .with("Z/ambient", "[4]")
        .with("Z/generators", "['x2', 'x3']")
        .with("z/derivation/order", "['x0', 'x1', 'x2', 'x3', 'x4', 'y0', 'y1']")
        .with("z/derivation/rounds", "[['s4', 's5']]")
        .with("S/ambient", "[4]")
        .with("S/generators", "['x0*x1', 'x2', 'x3', 'x0', 'x1']")
        .with("S-segre/segre", "[0, 0, 0, 0, 1]")
        .derives("o", "csm", 0, 0, 0, 2, 3);
  }

  /** The set is a line, and so is its singular scheme, with the Segre class h^2 / (1+h)^2. */
  @Test
  void takesAnEquationThatIsNotReduced() {
    CROSS
        .with("I/generators/0", "'x0^2'")
        .with("S/generators", "['x0^2', 'x2', 'x0']")
        .with("S-segre/segre", "[0, 0, 1, -2]")
        .derives("o", "csm", 0, 0, 1, 2);
  }

  @Test
  void hasNoMinorsIfThereAreMoreEquationsThanVariables() {
    Draft.of(
            ideal("Z", 0, "x0"),
            step("z", "smooth-complete-intersection", "ideal: 'Z', " + derivation("x0 y0", "s0")),
            known("I", "segre", List.of(0), "x0", "x0^2"),
            step(
                "o",
                "one-more-equation",
                "ideal: 'I', generator: 1, smooth: 'z', segre: 'I-segre'"))
        .derives("o", "csm", 0);
  }

  @Test
  void needsAGeneratorOfAProperIdeal() {
    NODE.with("o/generator", 1).rejected("o", "generator: not from 0 to 0");
    NODE.with("I/generators", "['1']")
        .with("S/generators", "['1']")
        .rejected("o", "the ideal is not proper");
  }

  @Test
  void needsSmoothExactlyIfThereAreOtherGenerators() {
    NODE.with("o/smooth", "'I'").rejected("o", "one generator needs no field smooth");
    CROSS.without("o/smooth").rejected("o", "the field smooth is missing");
    CROSS.with("o/smooth", "'Z'").rejected("o", "smooth: the step Z derives no smooth fact");
  }

  @Test
  void needsTheVeryListOfTheOthers() {
    CROSS
        .with("o/generator", 1)
        .rejected("o", "the smooth list is not that of the other generators");
    CROSS
        .with("Z/generators", "['-x2']")
        .rejected("o", "the smooth list is not that of the other generators");
    CROSS
        .with("Z/ambient", "[4]")
        .with("z/derivation/order", "['x0', 'x1', 'x2', 'x3', 'x4', 'y0']")
        .rejected("o", "the smooth variety lies in another space");
  }

  @Test
  void needsTheGeneratorsAndEveryMinor() {
    CROSS.without("S/generators/0").rejected("o", "segre: the ideal has other generators");
    CROSS.without("S/generators/3").rejected("o", "segre: the ideal has other generators");
  }
}
