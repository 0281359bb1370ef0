package org.certichern.corpus.solve;

import java.util.stream.Collectors;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Values;

/**
 * What a solver made of a case.
 *
 * @param grade the grade against the case's expected values
 * @param values what the solver computed
 * @param status as the checker gave it; empty for another tool, whose word does not count
 * @param detail the reason for the grade, for people; may be empty
 */
public record Answer(Grade grade, Values values, String status, String detail) {
  private static final int MAX_DETAIL = 1000;

  public Answer {
    detail = detail.length() > MAX_DETAIL ? detail.substring(0, MAX_DETAIL) + "..." : detail;
  }

  /** Returns an answer without values. */
  public static Answer none(Grade grade, String detail) {
    return new Answer(grade, Values.NONE, "", detail);
  }

  /** Grades a checked result, which must prove every expected value. */
  static Answer checked(Case item, Result result) {
    Values values = new Values(result.claim());
    Answer answer = compared(item, values, result.status().label());
    Values lacking = item.expected().absentFrom(values);
    if (answer.grade == Grade.WRONG) {
      return answer;
    }
    if (!lacking.isEmpty()) {
      return answer.regraded(Grade.NO_ANSWER, "the certificate has no " + lacking.json().keySet());
    }
    if (result.status() == Status.PROVED) {
      return answer;
    }
    String reasons = result.warnings().stream().map(w -> "; " + w).collect(Collectors.joining());
    return answer.regraded(Grade.UNPROVED, "only " + answer.status + reasons);
  }

  /** Grades another tool on those of the expected values that it gives. */
  public static Answer claimed(Case item, Values values) {
    Answer answer = compared(item, values, "");
    return answer.grade == Grade.RIGHT && values.sharedWith(item.expected()).isEmpty()
        ? answer.regraded(Grade.NO_ANSWER, "gave none of " + item.expected().json().keySet())
        : answer;
  }

  private static Answer compared(Case item, Values values, String status) {
    Values wrong = values.contradicting(item.expected());
    if (!wrong.isEmpty()) {
      String detail = "got " + wrong + "; expected " + item.expected().sharedWith(wrong);
      return new Answer(Grade.WRONG, values, status, detail);
    }
    return new Answer(item.expected().isEmpty() ? Grade.ANSWERED : Grade.RIGHT, values, status, "");
  }

  public Answer regraded(Grade other, String reason) {
    return new Answer(other, values, status, reason);
  }
}
