package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;

/** Projects a piece along a variable. See docs/proofs/pieces.md#projecting-along-a-variable. */
public final class CoverRule {
  private final Piece piece;
  private final int x;
  private final int index;
  private final Polynomial f;
  private final int degree;

  /** The leading coefficient of f, as a list of one. */
  private final List<Polynomial> leading;

  /** The piece without f. */
  private final Piece rest;

  private CoverRule(Step step, Piece piece) {
    this.index = step.get("equation").index(piece.equations().size());
    this.piece = piece;
    this.x = piece.affine().coordinate(step.get("variable"));
    this.f = piece.equations().get(index);
    this.degree = Terms.degree(f, x);
    this.leading = List.of(Terms.coefficient(f, x, degree));
    this.rest = piece.with(Piece.without(piece.equations(), index), piece.inequations());
    require(degree >= 1, "the equation does not have the variable");
  }

  public static void solve(Step step) {
    new CoverRule(step, Piece.of(step, "variable", "equation", "leading", "base")).graph(step);
  }

  public static void check(Step step) {
    new CoverRule(
            step,
            Piece.of(
                step,
                "variable",
                "equation",
                "leading",
                "base",
                step.has("simple") ? "simple" : "multiple"))
        .sheets(step);
  }

  public static void commonRoots(Step step) {
    new CoverRule(step, Piece.of(step, "variable", "equation", "other", "leading", "parts"))
        .byCommonDivisor(step);
  }

  private void graph(Step step) {
    require(degree == 1, "the equation is not linear in the variable");
    Link.requireEmpty(step, "leading", step.get("leading"), piece.andZero(leading));
    Piece base = rest.map(piece.ring(), this::atRoot).andNonzero(leading).dropped(x);
    piece.derive(step, Link.value(step, "base", base));
  }

  /** Returns {@code l^d g(-b/l)}, by Horner's scheme. */
  private Polynomial atRoot(Polynomial g) {
    int d = Terms.degree(g, x);
    if (d == 0) {
      return g;
    }
    Polynomial numerator = Terms.coefficient(f, x, 0).negate();
    Polynomial value = Terms.coefficient(g, x, d);
    Polynomial scale = piece.ring().one();
    for (int e = d - 1; e >= 0; e--) {
      scale = scale.times(leading.get(0));
      Sum next = new Sum(piece.ring()).addProduct(value, numerator);
      value = next.addProduct(scale, Terms.coefficient(g, x, e)).total();
    }
    return value;
  }

  private void sheets(Step step) {
    Link.requireEmpty(step, "leading", step.get("leading"), rest.andZero(leading).dropped(x));
    Value base = Link.value(step, "base", rest.dropped(x));
    Value value = base.plus(degree - 1, base);
    if (step.has("simple")) {
      Link.requireEmpty(
          step, "simple", step.get("simple"), piece.andZero(List.of(f.derivative(x))));
    } else {
      value = value.plus(-1, multipleRoots(step));
    }
    step.note("sheets", degree);
    piece.derive(step, value);
  }

  private Value multipleRoots(Step step) {
    Value value = Value.zero(piece);
    List<Json> links = step.get("multiple").list();
    require(links.size() < degree, "there are more links than multiplicities");
    require(degree == 1 || !links.isEmpty(), "multiple roots are not ruled out");
    List<Polynomial> s = new Subresultants(f, f.derivative(x), x).principal(links.size());
    for (int j = 0; j < links.size(); j++) {
      Piece multiple = rest.andZero(s.subList(0, j + 1)).dropped(x);
      if (j == links.size() - 1 && j < degree - 2) {
        Link.requireEmpty(step, "multiple", links.get(j), multiple);
      } else {
        value = value.plus(1, Link.value(step, "multiple", links.get(j), multiple));
      }
    }
    return value;
  }

  private void byCommonDivisor(Step step) {
    int other = step.get("other").index(piece.equations().size());
    Polynomial g = piece.equations().get(other);
    int q = Terms.degree(g, x);
    require(!g.isZero() && q < degree, "the other equation is zero, or not of lower degree");
    Link.requireEmpty(step, "leading", step.get("leading"), piece.andZero(leading));
    Piece others =
        rest.with(
                Piece.without(rest.equations(), other < index ? other : other - 1),
                rest.inequations())
            .andNonzero(leading);
    Subresultants chain = new Subresultants(f, g, x);
    List<Polynomial> s = chain.principal(q + 1);
    List<Piece> parts = new ArrayList<>();
    for (int j = 1; j <= q; j++) {
      if (!s.get(j).isZero()) {
        Piece part = others.andZero(s.subList(0, j)).andZero(List.of(chain.get(j)));
        parts.add(part.andNonzero(List.of(s.get(j))));
      }
    }
    parts.add(others.andZero(s).andZero(List.of(f)));
    piece.derive(step, Link.sum(step, "parts", parts));
  }
}
