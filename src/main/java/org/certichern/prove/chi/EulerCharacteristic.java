package org.certichern.prove.chi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.pieces.Search;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.moves.FiniteSets;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.proof.Citation;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.critical.CriticalPoints;
import org.certichern.prove.csm.BySections;
import org.certichern.prove.csm.Classes;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.Space;
import org.certichern.work.Race;

/** The driver for the Euler characteristic alone. */
public final class EulerCharacteristic {
  /** The parts of a set in more charts than this take too long even to write down. */
  private static final int MOST_CHARTS = 2000;

  private static final double ODDS = 3;
  private static final double HOPELESS = 1000;
  private static final int FEW_TERMS = 5;

  /** The other routes settle most sets soon, so a core first sits out this much work. */
  private static final long HEAD_START = 1_500_000_000;

  /** The pieces settle most sparse sets within this much work. */
  private static final long PATIENCE = 4_000_000_000L;

  private EulerCharacteristic() {}

  /** Lets the routes take turns, until one has a proof. */
  public static Findings run(Statement statement, Context context) {
    List<Race.Entrant<Findings>> entrants = new ArrayList<>();
    BooleanSupplier promising = () -> false;
    if (statement.general().isEmpty()
        && BySections.suits(context.request())
        && hasFewCharts(statement)) {
      // Dense input soon looks hopeless to the pieces, and they give way.
      boolean sparse = isSparse(statement);
      AtomicReference<Search> running = new AtomicReference<>();
      BooleanSupplier hopeless = () -> running.get() != null && running.get().outlook() > HOPELESS;
      promising =
          () ->
              sparse
                  && !hopeless.getAsBoolean()
                  && (running.get() == null || running.get().work() < PATIENCE);
      entrants.add(
          new Race.Entrant<>(
              () -> hopeless.getAsBoolean() ? 1 / ODDS : sparse ? ODDS : 1,
              workers -> {
                Context own = context.with(workers);
                return byPieces(statement, own, running.updateAndGet(unused -> search(own)));
              }));
      entrants.add(
          new Race.Entrant<>(
              () -> !sparse || hopeless.getAsBoolean() ? ODDS : 0,
              workers -> aroundCore(statement, context.with(workers))));
    }

    CriticalPoints.entrant(statement, context, promising).ifPresent(entrants::add);
    entrants.add(
        new Race.Entrant<>(() -> 1, w -> Optional.of(Classes.run(statement, context.with(w)))));
    return Race.first(context.workers(), entrants).orElseThrow();
  }

  /** Tells whether a set is of a kind on which floors and ceilings seldom finish first. */
  private static boolean isSparse(Statement statement) {
    List<Polynomial> equations =
        statement.equations().stream().map(RationalPolynomial::numerator).toList();
    Stream<Polynomial> removed =
        statement.minus().stream()
            .flatMap(product -> product.factors().stream())
            .map(RationalPolynomial::numerator);
    return (equations.size() > 1 && equations.stream().allMatch(f -> f.size() <= FEW_TERMS))
        || Stream.concat(equations.stream(), removed)
            .allMatch(f -> Arrays.stream(Polynomials.degrees(f)).allMatch(degree -> degree <= 1));
  }

  /** Proves the Euler characteristic chart by chart, or gives up if no move is left. */
  static Optional<Findings> byPieces(Statement statement, Context context, Search search) {
    List<List<Integer>> charts = charts(statement);
    return search
        .prove(parts(statement, context, charts))
        .map(all -> findings(statement, context, charts, search, all));
  }

  /** The same, after the opening of {@link Core}. Gives up at once if that does not apply. */
  static Optional<Findings> aroundCore(Statement statement, Context context) {
    context.workers().spend(HEAD_START);
    return new Core(context)
        .opening(parts(statement, context, charts(statement)))
        .flatMap(
            opening -> {
              Search search = search(context);
              opening.forEach(search::prescribe);
              return byPieces(statement, context, search);
            });
  }

  private static List<Piece> parts(
      Statement statement, Context context, List<List<Integer>> charts) {
    List<Piece> strata = Piece.strata(statement, context.workers().deadline());
    List<Piece> parts = new ArrayList<>();
    for (int chart = 0; chart < charts.size(); chart++) {
      for (Piece stratum : strata) {
        context.workers().check();
        parts.add(stratum.part(charts, chart));
      }
    }
    return parts;
  }

  /** Returns a search that also counts finite sets, and hands pieces over to classes. */
  public static Search search(Context context) {
    return new Search(
        context.workers(),
        piece -> {
          List<Move> moves = new ArrayList<>();
          FiniteSets.move(piece, Evidence::derivation).ifPresent(moves::add);
          FromClass.move(piece, context).ifPresent(moves::add);
          return moves;
        },
        (done, open) -> context.progress().report("pieces", done, done + open));
  }

  private static boolean hasFewCharts(Statement statement) {
    Space space = statement.ambient();
    double charts = 1;
    for (int group = 0; group < space.groups().size(); group++) {
      charts *= space.vertices(group).size();
    }
    return charts <= MOST_CHARTS;
  }

  /** Returns the vertices of the space: one from each of its factors. */
  private static List<List<Integer>> charts(Statement statement) {
    List<List<Integer>> charts = List.of(List.of());
    if (statement.space() == Statement.Space.AFFINE || statement.space() == Statement.Space.TORUS) {
      return charts;
    }
    Space space = statement.ambient();
    for (int group = 0; group < space.groups().size(); group++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> chart : charts) {
        for (List<Integer> vertex : space.vertices(group)) {
          longer.add(Stream.concat(chart.stream(), vertex.stream()).sorted().toList());
        }
      }
      charts = longer;
    }
    return charts;
  }

  private static Findings findings(
      Statement statement,
      Context context,
      List<List<Integer>> charts,
      Search search,
      List<Citation> parts) {
    BigInteger euler =
        parts.stream().map(search.settled()::value).reduce(BigInteger.ZERO, BigInteger::add);
    PieceStep.Charts root =
        new PieceStep.Charts(charts, parts.stream().map(search.settled()::link).toList());
    return new Findings(statement, context, List.of(root), values -> Map.of("euler", euler));
  }
}
