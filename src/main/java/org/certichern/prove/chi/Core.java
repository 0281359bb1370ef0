package org.certichern.prove.chi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.Factoring;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.moves.Difficulty;
import org.certichern.pieces.moves.FiniteSets;
import org.certichern.pieces.moves.Moves;
import org.certichern.pieces.moves.Simplifier;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;

/**
 * An opening for a set that is too hard for either kind of proof alone. Its hardest piece is
 * projected while that raises no degree. Its inequations are then lifted one by one, which leaves
 * smaller pieces and one closed set, the core. That has milder singularities than any product, and
 * goes to floors and ceilings. A finite piece is its own core, and is counted.
 */
final class Core {
  /** The work that one move may take. */
  private static final long STEP = 100_000_000;

  /** The moves that it may take to be rid of one variable. */
  private static final int MOST_STEPS = 3;

  /** With a larger bound on the solutions of a slice, the ceilings of the core seldom finish. */
  private static final double MOST_SOLUTIONS = 2000;

  private final Context context;
  private final Meter meter;
  private final Simplifier simplifier;

  Core(Context context) {
    this.context = context;
    meter = new Meter(context.workers(), Long.MAX_VALUE);
    Arithmetic arithmetic = new Arithmetic(meter);
    simplifier = new Simplifier(arithmetic, new Factoring(arithmetic, new HashMap<>()));
  }

  /**
   * Returns arguments for the hardest pieces below some parts. There are none if the core would be
   * no simpler than what a class of the whole set has to meet.
   */
  Optional<List<Argument>> opening(List<Piece> parts) {
    List<Argument> opening = new ArrayList<>();
    Optional<Piece> last =
        hardest(parts.stream().flatMap(part -> open(simplifier.link(part)).stream()).toList());
    Optional<Argument> finite =
        last.flatMap(new FiniteSets(simplifier.arithmetic(), Evidence::derivation)::argue);
    if (finite.isPresent()) {
      return finite.map(List::of);
    }
    while (last.isPresent()) {
      List<Argument> steps = projection(last.get());
      if (steps.isEmpty()) {
        break;
      }
      opening.addAll(steps);
      last = hardest(steps.get(steps.size() - 1).open());
    }
    return last.filter(piece -> !opening.isEmpty() || removesMoreThanOneSet(piece))
        .filter(piece -> solutions(piece) <= MOST_SOLUTIONS)
        .flatMap(this::lifted)
        .map(
            argument -> {
              opening.add(argument);
              return opening;
            });
  }

  private static List<Piece> open(Citation citation) {
    Argument target = citation.target();
    return target == null ? List.of() : target.open();
  }

  private static Optional<Piece> hardest(List<Piece> pieces) {
    return pieces.stream().max(Comparator.comparingDouble(Difficulty::of));
  }

  /**
   * Follows the most promising moves until a variable is gone. Returns none if that takes too long
   * or raises the degree.
   */
  private List<Argument> projection(Piece piece) {
    List<Argument> steps = new ArrayList<>();
    Optional<Piece> left = Optional.of(piece);
    while (left.isPresent() && left.get().variables() >= piece.variables()) {
      Piece open = left.get();
      Optional<Argument> step =
          meter
              .within(STEP, () -> Moves.of(open, simplifier).get(0).make().apply(simplifier))
              .flatMap(argument -> argument);
      if (step.isEmpty() || steps.size() == MOST_STEPS) {
        return List.of();
      }
      steps.add(step.get());
      left = hardest(step.get().open());
    }
    return left.filter(rest -> degree(rest) > degree(piece)).isPresent() ? List.of() : steps;
  }

  private static int degree(Piece piece) {
    return piece.members().stream().mapToInt(Polynomial::degree).max().orElse(1);
  }

  private static boolean removesMoreThanOneSet(Piece piece) {
    return piece.inequations().stream().filter(g -> g.size() > 1).count() > 1;
  }

  private static double solutions(Piece piece) {
    return StrictMath.pow(degree(piece) - 1.0, piece.variables());
  }

  /** Without an equation, the core is where the largest inequation vanishes. */
  private Optional<Argument> lifted(Piece piece) {
    List<Polynomial> inequations = piece.inequations();
    if (inequations.isEmpty()) {
      return FromClass.argue(piece, context, simplifier.arithmetic());
    }
    Polynomial g =
        inequations.stream()
            .max(
                Comparator.comparingInt((Polynomial f) -> f.degree())
                    .thenComparingInt(Polynomial::size))
            .orElseThrow();
    int index = inequations.indexOf(g);
    Piece wider = piece.withoutInequation(index);
    Piece zero = wider.andZero(g);
    Optional<List<Citation>> links =
        piece.equations().isEmpty()
            ? lifted(zero).map(core -> List.of(simplifier.link(wider), Citation.to(core)))
            : lifted(wider).map(core -> List.of(Citation.to(core), simplifier.link(zero)));
    return links.map(both -> new Argument(piece, new Reason.Uncut(index), both));
  }
}
