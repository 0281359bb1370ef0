package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Gives the value of a piece that a rule has built. See docs/proofs/pieces.md#links. */
final class Link {
  private static final List<String> FIELDS =
      List.of("step", "variables", "polynomials", "identities");

  private Link() {}

  static Value value(Step step, String field, Piece built) {
    return value(step, field, step.get(field), built);
  }

  /** Returns the sum of the values of a list of links, for at least one piece of one space. */
  static Value sum(Step step, String field, List<Piece> built) {
    List<Json> links = step.get(field).list(built.size());
    Value sum = Value.zero(built.get(0));
    for (int k = 0; k < built.size(); k++) {
      sum = sum.plus(1, value(step, field, links.get(k), built.get(k)));
    }
    return sum;
  }

  static void requireEmpty(Step step, String field, Json link, Piece built) {
    link.require(
        !link.has("step") && value(step, field, link, built).euler().signum() == 0,
        "the link does not show that its piece is empty");
  }

  static Value value(Step step, String field, Json link, Piece built) {
    Value value = check(step, field, link, built);
    step.noteMore(field.equals("csm") ? "homogenised" : field, value.euler());
    return value;
  }

  private static Value check(Step step, String field, Json link, Piece built) {
    if (built.size() == built.parameters()) {
      link.only(List.of());
      boolean point =
          built.equations().stream().allMatch(Polynomial::isZero)
              && built.inequations().stream().noneMatch(Polynomial::isZero);
      return Value.of(point ? BigInteger.ONE : BigInteger.ZERO);
    }
    if (!link.has("step")) {
      link.only(FIELDS.subList(2, 4));
      Identities identities = new Identities(link, built, built.with(List.of(), List.of()));
      link.require(identities.on(built).isEmpty(), "the piece is not shown to be empty");
      return Value.zero(built);
    }
    Value.OfPiece fact = cited(step, field, link.only(FIELDS).get("step"));
    link.require(
        fact.piece().projective() == built.projective(), "only one of the pieces is projective");
    link.require(
        fact.piece().parameters() <= built.parameters(), "the cited piece has more parameters");
    boolean alike =
        fact.piece().size() == built.size() && fact.piece().parameters() == built.parameters();
    link.require(
        alike || (link.has("variables") && !built.projective()),
        "the pieces differ in their number of variables");
    Piece cited = link.has("variables") ? renamed(link, fact.piece(), built) : fact.piece();
    Identities identities = new Identities(link, built, cited);
    link.require(identities.on(built).liesIn(cited), "the piece may not lie in the cited one");
    link.require(identities.on(cited).liesIn(built), "the cited piece may not lie in this one");
    return fact.value();
  }

  private static Value.OfPiece cited(Step step, String field, Json id) {
    if (!step.derives(id, Fact.Csm.class)) {
      return step.cite(field, id, Value.OfPiece.class);
    }
    Fact.Csm csm = step.cite(field, id, Fact.Csm.class);
    return new Value.OfPiece(Piece.of(csm.ideal()), new Value(csm.value().coefficients()));
  }

  private static Piece renamed(Json link, Piece cited, Piece built) {
    List<Json> indices = link.get("variables").list(cited.size());
    int[] targets = new int[cited.size()];
    Arrays.setAll(
        targets,
        k ->
            k < cited.parameters()
                ? indices.get(k).between(k, k)
                : built.coordinate(indices.get(k)));
    link.require(
        Arrays.stream(targets).distinct().count() == targets.length, "two variables become one");
    return cited.renamed(built.ring(), targets);
  }
}
