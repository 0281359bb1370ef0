package org.certichern.pieces.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/**
 * Takes every step that cannot hurt, and leaves open a piece on which there is a choice to make. An
 * open piece is in a standard form, by which the search knows it again. It serves one task.
 */
public final class Simplifier {
  private final Arithmetic arithmetic;
  private final Factoring factoring;

  public Simplifier(Arithmetic arithmetic, Factoring factoring) {
    this.arithmetic = arithmetic;
    this.factoring = factoring;
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  Factoring factoring() {
    return factoring;
  }

  Meter meter() {
    return arithmetic.meter();
  }

  Rewriting rewriting(Piece piece) {
    return new Rewriting(piece, this);
  }

  /** Returns the link for any piece. */
  public Citation link(Piece built) {
    return built.variables() == built.parameters()
        ? Citation.empty(built, List.of())
        : link(built, rewriting(built));
  }

  /** The same, for a piece whose rewriting has begun. */
  Citation link(Piece built, Rewriting rewriting) {
    if (rewriting.reduce().isEmpty()) {
      return Citation.empty(built, rewriting.identities());
    }
    Piece piece = rewriting.piece();
    int[] used = used(piece);
    int parameters = used[0] < piece.parameters() ? piece.parameters() : 0;
    Piece kept = used.length == piece.variables() ? piece : restrict(piece, used);
    Piece compact = new Piece(false, used.length, parameters, kept.equations(), kept.inequations());
    Optional<Argument> forced = forced(compact);
    if (forced.isPresent()) {
      return new Citation(built, rewriting.identities(), forced.get(), renaming(built, used));
    }
    int[] order = Numbering.of(compact, meter());
    Piece renamed =
        compact.map(
            order.length,
            f -> factoring.renamed(f, g -> Polynomials.move(g, m -> Polynomials.pick(m, order))));
    Piece standard =
        renamed.with(
            renamed.equations().stream().sorted().toList(),
            renamed.inequations().stream().sorted().toList());
    return new Citation(
        built,
        rewriting.identities(),
        new Argument(standard, Reason.OPEN, List.of()),
        renaming(built, Arrays.stream(order).map(v -> used[v]).toArray()));
  }

  /** Returns the coordinates that occur, or else one; and all parameters, if any occurs. */
  private static int[] used(Piece piece) {
    BitSet support = new BitSet();
    piece.members().forEach(f -> support.or(Polynomials.support(f)));
    if (support.isEmpty()) {
      support.set(piece.parameters());
    }
    support.set(0, piece.parameters(), support.nextSetBit(0) < piece.parameters());
    return support.stream().toArray();
  }

  private static List<Integer> renaming(Piece built, int[] variables) {
    return Arrays.equals(variables, IntStream.range(0, built.variables()).toArray())
        ? List.of()
        : Arrays.stream(variables).boxed().toList();
  }

  /** Drops variables that do not occur. */
  Piece restrict(Piece piece, int[] kept) {
    return piece.map(kept.length, f -> factoring.renamed(f, g -> Polynomials.restrict(g, kept)));
  }

  /** Drops one variable that does not occur. */
  Piece drop(Piece piece, int x) {
    return restrict(piece, IntStream.range(0, piece.variables()).filter(v -> v != x).toArray());
  }

  private Optional<Argument> forced(Piece piece) {
    if (piece.variables() == piece.parameters() + 1 && !piece.members().isEmpty()) {
      return Optional.of(new Line(this).argue(piece));
    }
    return new Symmetries(this)
        .fixedPoints(piece)
        .or(() -> piece.parameters() > 0 ? Optional.empty() : product(piece))
        .or(() -> new Elimination(this).harmless(piece));
  }

  private Optional<Argument> product(Piece piece) {
    List<BitSet> supports = piece.members().stream().map(Polynomials::support).toList();
    BitSet part = new BitSet();
    part.set(0);
    for (int before = 0; before < part.cardinality(); ) {
      before = part.cardinality();
      supports.stream().filter(part::intersects).forEach(part::or);
    }
    if (part.cardinality() == piece.variables()) {
      return Optional.empty();
    }
    BitSet rest = (BitSet) part.clone();
    rest.flip(0, piece.variables());
    List<Citation> links = new ArrayList<>();
    for (BitSet side : List.of(part, rest)) {
      Piece factor =
          Piece.affine(
              piece.variables(),
              within(piece.equations(), side),
              within(piece.inequations(), side));
      links.add(link(restrict(factor, side.stream().toArray())));
    }
    return Optional.of(
        new Argument(piece, new Reason.Product(part.stream().boxed().toList()), links));
  }

  private static List<Polynomial> within(List<Polynomial> members, BitSet variables) {
    return members.stream().filter(f -> Polynomials.support(f).intersects(variables)).toList();
  }
}
