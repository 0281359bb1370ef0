package org.certichern.corpus.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.markup.Plain;

/**
 * A case and how it went, as reports show it.
 *
 * @param certificate its path from the run's folder; empty if there is none
 * @param copies the number of results for the case: 0 if it has not run, several after a merge
 */
public record Row(Case item, Answer answer, long micros, String certificate, int copies) {
  static Row of(Case item, Optional<Outcome> found) {
    if (item.broken()) {
      return refused(item, item.error());
    }
    if (found.isEmpty()) {
      return new Row(item, Answer.none(Grade.MISSING, "it has no result yet"), 0, "", 0);
    }
    Outcome outcome = found.get();
    String path =
        outcome.certificate().isEmpty()
            ? ""
            : RunFolder.CERTIFICATES + "/" + item.certificateName();
    return new Row(item, outcome.answer(), outcome.micros(), path, outcome.copies());
  }

  /** Returns the row of a line that is no case. */
  public static Row refused(Case item, String reason) {
    return new Row(item, Answer.none(Grade.BAD_INPUT, reason), 0, "", 0);
  }

  public Grade grade() {
    return answer.grade();
  }

  /** Returns a time in seconds, to the millisecond. */
  public static BigDecimal seconds(long micros) {
    return BigDecimal.valueOf(micros, 6).setScale(3, RoundingMode.HALF_UP);
  }

  /** Returns one line that is safe for a terminal: the place, the id, the grade and its reason. */
  @Override
  public String toString() {
    String name = item.broken() ? "" : item.id() + ": ";
    String reason = answer.detail().isEmpty() ? "" : ": " + answer.detail();
    return Plain.printable(item.place() + ": " + name + grade().label() + reason);
  }
}
