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
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.certichern.check.Limits;

/** Reads one strict JSON document, perhaps gzipped, into maps, lists, strings and integers. */
public final class JsonReader {
  private final JsonParser parser;
  private final Limits limits;

  private JsonReader(JsonParser parser, Limits limits) {
    this.parser = parser;
    this.limits = limits;
  }

  public static Json read(InputStream source, Budget budget) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(new Metered(source, budget));
    int first = raw.read();
    require(first != -1, "the file is empty");
    raw.unread(first);
    try {
      // Every gzip file starts with this byte, and no JSON text does.
      if (first != 0x1f) {
        return parse(raw, budget.limits);
      }
      try (Gunzip text = new Gunzip(raw.readAllBytes())) {
        Json document = parse(new Metered(text, budget), budget.limits);
        require(text.usedAllInput(), "there is data after the gzip stream");
        return document;
      }
    } catch (ZipException | EOFException e) {
      throw Refusal.rejected("the gzip stream is damaged or cut short");
    }
  }

  private static Json parse(InputStream text, Limits limits) throws IOException {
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
      Object document = new JsonReader(parser, limits).value(1);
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
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> list(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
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
      return count;
    }
  }

  /** The JDK's reader skips trailing bytes in silence; with one buffer we can count them. */
  private static final class Gunzip extends GZIPInputStream {
    private static final int TRAILER = 8;

    Gunzip(byte[] file) throws IOException {
      super(new ByteArrayInputStream(file), file.length);
    }

    boolean usedAllInput() {
      return inf.getRemaining() == TRAILER;
    }
  }
}
