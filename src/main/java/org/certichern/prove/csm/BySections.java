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
import org.certichern.degrees.Codimension;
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

  /** Above this dimension, the sections of a closed set have too many parameters to finish. */
  private static final int HIGHEST_DIMENSION = 4;

  /** On a surface whose equations have so many terms, both routes are about as good. */
  private static final double SPARSE = 6;

  private static final double MOST_ODDS = 3;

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

  /**
   * Says how many times less likely than floors and ceilings the sections are to finish first. Each
   * dimension adds parameters, and a projection that squares the size of the polynomials.
   */
  private static double handicap(Piece piece, int dimension) {
    if (piece.members().stream().allMatch(f -> f.degree() <= 1)) {
      return 1 / MOST_ODDS;
    }
    double terms = piece.members().stream().mapToInt(Polynomial::size).max().orElse(1);
    return Math.max(1 / MOST_ODDS, Math.scalb(terms / SPARSE, dimension - 2));
  }

  @Override
  public double cost(Ideal ideal) {
    if (!ideal.space().isProjective()
        || !suits(context.request())
        || context.request().goal() == Request.Goal.CHI
        || ideal.n() - ideal.size() > HIGHEST_DIMENSION) {
      return Double.POSITIVE_INFINITY;
    }
    int dimension =
        ideal.size() == 1
            ? ideal.n() - 1
            : ideal.n()
                - Codimension.uncut(ideal, context.random(ideal, "dimension"), context.workers())
                    .value();
    return dimension > HIGHEST_DIMENSION
        ? Double.POSITIVE_INFINITY
        : handicap(Piece.of(ideal), dimension) * OverSmoothPart.estimate(ideal);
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
    List<Piece> strata = Piece.strata(statement, context.workers().deadline());
    int dimension = Math.max(0, statement.n() - statement.equations().size());
    double share = 1 / Math.min(2 * MOST_ODDS, handicap(strata.get(strata.size() - 1), dimension));
    return Race.first(
            context.workers(),
            List.of(
                new Race.Entrant<>(
                    () -> 1, w -> Optional.of(Classes.run(statement, context.with(w)))),
                new Race.Entrant<>(() -> share, w -> byStrata(statement, strata, context.with(w)))))
        .orElseThrow();
  }

  static Optional<Findings> byStrata(Statement statement, List<Piece> strata, Context context) {
    context.workers().spend(HEAD_START);
    Sections sections = new Sections(context);
    List<Proof<ChowClass>> parts = new ArrayList<>();
    for (Piece stratum : strata) {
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
