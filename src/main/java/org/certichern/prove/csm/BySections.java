package org.certichern.prove.csm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Proof;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Request;
import org.certichern.prove.sections.Sections;
import org.certichern.space.ChowClass;
import org.certichern.work.Race;
import org.jspecify.annotations.Nullable;

/**
 * The route through general linear sections, which suits sparse equations and very singular sets.
 */
public final class BySections implements Route {
  /** What floors and ceilings settle within this much work is not worth starting a search for. */
  private static final long HEAD_START = 100_000_000;

  private final Context context;
  private @Nullable Sections sections;

  BySections(Planner planner) {
    this.context = planner.context();
  }

  /** Whoever names a method, or a way to draw trials, wants to see it work. */
  public static boolean suits(Request request) {
    return request.route() == Request.Route.AUTO
        && request.oracle() == null
        && (!request.quick() || request.sampling().equals(Request.Sampling.DEFAULT));
  }

  /** Each projection squares the size of the equations, and there is one for each dimension. */
  @Override
  public double cost(Ideal ideal) {
    if (!ideal.space().isProjective() || !suits(context.request())) {
      return Double.POSITIVE_INFINITY;
    }
    double terms = ideal.generators().stream().mapToInt(Polynomial::size).average().orElse(1);
    int dimension = Math.max(1, ideal.n() - ideal.size());
    return Math.min(
        Float.MAX_VALUE, HEAD_START + 1e4 * StrictMath.pow(terms * ideal.level(), dimension + 1));
  }

  @Override
  public Optional<Proof<ChowClass>> plan(Ideal ideal) {
    if (sections == null) {
      context.workers().spend(HEAD_START);
      sections = new Sections(context);
    }
    return sections.of(ideal);
  }

  /**
   * Finds c_SM of a statement. One with a part removed, or a boundary, may also be taken whole: its
   * sections then never meet what lies outside.
   */
  public static Findings run(Statement statement, Context context) {
    if (statement.isClosed()
        || statement.space() == Statement.Space.TORIC
        || !statement.general().isEmpty()
        || !suits(context.request())) {
      return Classes.run(statement, context);
    }
    return Race.first(
            context.workers(),
            List.of(
                new Race.Entrant<>(
                    () -> 1, w -> Optional.of(Classes.run(statement, context.with(w)))),
                new Race.Entrant<>(() -> 1, w -> byStrata(statement, context.with(w)))))
        .orElseThrow();
  }

  private static Optional<Findings> byStrata(Statement statement, Context context) {
    context.workers().spend(HEAD_START);
    Sections sections = new Sections(context);
    List<Proof<ChowClass>> parts = new ArrayList<>();
    for (Piece stratum : Piece.strata(statement, context.workers().deadline())) {
      Optional<Proof<ChowClass>> part =
          sections.of(stratum.projective() ? stratum : stratum.homogenised());
      if (part.isEmpty()) {
        return Optional.empty();
      }
      parts.add(part.get());
    }
    Proof<ChowClass> set =
        Proof.deriving(
            new PieceStep.Strata(parts.stream().map(Link::to).toList()),
            values -> parts.stream().map(values::of).reduce(ChowClass::plus).orElseThrow());
    return Optional.of(Classes.ofSet(statement, context, set));
  }
}
