package org.certichern.corpus.solve;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.certichern.Invariant;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.Value;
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

  /** Grades the results of a case, which must together prove every expected value. */
  static Answer checked(Case item, List<Result> results) {
    Map<Invariant, Value> all = new EnumMap<>(Invariant.class);
    results.forEach(result -> all.putAll(result.values()));
    Values values = new Values(all);
    Status weakest =
        results.stream().map(Result::status).max(Comparator.naturalOrder()).orElseThrow();
    Answer answer = compared(item, values, weakest.label());
    Values lacking = item.expected().absentFrom(values);
    if (answer.grade == Grade.WRONG) {
      return answer;
    }
    if (!lacking.isEmpty()) {
      return answer.regraded(Grade.NO_ANSWER, "the certificate has no " + lacking.json().keySet());
    }
    if (weakest == Status.PROVED) {
      return answer;
    }
    String reasons =
        results.stream()
            .flatMap(result -> result.warnings().stream())
            .map(w -> "; " + w)
            .collect(Collectors.joining());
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
