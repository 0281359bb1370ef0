package org.certichern.corpus.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.certichern.corpus.run.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedAnswerTest {
  /** A tilde stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"euler": 1, "status": "anything"}                 | RIGHT
          banner~{ not JSON~  {~"euler": 1~}~{"log": 2}~bye  | RIGHT
          {"euler": 2}~{"euler": 1}                          | RIGHT
          log~{"euler": 1, "parts": [~{"euler": 2}]}         | RIGHT
          {"euler": 1}~{"euler": 2}                          | WRONG
          {"euler": 18446744073709551617}                    | WRONG
          {"segre": [0, 1]}                                  | NO_ANSWER
          {"euler": "1"}                                     | NO_ANSWER
          {"euler": null}                                    | NO_ANSWER
          {"euler": 1                                        | NO_ANSWER
          1                                                  | NO_ANSWER
          """)
  void gradesTheLastAnswer(String output, Grade grade) {
    assertEquals(grade, PrintedAnswer.grade(Samples.item("a"), output.replace('~', '\n')).grade());
  }
}
