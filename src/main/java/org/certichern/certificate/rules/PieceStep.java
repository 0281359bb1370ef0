package org.certichern.certificate.rules;

import java.math.BigInteger;
import java.util.List;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.pieces.Piece.Written;
import org.jspecify.annotations.Nullable;

/**
 * The rules of cut and project; see docs/proofs/pieces.md. A step that may be about an ideal has
 * either that or a piece.
 */
public sealed interface PieceStep extends Step {
  String CUT_AND_PROJECT = "cut and project";

  @Rule(value = "same-set", version = 2)
  record SameSet(@Nullable Written piece, @Nullable Node ideal, Link same) implements PieceStep {}

  @Rule(value = "cut", route = CUT_AND_PROJECT, version = 2)
  record Cut(
      @Nullable Written piece,
      @Nullable Node ideal,
      @Nullable Form polynomial,
      @Nullable Integer equation,
      @Nullable Integer inequation,
      @Nullable Link whole,
      @Nullable Link zero,
      @Nullable Link nonzero)
      implements PieceStep {
    public static Cut by(Piece piece, Polynomial g, Link zero, Link nonzero) {
      return new Cut(piece.written(), null, Form.of(g), null, null, null, zero, nonzero);
    }

    public static Cut atEquation(Piece piece, int index, Link whole, Link nonzero) {
      return new Cut(piece.written(), null, null, index, null, whole, null, nonzero);
    }

    public static Cut atInequation(Piece piece, int index, Link whole, Link zero) {
      return new Cut(piece.written(), null, null, null, index, whole, zero, null);
    }
  }

  @Rule(value = "coordinates", version = 2)
  record Coordinates(
      Written piece,
      @Nullable List<Form> values,
      @Nullable List<List<Integer>> exponents,
      Link image)
      implements PieceStep {}

  @Rule(value = "solve", route = CUT_AND_PROJECT, version = 2)
  record Solve(Written piece, int variable, int equation, Link leading, Link base)
      implements PieceStep {}

  @Rule(value = "cover", route = CUT_AND_PROJECT, version = 2)
  record Cover(
      Written piece,
      int variable,
      int equation,
      Link leading,
      Link base,
      @Nullable List<Link> multiple,
      @Nullable Link simple)
      implements PieceStep {}

  @Rule(value = "common-roots", route = CUT_AND_PROJECT, version = 2)
  record CommonRoots(
      Written piece, int variable, int equation, int other, Link leading, List<Link> parts)
      implements PieceStep {}

  @Rule(value = "basis", route = "a Groebner basis over Q", version = 2)
  record Basis(
      @Nullable Written piece,
      @Nullable Node ideal,
      List<Form> basis,
      IdealStep.Derivation derivation,
      Link same)
      implements PieceStep {}

  @Rule(value = "product", route = CUT_AND_PROJECT, version = 2)
  record Product(Written piece, List<Integer> part, Link first, Link second) implements PieceStep {}

  @Rule(value = "fixed-points", route = "fixed points of a torus", version = 2)
  record FixedPoints(Written piece, List<BigInteger> weights, Link fixed) implements PieceStep {}

  @Rule(value = "finite", route = "points counted", version = 2)
  record Finite(
      Written piece,
      long prime,
      List<Long> modulus,
      List<List<Long>> coordinates,
      List<Long> separating)
      implements PieceStep {}

  @Rule(value = "from-class", version = 2)
  record FromClass(Written piece, Link csm) implements PieceStep {}

  /** A linear section of a piece, by its parts in the charts of the space. */
  record Section(List<List<Integer>> charts, List<Link> parts) {}

  @Rule(value = "sections", route = "general linear sections", version = 2)
  record Sections(
      @Nullable Written piece,
      @Nullable Node ideal,
      List<Form> forms,
      IdealStep.Derivation derivation,
      List<Section> sections)
      implements PieceStep {}

  @Rule(value = "charts", version = 2)
  record Charts(List<List<Integer>> charts, List<Link> parts) implements PieceStep {}

  @Rule(value = "strata", version = 2)
  record Strata(List<Link> parts) implements PieceStep {}
}
