package org.certichern.check.pieces;

import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Step;

/** Values are additive. See docs/proofs/pieces.md#cut. */
public final class CutRule {
  private CutRule() {}

  /** The cut by nothing. */
  public static void sameSet(Step step) {
    Piece piece = Piece.of(step, "same");
    piece.derive(step, Link.value(step, "same", piece));
  }

  public static void check(Step step) {
    if (step.has("equation")) {
      Piece piece = Piece.of(step, "equation", "whole", "nonzero");
      int j = step.get("equation").index(piece.equations().size());
      Piece whole = piece.with(Piece.without(piece.equations(), j), piece.inequations());
      Piece nonzero = whole.andNonzero(List.of(piece.equations().get(j)));
      piece.derive(
          step, Link.value(step, "whole", whole).plus(-1, Link.value(step, "nonzero", nonzero)));
    } else if (step.has("inequation")) {
      Piece piece = Piece.of(step, "inequation", "whole", "zero");
      int j = step.get("inequation").index(piece.inequations().size());
      Piece whole = piece.with(piece.equations(), Piece.without(piece.inequations(), j));
      Piece zero = whole.andZero(List.of(piece.inequations().get(j)));
      piece.derive(step, Link.value(step, "whole", whole).plus(-1, Link.value(step, "zero", zero)));
    } else {
      Piece piece = Piece.of(step, "polynomial", "zero", "nonzero");
      List<Polynomial> g = List.of(piece.member(step.get("polynomial")));
      Value zero = Link.value(step, "zero", piece.andZero(g));
      piece.derive(step, zero.plus(1, Link.value(step, "nonzero", piece.andNonzero(g))));
    }
  }
}
