package org.certichern.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The polytope and the nef cone of a grading. */
class VerticesTest {
  private static List<Divisor> hirzebruch(int a) {
    return List.of(Divisor.of(1, 0), Divisor.of(1, 0), Divisor.of(0, 1), Divisor.of(-a, 1));
  }

  /** The plane blown up in three points; most choices of four variables are no vertex. */
  @Test
  void aHexagonIsFoundInAnyOrderOfTheVariables() {
    List<Divisor> degrees =
        new ArrayList<>(
            List.of(
                Divisor.of(1, 0, -1, -1),
                Divisor.of(1, -1, 0, -1),
                Divisor.of(1, -1, -1, 0),
                Divisor.unit(4, 1),
                Divisor.unit(4, 2),
                Divisor.unit(4, 3)));
    Random random = new Random(1);
    for (int k = 0; k < 20; k++) {
      Collections.shuffle(degrees, random);
      assertEquals(6, Space.of(degrees, Divisor.of(7, -1, -2, -3)).vertices(0).size());
    }
  }

  /** The first three variables give theta two negative coefficients. */
  @Test
  void aClassWithoutSectionsIsRefused() {
    List<Divisor> degrees =
        List.of(Divisor.of(1, 0, 0), Divisor.of(0, 1, 0), Divisor.of(0, 0, 1), Divisor.of(1, 1, 1));
    assertEquals(
        "the class (0, -1, -1) is not ample: it is no non-negative sum of the degrees",
        assertThrows(SpaceException.class, () -> Space.of(degrees, Divisor.of(0, -1, -1)))
            .getMessage());
  }

  @Test
  void oneVariableMakesAPoint() {
    Space point = Space.of(List.of(Divisor.of(-1)), Divisor.of(-1));
    assertEquals(0, point.n());
    assertEquals(List.of(List.of(0)), point.vertices(0));
  }

  /** The line of the blown-up plane has degree 0 on the exceptional curve. */
  @Test
  void aWallIsNamedByItsVariables() {
    assertEquals(
        "the class (0, 1) is not ample on a smooth space: it is on the wall spanned by x2",
        assertThrows(SpaceException.class, () -> Space.of(hirzebruch(1), Divisor.of(0, 1)))
            .getMessage());
  }

  /** A positive function (u, v) needs u > 0 and v > 3u. */
  @Test
  void aHirzebruchSurfaceGetsTheLeastHeights() {
    Space surface = Space.of(hirzebruch(3), Divisor.of(1, 1));
    assertEquals(List.of(1, 1, 4, 1), surface.degrees().stream().map(surface::height).toList());
  }

  /** With weights 2 and 5, the class (a, 1) is nef from a = 5 on, and ample after that. */
  @Test
  void aBundleGetsAnAmpleClass() {
    Space bundle = Space.projective(1).bundle(List.of(Divisor.of(2), Divisor.of(5)));
    assertEquals(Divisor.of(6, 1), bundle.theta());
  }

  @Test
  void aNarrowConeInThreeDimensionsHoldsABasis() {
    Predicate<Divisor> cone =
        a -> a.get(1) > a.get(0) && a.get(2) > a.get(1) && 3 * a.get(0) > a.get(2);
    List<Divisor> basis = Cones.basisNear(Divisor.of(18, 30, 45), cone);
    assertTrue(basis.stream().allMatch(cone));
    Tableau tableau = Tableau.of(basis).with(List.of(0, 1, 2));
    assertEquals(3, tableau.chosen().size());
    assertTrue(tableau.isUnimodular());
  }

  @Test
  void unitVectorsFillUpABasis() {
    Tableau tableau = Tableau.of(List.of(Divisor.of(0, 1))).with(List.of(0));
    assertEquals(List.of(1, 0), List.of(tableau.basis(0), tableau.basis(1)));
    assertEquals(List.of(0), tableau.chosen());
  }
}
