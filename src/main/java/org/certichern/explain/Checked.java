package org.certichern.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.certichern.certificate.Certificate;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.check.Verdict;

/** A step of the certificate, and what the checker derived from it. Equality is identity. */
final class Checked {
  private final Step step;
  private final Verdict.Step found;
  private final Map<String, Checked> all;

  private Checked(Step step, Verdict.Step found, Map<String, Checked> all) {
    this.step = step;
    this.found = found;
    this.all = all;
  }

  /** Returns the steps of an accepted certificate, in order. */
  static List<Checked> all(Certificate certificate, Verdict verdict) {
    Map<String, Checked> all = new LinkedHashMap<>();
    for (Certificate.Listed listed : certificate.steps()) {
      all.put(listed.id(), new Checked(listed.step(), verdict.steps().get(all.size()), all));
    }
    return List.copyOf(all.values());
  }

  Step step() {
    return step;
  }

  String rule() {
    return found.rule();
  }

  int n() {
    return found.n();
  }

  List<String> generators() {
    return found.generators();
  }

  /** Returns the step of the ideal that this one is about. */
  Checked ideal() {
    return find(found.ideal().orElseThrow());
  }

  /** Returns the piece that it writes out; other steps are about an ideal or the statement. */
  Optional<Piece.Written> piece() {
    return step instanceof PieceStep rule
        ? Optional.ofNullable(PieceSteps.piece(rule))
        : Optional.empty();
  }

  boolean isAboutIdeal() {
    return found.ideal().isPresent();
  }

  boolean isAffine() {
    return piece().filter(piece -> piece.space().equals("affine")).isPresent();
  }

  /** Returns the number of variables of its piece, or of its projective space. */
  int variables() {
    return piece().map(Piece.Written::variables).orElse(n() + 1);
  }

  /** Tells whether it derives a value of the claim. */
  boolean isGoal() {
    return step instanceof StatementStep
        || step instanceof PieceStep.Charts
        || step instanceof PieceStep.Strata;
  }

  /** Tells whether it is written as a step. Any other is a goal, an ideal or evidence. */
  boolean isNumbered() {
    return isGoal()
        ? step instanceof StatementStep.CriticalPoints
        : has("csm") || has("segre") || has("euler");
  }

  boolean isEvidence() {
    return !isNumbered() && !isGoal() && !(step instanceof IdealStep.Ideal);
  }

  /** Tells whether the checker noted numbers under this name; see {@link Verdict.Step}. */
  boolean has(String name) {
    return found.numbers().containsKey(name);
  }

  List<BigInteger> numbers(String name) {
    return found.numbers().getOrDefault(name, List.of());
  }

  BigInteger number(String name) {
    return numbers(name).get(0);
  }

  List<String> texts(String name) {
    return found.texts().getOrDefault(name, List.of());
  }

  /** Returns the step that one of this step's fields cites. */
  Checked cited(Node citation) {
    return find(((Certificate.Listed) citation).id());
  }

  List<Checked> cited(List<Node> citations) {
    return citations.stream().map(this::cited).toList();
  }

  /** Returns what each field cites. */
  Map<String, List<Checked>> citations() {
    Map<String, List<Checked>> cited = new LinkedHashMap<>();
    found.cites().forEach((field, ids) -> cited.put(field, ids.stream().map(this::find).toList()));
    return cited;
  }

  List<Checked> allCited() {
    List<Checked> cited = new ArrayList<>();
    citations().values().forEach(cited::addAll);
    return cited;
  }

  private Checked find(String id) {
    return Objects.requireNonNull(all.get(id));
  }
}
