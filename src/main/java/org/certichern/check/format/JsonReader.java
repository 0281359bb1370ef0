package org.certichern.check.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.certichern.check.format.Refusal.require;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.Limits;

/** Reads one strict JSON document, perhaps gzipped, into maps, lists, strings and integers. */
public final class JsonReader {
  private final JsonParser parser;
  private final Budget budget;
  private final Limits limits;

  private JsonReader(JsonParser parser, Budget budget) {
    this.parser = parser;
    this.budget = budget;
    this.limits = budget.limits;
  }

  public static Json read(InputStream source, Budget budget) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(new Metered(source, budget));
    int first = raw.read();
    require(first != -1, "the file is empty");
    raw.unread(first);
    // Every gzip file starts with this byte, and no JSON text does.
    if (first != 0x1f) {
      return parse(raw, budget);
    }
    try (Gunzip text = new Gunzip(raw, budget)) {
      return parse(new Metered(text, budget), budget);
    }
  }

  private static Json parse(InputStream text, Budget budget) throws IOException {
    Limits limits = budget.limits;
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNumberLength((int) limits.digits())
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(constraints)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();
    // The decoder refuses malformed UTF-8; Jackson's own would also guess other encodings.
    try (JsonParser parser =
        factory.createParser(new InputStreamReader(text, UTF_8.newDecoder()))) {
      require(parser.nextToken() == JsonToken.START_OBJECT, "the document is not an object");
      Object document = new JsonReader(parser, budget).value(1);
      require(parser.nextToken() == null, "there is data after the document");
      return new Json(document);
    } catch (StreamConstraintsException e) {
      throw Refusal.limit("past the limit on digits, which is " + limits.digits());
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = "line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw Refusal.rejected("bad JSON at " + place + ": " + Refusal.quote(e.getOriginalMessage()));
    } catch (CharacterCodingException e) {
      throw Refusal.rejected("the text is not UTF-8");
    }
  }

  private Object value(int depth) throws IOException {
    budget.spend(32);
    budget.keep(parser.currentToken().isNumeric() ? 24 : 128);
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> list(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> {
        budget.spend((long) parser.getTextLength() * parser.getTextLength() / 64);
        yield parser.getNumberValue();
      }
      case VALUE_NULL -> Json.NULL;
      default ->
          throw Refusal.rejected("no field takes the value " + Refusal.quote(parser.getText()));
    };
  }

  private Map<String, Object> object(int depth) throws IOException {
    Budget.within("nesting", depth, limits.nesting());
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      if (fields.put(key, value(depth + 1)) != null) {
        throw Refusal.rejected("the key " + Refusal.quote(key) + " is repeated");
      }
    }
    return fields;
  }

  private List<Object> list(int depth) throws IOException {
    Budget.within("nesting", depth, limits.nesting());
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
      Budget.within("terms", items.size(), limits.terms());
    }
    return items;
  }

  /** Counts bytes against the limit on size. Closing it leaves the source open. */
  private static final class Metered extends InputStream {
    private final InputStream source;
    private final Budget budget;
    private long size;

    Metered(InputStream source, Budget budget) {
      this.source = source;
      this.budget = budget;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      size += Math.max(count, 0);
      Budget.within("size", size, budget.limits.size());
      budget.spend(Math.max(count, 0));
      budget.keep(2L * Math.max(count, 0));
      return count;
    }
  }
}
