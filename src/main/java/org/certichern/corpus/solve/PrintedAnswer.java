package org.certichern.corpus.solve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Values;

/** Finds our JSON keys in another program's output, among its banners and logs. */
public final class PrintedAnswer {
  private static final Pattern OPENING = Pattern.compile("(?m)^[ \\t]*+\\{");
  private static final ObjectReader READER =
      Codec.JSON.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private PrintedAnswer() {}

  /** Grades the last JSON object that starts a line and holds an invariant. */
  public static Answer grade(Case item, String output) {
    Answer answer =
        Answer.none(Grade.NO_ANSWER, "printed no JSON object with a key such as \"csm\"");
    char[] text = output.toCharArray();
    Matcher opening = OPENING.matcher(output);
    int from = 0;
    while (opening.find(from)) {
      int start = opening.end() - 1;
      try (JsonParser parser = Codec.JSON.createParser(text, start, text.length - start)) {
        try {
          Values values = Values.among(READER.readTree(parser));
          answer = values.isEmpty() ? answer : Answer.claimed(item, values);
        } catch (BadInputException e) {
          answer = Answer.none(Grade.NO_ANSWER, "in its output, " + e.getMessage());
        }
        // An object inside this one is no answer of its own.
        from = start + (int) parser.currentLocation().getCharOffset();
      } catch (IOException notJson) {
        from = start + 1;
      }
    }
    return answer;
  }
}
