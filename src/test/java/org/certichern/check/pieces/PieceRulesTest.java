package org.certichern.check.pieces;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.certichern.check.Draft;
import org.certichern.check.Stored;
import org.junit.jupiter.api.Test;

/** Values from theory, and the shape of each step. Each false claim is one of the forgeries. */
class PieceRulesTest {
  private static Draft genuine(String name) {
    return Draft.genuine("piece-" + name);
  }

  private static String affine(int n, String equations, String inequations) {
    return "piece: {space: 'affine', variables: %d, equations: [%s], inequations: [%s]}"
        .formatted(n, equations, inequations);
  }

  /** Returns a proof with a further step s, after the steps of the nodal cubic. */
  private static Draft step(String rule, String fields) {
    return genuine("nodal-cubic").then(Draft.step("s", rule, fields));
  }

  private static Draft empty(String piece, String link) {
    return step("same-set", piece + ", same: " + link);
  }

  @Test
  void notesEachValue() {
    genuine("nodal-cubic")
        .derives("cubic", "euler", 0)
        .derives("cubic", "sheets", 2)
        .derives("end", "euler", 0);
    genuine("two-strata").derives("open", "csm", 1, 1).derives("end", "csm", 1, 2);
    genuine("space-by-sections")
        .derives("all", "section_euler", 4, 3, 2, 1)
        .derives("a", "base", 1);
  }

  @Test
  void everyStepRefusesAnUnknownField() {
    for (var file : Stored.in(Stored.GENUINE)) {
      if (file.getFileName().toString().startsWith("piece-")) {
        Draft draft = Draft.whole(Stored.text(file));
        for (String path : Draft.paths(draft.tree())) {
          if (path.startsWith("/steps/") && draft.tree().at(path).isObject()) {
            String message = draft.with(path + "/extra", 0).check().message();
            assertTrue(message.contains("unknown field \"extra\""), path + ": " + message);
          }
        }
      }
    }
  }

  @Test
  void aPieceHasASpaceAndAVariable() {
    genuine("nodal-cubic")
        .with("line/piece/space", "'torus'")
        .rejected("line", "piece: unknown space");
    genuine("nodal-cubic")
        .with("line/piece/variables", 0)
        .rejected("line", "piece.variables: less than 1");
  }

  @Test
  void aLinkNamesOnlyWhatThereIs() {
    empty(affine(1, "'1'", ""), "{identities: [{sum: '0', modulo: ['f0']}]}")
        .rejected("s", "same.identities[0].modulo[0]: not a symbol");
    empty(affine(1, "'1'", ""), "{variables: [0]}")
        .rejected("s", "same: unknown field \"variables\"");
    empty(affine(2, "", ""), "{step: 'line'}")
        .rejected("s", "same: the pieces differ in their number of variables");
    empty(affine(1, "", ""), "{step: 'none'}")
        .rejected("s", "same.step: no earlier step has the id \"none\"");
  }

  @Test
  void deducesAlongAChainInAnyOrder() {
    String identities =
        "[{sum: 'a0 - x1 + 1'}, {sum: 'a0^2 - e1', modulo: ['a1', 'a2']}, {sum: 'e0 - n0*a1'},"
            + " {sum: 'n1 - a0*x1'}]";
    String link = "{polynomials: ['x1 - 1', 'x0', '0'], identities: %s}".formatted(identities);
    String piece = affine(2, "'x0*x1 + x0', 'x1^2 - 2*x1 + x0 + 1'", "'x1 + 1', 'x1^2 - x1'");
    empty(piece, link).derives("s", "euler", 0);
    empty(piece, link)
        .without("s/same/identities/2")
        .rejected("s", "same: the piece is not shown to be empty");
  }

  @Test
  void aSumOfTwoUnitsSaysNothing() {
    empty(affine(2, "'x0 + x1'", "'x0', 'x1'"), "{identities: [{sum: 'e0 - x0 - x1'}]}")
        .rejected("s", "same: the piece is not shown to be empty");
  }

