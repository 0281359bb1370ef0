package org.certichern.space;

import static org.certichern.space.ChowClassTest.series;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every expected value is a classical one. */
class FormulasTest {
  @Test
  void projectiveSpaceHasBinomialCoefficients() {
    assertEquals(series(1, 4, 6, 4), Formulas.tangent(3));
  }

  /** Two hyperplanes of P^n have 2n - (n - 1) cells, and so have their sections, for a lower n. */
  @Test
  void sectionsInAThousandDimensions() {
    int n = 1000;
    ChowClass one = Formulas.completeIntersection(n, List.of(1));
    ChowClass both = Formulas.completeIntersection(n, List.of(1, 1));
    List<Integer> sections =
        Formulas.sections(Formulas.fulton(one.plus(one).minus(both))).stream()
            .map(BigInteger::intValueExact)
            .toList();
    assertEquals(IntStream.range(0, n).map(j -> n + 1 - j).boxed().toList(), sections);
  }

  /** The normal bundle of the twisted cubic has degree 10. */
  @Test
  void segreClassesComeFromDegreesAndGiveThemBack() {
    assertEquals(series(0, 0, 3, -10), Formulas.segre(series(1, 2, 1, 0).coefficients(), 2));
    assertEquals(series(1, 2, 1, 0).coefficients(), Formulas.degrees(series(0, 0, 3, -10), 2));
    // Two cubics through it also meet in a sextic, and three in 27 - 27 + 10 more points.
    assertEquals(series(1, 3, 6, 10).coefficients(), Formulas.degrees(series(0, 0, 3, -10), 3));
  }

  /** The paper prints the class of two quadrics for that of two sextics. */
  @Test
  void completeIntersectionsInvertTheirNormalBundles() {
    assertEquals(series(0, 0, 4, -16, 48), Formulas.completeIntersection(4, List.of(2, 2)));
    assertEquals(series(0, 0, 36, -432, 3888), Formulas.completeIntersection(4, List.of(6, 6)));
  }

  @Test
  void smoothVarietiesHaveTheirEulerCharacteristics() {
    assertEquals(
        series(0, 4, 0, 24), Formulas.fulton(Formulas.completeIntersection(3, List.of(4))));
    assertEquals(
        series(0, 5, 0, 50, -200), Formulas.fulton(Formulas.completeIntersection(4, List.of(5))));
  }

  /** The last polar degree of a plane curve is (d-1)^2 less its Milnor numbers. */
  @Test
  void planeCubicsHaveTheirClasses() {
    assertEquals(series(0, 3, 0), Formulas.hypersurface(series(1, 2, 4).coefficients()));
    assertEquals(series(0, 3, 1), Formulas.hypersurface(series(1, 2, 3).coefficients()));
    assertEquals(series(0, 3, 3), Formulas.hypersurface(series(1, 2, 1).coefficients()));
  }

  /** Four general lines meet in six points, so the Euler characteristic is 8 - 6. */
  @Test
  void aLineAndTheCoordinateTriangleHaveTheirClass() {
    assertEquals(series(0, 4, 2), Formulas.toricHypersurface(series(1, 1, 1).coefficients()));
  }

  @Test
  void oneMoreEquationCorrectsForANode() {
    assertEquals(series(0, 3, 1), Formulas.oneMoreEquation(List.of(), 3, series(0, 0, 1)));
    assertEquals(series(0, 0, 4, 1), Formulas.oneMoreEquation(List.of(2), 2, series(0, 0, 0, 1)));
  }

  /** A double or triple line in a plane of P^3 is a line; its singular scheme is one less thick. */
  @Test
  void oneMoreEquationSeesThroughMultiplicities() {
    assertEquals(series(0, 0, 1, 2), Formulas.oneMoreEquation(List.of(1), 2, series(0, 0, 1, -2)));
    assertEquals(series(0, 0, 1, 2), Formulas.oneMoreEquation(List.of(1), 3, series(0, 0, 2, -6)));
  }

  @Test
  void theMilnorClassOfANodeHasTheSignOfThePaper() {
    assertEquals(series(0, 0, 1), Formulas.milnor(series(0, 3, 0), series(0, 3, 1)));
    assertEquals(series(0, 0, 0, -1), Formulas.milnor(series(0, 0, 4, 0), series(0, 0, 4, 1)));
  }

  @Test
  void aLineInThePlaneIsAHyperplaneAndACone() {
    assertEquals(series(0, 1, 2), Formulas.inHyperplane(Formulas.tangent(1)));
    assertEquals(series(0, 1, 2), Formulas.cone(series(0, 1), 1));
    assertEquals(series(0, 2, 4, 3), Formulas.cone(series(0, 2, 2), 1));
  }

  @Test
  void theConeOverAPointOrOverNothingIsALinearSpace() {
    for (int k = 1; k < 9; k++) {
      ChowClass overPoint = Formulas.inHyperplane(Formulas.inHyperplane(Formulas.tangent(k)));
      assertEquals(overPoint, Formulas.cone(series(0, 0, 1), k));
      assertEquals(
          Formulas.inHyperplane(Formulas.inHyperplane(Formulas.tangent(k - 1))),
          Formulas.cone(series(0, 0), k));
    }
  }

  /** A quartic surface, a plane quartic of genus 3, and four points. */
  @Test
  void sectionsGoDownToPoints() {
    assertEquals(series(24, -4, 4).coefficients(), Formulas.sections(series(0, 4, 0, 24)));
    assertEquals(List.of(), Formulas.sections(ChowClass.zero(2)));
  }

  /** A cuspidal cubic has class 3 and Euler obstruction 2 at its cusp; a quadric is smooth. */
  @Test
  void polarDegreesGiveTheMatherClass() {
    assertEquals(series(0, 3, 3), Formulas.mather(2, series(3, 3).coefficients()));
    assertEquals(series(0, 2, 4, 4), Formulas.mather(3, series(2, 2, 2).coefficients()));
    assertEquals(series(0, 0, 3, 2), Formulas.mather(3, series(3, 4).coefficients()));
  }
}
