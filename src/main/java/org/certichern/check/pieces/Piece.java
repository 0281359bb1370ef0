package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Fact;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;

/**
 * The set where all equations vanish and no inequation does. Every member is normal.
 *
 * @param parameters so many first variables are no coordinates, but independent transcendentals
 */
record Piece(
    Ring ring,
    boolean projective,
    int parameters,
    List<Polynomial> equations,
    List<Polynomial> inequations) {
  Piece {
    equations = equations.stream().map(Order.GRADED::normal).toList();
    inequations = inequations.stream().map(Order.GRADED::normal).toList();
  }

  /** Reads the piece of a step, which may have these further fields. */
  static Piece of(Step step, String... fields) {
    List<String> all = new ArrayList<>(List.of(fields));
    all.add(step.has("ideal") ? "ideal" : "piece");
    step.fields(all.toArray(new String[0]));
    return step.has("ideal") ? of(step.ideal()) : read(step.get("piece"), step.budget);
  }

  static Piece of(Ideal ideal) {
    return new Piece(ideal.projective().ring, true, 0, ideal.generators, List.of());
  }

  private static Piece read(Json json, Budget budget) {
    json.only(List.of("variables", "equations", "inequations", "space", "parameters"));
    Ring ring = Ring.projective(json.get("variables").atLeast(1) - 1, budget);
    boolean projective = json.get("space").string().equals("projective");
    json.require(projective || json.get("space").string().equals("affine"), "unknown space");
    int parameters =
        json.has("parameters") ? json.get("parameters").index(projective ? 1 : ring.size()) : 0;
    Piece space = new Piece(ring, projective, parameters, List.of(), List.of());
    return space.with(
        json.get("equations").list().stream().map(space::member).toList(),
        json.get("inequations").list().stream().map(space::member).toList());
  }

  /** Reads a polynomial that has a zero set in this piece's space. */
  Polynomial member(Json text) {
    Polynomial f = ring.polynomial(text);
    text.require(!projective || f.isHomogeneous(), "the polynomial is not homogeneous");
    return f;
  }

  /** Returns the number of variables. */
  int size() {
    return ring.size();
  }

  List<Polynomial> members() {
    return Ideal.join(equations, inequations);
  }

  Piece with(List<Polynomial> newEquations, List<Polynomial> newInequations) {
    return new Piece(ring, projective, parameters, newEquations, newInequations);
  }

  Piece andZero(List<Polynomial> more) {
    return with(Ideal.join(equations, more), inequations);
  }

  Piece andNonzero(List<Polynomial> more) {
    return with(equations, Ideal.join(inequations, more));
  }

  static List<Polynomial> without(List<Polynomial> list, int index) {
    return Ideal.join(list.subList(0, index), list.subList(index + 1, list.size()));
  }

  /** Applies a function, with values in some ring, to each member. */
  Piece map(Ring target, UnaryOperator<Polynomial> function) {
    return new Piece(
        target,
        projective,
        parameters,
        equations.stream().map(function).toList(),
        inequations.stream().map(function).toList());
  }

  /** Sets some variables to 0 and others to 1, and drops both. */
  Piece restricted(IntPredicate zero, IntPredicate one) {
    int[] targets = new int[size()];
    int count = 0;
    for (int k = 0; k < size(); k++) {
      targets[k] = zero.test(k) ? Terms.ZERO : one.test(k) ? Terms.ONE : count++;
    }
    return renamed(Ring.projective(count - 1, ring.budget), targets);
  }

  Piece renamed(Ring target, int[] targets) {
    return map(target, f -> Terms.renamed(f, target, targets));
  }

  /** Drops a variable, which must occur in no member. */
  Piece dropped(int variable) {
    require(Terms.lack(members(), variable), "the variable occurs in another member");

    return restricted(k -> k == variable, k -> false);
  }

  /** Returns an affine piece as a projective one, on which a new last variable is not zero. */
  Piece homogenised() {
    Ring larger = Ring.projective(size(), ring.budget);
    Piece forms = map(larger, f -> Terms.homogenised(f, larger));
    return new Piece(larger, true, 0, forms.equations, forms.inequations)
        .andNonzero(List.of(larger.variable(size())));
  }

  Piece affine() {
    require(!projective, "the piece is not affine");
    return this;
  }

  Piece withoutParameters() {
    require(parameters == 0, "the piece has parameters");
    return this;
  }

  /** Reads the index of a variable that is no parameter. */
  int coordinate(Json index) {
    return index.between(parameters, size() - 1);
  }

  /** Records the value of the step's piece. */
  void derive(Step step, Value value) {
    long words = value.numbers().stream().mapToLong(step.budget::words).sum();
    step.budget.spend(words);
    step.budget.keep(64 * words);
    step.derive(new Value.OfPiece(this, value));
    if (step.has("ideal")) {
      step.derive(new Fact.Csm(step.ideal(), Chow.of(ring.space, value.numbers())));
    }
    step.note(projective ? "csm" : "euler", value.numbers());
  }
}