  @Test
  void coprimePolynomialsNeedOneVariableBetweenThem() {
    String link = "{identities: [{coprime: ['e0', 'e1'], prime: 101}]}";
    empty(affine(2, "'2*x1^2 - 3', '5*x1 - 1'", ""), link).derives("s", "euler", 0);
    for (String equations : List.of("'0', 'x1'", "'1', 'x1'", "'x1^2 + x0', 'x1 + 1'")) {
      empty(affine(2, equations, ""), link)
          .rejected("s", "same.identities[0]: the polynomials are not in one variable");
    }
    empty(affine(1, "'3*x0^2 - 7*x0 + 2', 'x0 - 2'", ""), link)
        .rejected("s", "same.identities[0]: the polynomials have a common factor modulo the prime");
  }

  @Test
  void aCoverCountsEachRootOnce() {
    String fields = ", variable: 0, equation: 0, leading: {}, base: {}, multiple: ";
    step("cover", affine(1, "'x0^3'", "") + fields + "[{}, {}]").derives("s", "euler", 1);
    step("cover", affine(1, "'x0^4 - x0^2'", "") + fields + "[{}, {}]").derives("s", "euler", 3);
    step("cover", affine(1, "'x0^5 - 2'", "") + fields + "[{}]").derives("s", "euler", 5);
    step("cover", affine(1, "'x0 - 2'", "") + fields + "[]").derives("s", "euler", 1);
    step("cover", affine(1, "'x0^2'", "") + fields + "[{}, {}]")
        .rejected("s", "there are more links than multiplicities");
  }

  @Test
  void solvingClearsDenominators() {
    String fields = ", variable: 0, equation: 1, leading: {}, base: {}";
    step("solve", affine(1, "'8*x0^3 - 2*x0 - 24', '2*x0 - 3'", "") + fields)
        .derives("s", "euler", 1);
    step("solve", affine(1, "'8*x0^3 - 2*x0 - 25', '2*x0 - 3'", "") + fields)
        .derives("s", "euler", 0);
  }

  @Test
  void commonRootsMayBeAllRoots() {
    String fields =
        ", variable: 0, equation: 1, other: 0, leading: {}, parts: [{step: 'roots', variables: [0]}]";
    Draft all = step("common-roots", affine(2, "'x1', 'x0^2 + x0'", "") + fields);
    all.rejected("s", "parts[0]: the cited piece may not lie in this one");
    all.with("s/piece/equations/0", "'0'")
        .rejected("s", "the other equation is zero, or not of lower degree");
    step("common-roots", affine(1, "'x0^2 + x0', 'x0^3 - x0'", "") + fields)
        .with("s/parts", "[{step: 'roots'}, {}]")
        .derives("s", "euler", 2);
  }

  @Test
  void coordinatesNeedAnInvertibleMatrix() {
    String fields = affine(3, "'1'", "") + ", image: {}, values: ";
    step("coordinates", fields + "['2*x1 + 3*x2', '5*x0 + x2 + 1', '7*x0 + 3*x1 + 6*x2']")
        .derives("s", "euler", 0);
    step("coordinates", fields + "['2*x0 + 3*x1 + x2', '5*x0 + x1 + 2*x2', '7*x0 + 4*x1 + 3*x2']")
        .rejected("s", "the substitution is not invertible");
    step(
            "coordinates",
            affine(3, "'1'", "'x0', 'x1', 'x2'")
                + ", image: {}, exponents: [[2, 3, 1], [3, 5, 1], [1, 1, 0]]")
        .derives("s", "euler", 0);
  }

  @Test
  void aProductListsItsPartInOrder() {
    genuine("product").with("both/part", "[1, 1]").rejected("both", "part[1]: not from 2 to 2");
  }

  @Test
  void aBasisHasNoZero() {
    genuine("product")
        .with("two/piece/equations", "['x0^2 - 2', '0']")
        .rejected("two", "a member of a basis is zero");
  }

  @Test
  void countsStandardMonomialsInSeveralVariables() {
    // The points (t^2, t) with t^3 = 2.
    String piece = affine(2, "'x0^2 - 2*x1', 'x0*x1 - 2', 'x1^2 - x0'", "'x0 - 1'");
    step(
            "finite",
            piece
                + ", prime: 101, modulus: [99, 0, 0, 1], coordinates: [[0, 0, 1], [0, 1, 0]], separating: [0, 1]")
        .derives("s", "euler", 3);
  }
}
