package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Statement;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/**
 * The rules that pass between affine and projective pieces, and from pieces to the statement. See
 * docs/proofs/pieces.md#charts.
 */
public final class ChartsRule {
  private ChartsRule() {}

  public static void fromClass(Step step) {
    Piece piece = Piece.of(step, "csm").affine().withoutParameters();
    piece.derive(step, Value.of(Link.value(step, "csm", piece.homogenised()).euler()));
  }

  public static void charts(Step step) {
    step.fields("charts", "parts");
    List<Piece> strata = strata(step.statement);
    boolean affine = !strata.get(0).projective();
    BigInteger euler =
        sum(
            step,
            "parts",
            step.json,
            strata,
            affine ? List.of(List.of()) : step.statement.ring.space.vertices());
    step.note("euler", euler);
    step.claim.euler(euler);
  }

  public static void strata(Step step) {
    step.fields("parts");
    require(!step.statement.isToric(), "the space is toric");
    List<Piece> strata =
        strata(step.statement).stream().map(s -> s.projective() ? s : s.homogenised()).toList();
    Value sum = Link.sum(step, "parts", strata);
    step.note("csm", sum.numbers());
    step.claim.set(Chow.of(step.statement.ring.space, sum.numbers()));
  }

  private static List<Piece> strata(Statement statement) {
    require(statement.general.isEmpty(), "the statement has a general form");
    String space = statement.written.space();
    Ring ring = Ring.projective(statement.written.variables().size() - 1, statement.ring.budget);
    List<Polynomial> torus =
        IntStream.range(0, space.equals("torus") ? ring.size() : 0)
            .mapToObj(ring::variable)
            .toList();
    Piece closed = new Piece(ring, statement.isComplete(), 0, statement.equations(), List.of());
    List<List<Polynomial>> removed = statement.removed();
    List<Piece> strata = new ArrayList<>();
    for (int i = 0; i < removed.size(); i++) {
      closed = i == 0 ? closed : closed.andZero(List.of(Terms.product(ring, removed.get(i - 1))));
      strata.add(closed.andNonzero(removed.get(i)).andNonzero(torus));
    }
    return strata.isEmpty() ? List.of(closed.andNonzero(torus)) : strata;
  }

  /** Returns the vertices of a piece's projective space. */
  static List<List<Integer>> singletons(Piece piece) {
    return IntStream.range(piece.parameters(), piece.size()).mapToObj(List::of).toList();
  }

  /**
   * Adds up the parts of some pieces in the charts of their space, which has these vertices.
   *
   * @param json has the charts and the links; it is the step, or lies in the named field of it
   */
  static BigInteger sum(
      Step step, String field, Json json, List<Piece> pieces, List<List<Integer>> vertices) {
    List<List<Integer>> charts = new ArrayList<>();
    for (Json chart : json.get("charts").list(vertices.size())) {
      charts.add(chart.list().stream().map(k -> k.index(pieces.get(0).size())).toList());
    }
    json.require(new HashSet<>(charts).containsAll(vertices), "a vertex has no chart");
    List<Json> links = json.get("parts").list();
    json.require(
        links.size() == (long) charts.size() * pieces.size(), "the parts are not all linked");
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < links.size(); k++) {
      int chart = k / pieces.size();
      Piece part = part(pieces.get(k % pieces.size()), charts.get(chart), charts.subList(0, chart));
      sum = sum.add(Link.value(step, field, links.get(k), part).euler());
    }
    return sum;
  }

  private static Piece part(Piece piece, List<Integer> vertex, List<List<Integer>> earlier) {
    Ring ring = piece.ring();
    Set<Integer> zero = new HashSet<>();
    List<Polynomial> equations = new ArrayList<>(piece.equations());
    for (List<Integer> other : earlier) {
      ring.budget.spend((long) other.size() * vertex.size());
      List<Integer> outside = other.stream().filter(k -> !vertex.contains(k)).toList();
      if (outside.size() == 1) {
        zero.addAll(outside);
      } else {
        equations.add(Terms.product(ring, outside.stream().map(ring::variable).toList()));
      }
    }
    return new Piece(ring, false, piece.parameters(), equations, piece.inequations())
        .restricted(zero::contains, vertex::contains);
  }
}
