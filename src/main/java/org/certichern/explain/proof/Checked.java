package org.certichern.explain.proof;

import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.certichern.certificate.Certificate;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.check.Verdict;
import org.jspecify.annotations.Nullable;

/** A step of the certificate, and what the checker derived from it. Equality is identity. */
public final class Checked {
  private final Step step;
  private final Verdict.Step found;
  private final Verdict verdict;
  private final Piece.@Nullable Written piece;
  private final Map<String, Checked> all;

  private Checked(Step step, Verdict.Step found, Verdict verdict, Map<String, Checked> all) {
    this.verdict = verdict;
    this.piece = step instanceof PieceStep ? piece(step) : null;
    this.step = step;
    this.found = found;
    this.all = all;
  }

  /** Returns the steps of an accepted certificate, in order. */
  public static List<Checked> all(Certificate certificate, Verdict verdict) {
    Map<String, Checked> all = new LinkedHashMap<>();
    for (Certificate.Listed listed : certificate.steps()) {
      all.put(
          listed.id(), new Checked(listed.step(), verdict.steps().get(all.size()), verdict, all));
    }
    return List.copyOf(all.values());
  }

  public Step step() {
    return step;
  }

  /**
   * Returns the key of its words: the rule's name, or for a namesake on a graph that after graph-.
   */
  public String rule() {
    boolean namesake =
        step instanceof GraphStep
            && List.of("floor", "ceiling", "degrees", "trials").contains(found.rule());
    return (namesake ? "graph-" : "") + found.rule();
  }

  public int n() {
    return found.n();
  }

  public List<String> generators() {
    return found.generators();
  }

  /** Returns the step of the ideal that this one is about. */
  public Checked ideal() {
    return find(found.ideal().orElseThrow());
  }

  /** Returns the piece that it writes out; other steps are about an ideal or the statement. */
  public Optional<Piece.Written> piece() {
    return Optional.ofNullable(piece);
  }

  private static Piece.@Nullable Written piece(Step step) {
    // Most rules for pieces have this component, though their interface does not say so.
    for (RecordComponent component : step.getClass().getRecordComponents()) {
      if (component.getType() == Piece.Written.class) {
        try {
          return (Piece.Written) component.getAccessor().invoke(step);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return null;
  }

  public boolean isAboutIdeal() {
    return found.ideal().isPresent();
  }

  /** Tells whether it is about a space with a grading that is not that of P^n. */
  public boolean isToric() {
    List<List<Integer>> grading = verdict.statement().grading();
    Object ambient =
        isAboutIdeal() && ideal().step instanceof IdealStep.Ideal rule ? rule.ambient() : "toric";
    return piece().isEmpty()
        && !(ambient instanceof List)
        && !grading.stream().allMatch(List.of(1)::equals);
  }

  /** Returns the degree of each variable of its space. */
  public List<List<Integer>> grading() {
    return isToric() ? verdict.statement().grading() : Collections.nCopies(variables(), List.of(1));
  }

  /** Returns a class that it derives, as a formula. That of a large product is not expanded. */
  public String formula(String name) {
    if (!isToric()) {
      return Notation.value(numbers(name));
    }
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    for (int k = 0; k < numbers(name).size(); k++) {
      terms.put(verdict.basis().get(k), numbers(name).get(k));
    }
    return has(name) ? Notation.value(terms) : "c(T W)";
  }

  public int parameters() {
    return piece().map(Piece.Written::parameters).orElse(0);
  }

  public boolean isAffine() {
    return piece().filter(piece -> piece.space().equals("affine")).isPresent();
  }

  /** Returns the number of variables of its piece, or of its space. */
  public int variables() {
    return piece()
        .map(Piece.Written::variables)
        .orElse(isToric() ? verdict.statement().variables().size() : n() + 1);
  }

  /** Tells whether it derives a value of the claim. */
  public boolean isGoal() {
    return step instanceof StatementStep
        || step instanceof PieceStep.Charts
        || step instanceof PieceStep.Strata
        || step instanceof GraphStep.Invariant;
  }

  /** Tells whether it is written as a step. Any other is a goal, an ideal or evidence. */
  public boolean isNumbered() {
    return isGoal()
        ? step instanceof StatementStep.CriticalPoints || step instanceof GraphStep.Invariant
        : has("csm") || has("segre") || has("euler");
  }

  public boolean isEvidence() {
    return !isNumbered() && !isGoal() && !(step instanceof IdealStep.Ideal);
  }

  /** Tells whether the checker noted numbers under this name; see {@link Verdict.Step}. */
  public boolean has(String name) {
    return found.numbers().containsKey(name);
  }

  public List<BigInteger> numbers(String name) {
    return found.numbers().getOrDefault(name, List.of());
  }

  public BigInteger number(String name) {
    return numbers(name).get(0);
  }

  public List<String> texts(String name) {
    return found.texts().getOrDefault(name, List.of());
  }

  /** Returns the step that one of this step's fields cites. */
  public Checked cited(Node citation) {
    return find(((Certificate.Listed) citation).id());
  }

  public List<Checked> cited(List<Node> citations) {
    return citations.stream().map(this::cited).toList();
  }

  /** Returns what each field cites. */
  public Map<String, List<Checked>> citations() {
    Map<String, List<Checked>> cited = new LinkedHashMap<>();
    found.cites().forEach((field, ids) -> cited.put(field, ids.stream().map(this::find).toList()));
    return cited;
  }

  public List<Checked> allCited() {
    List<Checked> cited = new ArrayList<>();
    citations().values().forEach(cited::addAll);
    return cited;
  }

  private Checked find(String id) {
    return Objects.requireNonNull(all.get(id));
  }
}
