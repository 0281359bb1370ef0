package org.certichern.prove.chi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.pieces.Search;
import org.certichern.pieces.moves.FiniteSets;
import org.certichern.pieces.moves.Move;
import org.certichern.pieces.proof.Citation;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Request;
import org.certichern.prove.critical.CriticalPoints;
import org.certichern.prove.csm.Classes;
import org.certichern.prove.segre.Evidence;
import org.certichern.work.Race;

/** The driver for the Euler characteristic alone. */
public final class EulerCharacteristic {
  private EulerCharacteristic() {}

  /**
   * Lets the routes take turns. The class of the whole set has as large a share as the pieces, so
   * input that suits floors and ceilings takes about twice their work at most.
   */
  public static Findings run(Statement statement, Context context) {
    List<Race.Entrant<Findings>> entrants = new ArrayList<>();
    if (suitsPieces(statement, context.request())) {
      entrants.add(new Race.Entrant<>(() -> 1, w -> byPieces(statement, context.with(w))));
    }
    CriticalPoints.entrant(statement, context).ifPresent(entrants::add);
    entrants.add(
        new Race.Entrant<>(() -> 1, w -> Optional.of(Classes.run(statement, context.with(w)))));
    return Race.first(context.workers(), entrants).orElseThrow();
  }

  /** Whoever names a method, or a way to draw trials, wants to see it work. */
  private static boolean suitsPieces(Statement statement, Request request) {
    return statement.general().isEmpty()
        && statement.space() != Statement.Space.TORIC
        && request.route() == Request.Route.AUTO
        && request.oracle() == null
        && (!request.quick() || request.sampling().equals(Request.Sampling.DEFAULT));
  }

  /** Proves the Euler characteristic chart by chart, or gives up if no move is left. */
  public static Optional<Findings> byPieces(Statement statement, Context context) {
    List<List<Integer>> charts = charts(statement);
    List<Piece> strata = Piece.strata(statement, context.workers().deadline());
    List<Piece> parts = new ArrayList<>();
    for (int chart = 0; chart < charts.size(); chart++) {
      for (Piece stratum : strata) {
        context.workers().check();
        parts.add(stratum.part(charts, chart));
      }
    }
    Search search = search(context);
    return search.prove(parts).map(all -> findings(statement, context, charts, search, all));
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

  private static List<List<Integer>> charts(Statement statement) {
    return statement.space() == Statement.Space.PROJECTIVE
        ? IntStream.rangeClosed(0, statement.n()).mapToObj(List::of).toList()
        : List.of(List.of());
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
