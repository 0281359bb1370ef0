package org.certichern.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.certichern.check.report.Description;

/**
 * What the checker found. After {@code REJECTED} or {@code LIMIT} only the status and the message
 * say anything: the statement has no space and no variables, and the rest is empty.
 *
 * @param message one line; a refusal names the step, the rule and the condition
 * @param claim the claim's fields, in the order of docs/format.md; a number is a list of one
 * @param paperBound the paper's failure bound, {@code a/b} or {@code 1}, if a step is trials
 * @param sharpBound the sharper failure bound, likewise
 * @param steps the steps, in order
 * @param basis in a toric space, the monomials that occur, such as {@code h1*h2^2}, of which a
 *     class lists the coefficients; otherwise empty
 * @param bounds for a number that is not settled, the interval that the claim gives it; the entries
 *     of a list have keys such as {@code polar[0]}
 */
public record Verdict(
    Status status,
    String message,
    Statement statement,
    Map<String, List<BigInteger>> claim,
    Optional<String> paperBound,
    Optional<String> sharpBound,
    List<Step> steps,
    List<String> basis,
    Map<String, Interval> bounds) {

  /** Makes a verdict with no basis and no bounds. */
  public Verdict(
      Status status,
      String message,
      Statement statement,
      Map<String, List<BigInteger>> claim,
      Optional<String> paperBound,
      Optional<String> sharpBound,
      List<Step> steps) {
    this(status, message, statement, claim, paperBound, sharpBound, steps, List.of(), Map.of());
  }

  /** The integers from one end to the other, both included. An empty end is open. */
  public record Interval(Optional<BigInteger> low, Optional<BigInteger> high) {}

  /** See docs/format.md#verdict. */
  public enum Status {
    PROVED,
    PROBABLE,
    UNVERIFIED,
    REJECTED,
    LIMIT;

    /** Returns the verdict's name in docs/format.md. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The statement, as the certificate has it. A key that it lacks has an empty list. */
  public record Statement(
      String space,
      List<String> variables,
      List<String> ideal,
      List<String> minus,
      List<List<Integer>> grading,
      List<Integer> ample,
      List<List<Integer>> general,
      List<String> in,
      List<String> point) {
    /** Makes a statement with only the keys of format 1. */
    public Statement(String space, List<String> variables, List<String> ideal, List<String> minus) {
      this(space, variables, ideal, minus, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** Returns the dimension of the space. */
    public int n() {
      return variables.size()
          - (space.equals("projective") ? 1 : grading.isEmpty() ? 0 : grading.get(0).size());
    }

    /** Names the space for people, such as {@code P^2}. */
    public String ambient() {
      return Description.ambient(this);
    }

    /** Returns text with each letter that could pass for something else as its code point. */
    public static String shown(String text) {
      return Description.escaped(text);
    }
  }

  /**
   * A checked step, and what it derived. Each map has only the keys that apply to the rule.
   *
   * @param cites for each field that cites, the ids in it
   * @param ideal the id of the ideal step that the derived fact is about; its own id for an ideal
   *     step; empty for the rules {@code set} and {@code scheme}
   * @param n the dimension of the ambient projective space
   * @param generators those of that ideal, in {@code x0..xn}
   * @param numbers a number is a list of one. Facts: {@code level}, {@code lower}, {@code upper},
   *     {@code degrees} (the projective degrees), {@code segre}, {@code csm}, {@code codimension},
   *     {@code size} (a rank). Fields: {@code dimension}, {@code prime}, <code>generator</code>,
   *     {@code variable}, {@code pair}, {@code scaled}, {@code powers}, {@code open} (indices left
   *     to trials). Sizes: {@code points}, {@code rounds}, {@code rows}, {@code derived}
   *     (polynomials), {@code components}, {@code minors}, {@code trials}
   * @param texts as written: {@code relations}, {@code forms}, {@code cuts}, {@code factors},
   *     {@code factor}, {@code form}, {@code gives}, {@code method}
   */
  public record Step(
      String id,
      String rule,
      Map<String, List<String>> cites,
      Optional<String> ideal,
      int n,
      List<String> generators,
      Map<String, List<BigInteger>> numbers,
      Map<String, List<String>> texts) {}

  static Verdict refusal(Status status, String message) {
    Statement none = new Statement("", List.of(), List.of(), List.of());
    return new Verdict(
        status, message, none, Map.of(), Optional.empty(), Optional.empty(), List.of());
  }

  /** Returns the non-zero terms of a class of the claim, by monomials such as {@code h^2}. */
  public Map<String, BigInteger> terms(String key) {
    return Description.terms(basis, claim.getOrDefault(key, List.of()));
  }

  /** Returns 0 for a proof, 1 for a rejection, 4 at a limit, and otherwise 3. */
  public int exitCode() {
    return switch (status) {
      case PROVED -> 0;
      case REJECTED -> 1;
      case PROBABLE, UNVERIFIED -> 3;
      case LIMIT -> 4;
    };
  }

  /** Returns the statement, the claim and the status for people, as whole lines. */
  public String describe() {
    return Description.of(this);
  }
}
