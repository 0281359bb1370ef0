package org.certichern.input.dialect.plain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Formula;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/**
 * The JSON form: a case of a collection, the statement of a certificate, or a whole certificate.
 */
public final class JsonReader {
  private static final Set<String> REMARKS =
      Set.of(
          "group",
          "tags",
          "expected",
          "source",
          "note",
          "name",
          "title",
          "comment",
          "description",
          "$schema");
  private static final Set<String> CERTIFICATE =
      Set.of("format", "version", "claim", "steps", "record");

  /** Some programs write every number with a point. */
  private static final Pattern WHOLE = Pattern.compile("\\.0++$");

  private static final List<String> NUMBERS =
      List.of("grading", "ample", "rays", "cones", "general", "point");

  /** A string, where its contents start, and whether it is written without escapes. */
  private record Text(String value, int offset, boolean verbatim) {}

  private record Case(Map<String, List<Text>> fields, int offset) {
    List<Text> get(String key) {
      return fields.getOrDefault(key, List.of());
    }
  }

  private final Draft draft;
  private final String text;

  public JsonReader(Draft draft) {
    this.draft = draft;
    this.text = draft.source().text();
  }

  public void read() {
    Case chosen = choose();
    for (Text space : chosen.get("space")) {
      draft.space(space.value, space.offset);
    }
    if (chosen.fields.containsKey("variables")) {
      Ring ring = new Ring();
      for (Text name : chosen.get("variables")) {
        try {
          Formula formula = new Formula(Lexer.scan(name.value, Dialect.PLAIN), draft);
          if (formula.end == 0) {
            throw formula.expected("a name");
          }
          formula.declare(ring);
        } catch (Refusal refusal) {
          throw new Refusal(name.offset, refusal.reason());
        }
      }
      draft.ring(ring, chosen.offset);
    }
    if (Stream.of("ideal", "general", "in").noneMatch(chosen.fields::containsKey)) {
      throw new Refusal(chosen.offset, "the key \"ideal\" is missing; for no equations, write []");
    }
    for (String key : NUMBERS) {
      for (Text value : chosen.get(key)) {
        try {
          draft
              .geometry()
              .read(
                  key,
                  new Formula(Lexer.scan(value.value, Dialect.PLAIN), draft),
                  draft.place(value.offset));
        } catch (Refusal refusal) {
          throw new Refusal(value.offset, "in \"" + key + "\": " + refusal.reason());
        }
      }
    }
    for (Draft.Part part : Draft.Part.values()) {
      for (Text generator : chosen.get(part.label())) {
        draft.add(generator.value, generator.offset, generator.verbatim, part);
      }
    }
  }

  /** Returns the only object, or the one whose id is wanted. */
  private Case choose() {
    String wanted = draft.options().ideal();
    Case chosen = null;
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      while (parser.nextToken() != null) {
        Case next = object(parser, false);
        List<Text> id = next.get("id");
        if (wanted == null || (!id.isEmpty() && id.get(0).value.equals(wanted))) {
          if (chosen != null) {
            throw new Refusal(
                next.offset, "the input has several problems; pick one by its id, with --ideal ID");
          }
          chosen = next;
        }
      }
    } catch (JsonProcessingException malformed) {
      JsonLocation location = malformed.getLocation();
      String cause = String.valueOf(malformed.getOriginalMessage());
      // Jackson goes on to advise the programmer.
      for (String advice :
          List.of(" (start marker", " (for ", ": enable", " (not recognized", ", from `")) {
        cause = cause.contains(advice) ? cause.substring(0, cause.indexOf(advice)) : cause;
      }
      throw new Refusal(
          location == null ? 0 : (int) location.getCharOffset(),
          "not valid JSON: " + Source.printable(cause));
    } catch (IOException impossible) {
      throw new IllegalStateException("a string cannot fail to be read", impossible);
    }
    if (chosen == null) {
      throw new Refusal(
          wanted == null
              ? "the input is empty"
              : "--ideal: no problem has the id " + Source.quote(wanted));
    }
    if (wanted != null) {
      draft.note("read the problem with the id " + Source.quote(wanted));
    }
    return chosen;
  }

  private Case object(JsonParser parser, boolean nested) throws IOException {
    Case read = new Case(new HashMap<>(), offset(parser));
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw new Refusal(read.offset, "expected a JSON object with \"variables\" and \"ideal\"");
    }
    Set<String> keys = new HashSet<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      int offset = offset(parser);
      draft.budget().work(20);
      if (!keys.add(key)) {
        throw new Refusal(offset, "the key " + Source.quote(key) + " is repeated");
      }
      parser.nextToken();
      Map<String, List<Text>> fields = Map.of();
      if (key.equals("space") || (key.equals("id") && parser.currentToken().isScalarValue())) {
        fields = Map.of(key, List.of(string(parser, key)));
      } else if (key.equals("variables")
          || key.equals("ideal")
          || key.equals("minus")
          || key.equals("in")) {
        fields = Map.of(key, strings(parser, key));
      } else if (NUMBERS.contains(key)) {
        int start = offset(parser);
        String numbers = numbers(parser, key, 0);
        fields =
            Map.of(key, numbers.isEmpty() ? List.of() : List.of(new Text(numbers, start, false)));
      } else if (key.equals("statement") && !nested) {
        fields = object(parser, true).fields;
      } else if (REMARKS.contains(key) || CERTIFICATE.contains(key)) {
        parser.skipChildren();
      } else {
        throw new Refusal(
            offset,
            "unknown key "
                + Source.quote(key)
                + ": the keys that state a problem are space, variables, ideal, minus, in, point,"
                + " general, grading, ample, rays and cones");
      }
      for (Map.Entry<String, List<Text>> field : fields.entrySet()) {
        if (read.fields.put(field.getKey(), field.getValue()) != null) {
          throw new Refusal(offset, "the key '" + field.getKey() + "' is repeated");
        }
      }
    }
    return read;
  }

  /** Returns a number, a string, or lists of them, as the header of the plain form has it. */
  private String numbers(JsonParser parser, String key, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    draft.budget().work(10);
    draft.budget().memory(60);
    if (token.isNumeric() || token == JsonToken.VALUE_STRING) {
      return WHOLE.matcher(parser.getText()).replaceFirst("");
    }
    if (token != JsonToken.START_ARRAY || depth > 1) {
      throw new Refusal(offset(parser), "expected a number, or a list of them, in \"" + key + "\"");
    }
    List<String> entries = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      entries.add(numbers(parser, key, depth + 1));
    }
    return depth == 0 ? String.join(", ", entries) : "(" + String.join(", ", entries) + ")";
  }

  private List<Text> strings(JsonParser parser, String key) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw new Refusal(offset(parser), "\"" + key + "\" must be a list of strings");
    }
    List<Text> all = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (all.size() == Budget.ITEMS) {
        throw Budget.past("the length of a list", Budget.ITEMS).at(offset(parser));
      }
      all.add(string(parser, key));
    }
    return all;
  }

  private Text string(JsonParser parser, String key) throws IOException {
    int offset = offset(parser) + 1;
    if (parser.currentToken() != JsonToken.VALUE_STRING && !key.equals("id")) {
      throw new Refusal(offset - 1, "expected a string in \"" + key + "\"");
    }
    String value = parser.getText();
    return new Text(value, offset, text.startsWith(value, offset));
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
