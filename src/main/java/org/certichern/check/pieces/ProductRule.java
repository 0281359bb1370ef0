package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.certichern.check.arithmetic.Integers;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** The Euler characteristic is multiplicative. See docs/proofs/pieces.md#product. */
public final class ProductRule {
  private ProductRule() {}

  public static void check(Step step) {
    Piece piece = Piece.of(step, "part", "first", "second").affine().withoutParameters();
    BitSet part = new BitSet();
    for (Json index : step.get("part").list()) {
      part.set(index.between(part.length(), piece.size() - 1));
    }
    IntPredicate inside = part::get;
    Piece first = filtered(piece, f -> Terms.within(f, inside));
    Piece second = filtered(piece, f -> !Terms.within(f, inside));
    require(
        second.members().stream().allMatch(f -> Terms.within(f, inside.negate())),
        "a member has variables of both parts");
    Value a = Link.value(step, "first", first.restricted(inside.negate(), k -> false));
    Value b = Link.value(step, "second", second.restricted(inside, k -> false));
    piece.derive(step, Value.of(Integers.times(a.euler(), b.euler(), step.budget)));
  }

  private static Piece filtered(Piece piece, Predicate<Polynomial> kept) {
    return piece.with(
        piece.equations().stream().filter(kept).toList(),
        piece.inequations().stream().filter(kept).toList());
  }
}
