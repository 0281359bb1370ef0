package org.certichern.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.certichern.algebra.Statement;
import org.certichern.check.Verdict.Status;
import org.certichern.statement.StatedPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate says of itself, read without checking it.
 *
 * @param claimed the keys of the claim
 * @param status the status that it has if the checker accepts it
 */
public record Outline(
    Statement statement,
    Set<String> claimed,
    Status status,
    BigInteger seed,
    List<String> route,
    List<Outline.Trial> trials) {

  /** One trial of the record. */
  public record Trial(
      String ideal,
      BigInteger seed,
      BigInteger prime,
      BigInteger sampleSize,
      SortedMap<Integer, Optional<BigInteger>> counts) {}

  /** Reads a certificate, perhaps gzipped, and keeps none of its steps in memory. */
  public static Outline read(InputStream source) throws IOException {
    StreamReadConstraints unbounded =
        StreamReadConstraints.builder()
            .maxNumberLength(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(unbounded).build();
    try (JsonParser parser = factory.createParser(unzipped(source))) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      Status status = Status.UNVERIFIED;
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        if (key.equals("steps")) {
          status = weakestStep(parser);
        } else {
          fields.put(key, value(parser));
        }
      }
      return of(fields, status);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IOException("not a certificate: " + e.getMessage(), e);
    }
  }

  private static InputStream unzipped(InputStream source) throws IOException {
    InputStream stream = new BufferedInputStream(source);
    stream.mark(2);
    boolean gzip = stream.read() == 0x1f && stream.read() == 0x8b;
    stream.reset();
    return gzip ? new GZIPInputStream(stream) : stream;
  }

  private static Status weakestStep(JsonParser parser) throws IOException {
    Status status = Status.PROVED;
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean rule = parser.currentName().equals("rule");
        parser.nextToken();
        if (rule && parser.getText().equals("assumed")) {
          status = Status.UNVERIFIED;
        } else if (rule && parser.getText().equals("trials") && status == Status.PROVED) {
          status = Status.PROBABLE;
        }
        parser.skipChildren();
      }
    }
    return status;
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        fields.put(key, value(parser));
      }
      return fields;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<@Nullable Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      return parser.getBigIntegerValue();
    }
    return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getText() : null;
  }

  private static Outline of(Map<String, @Nullable Object> fields, Status status) {
    Map<?, ?> statement = as(Map.class, fields.get("statement"));
    Map<?, ?> claim = as(Map.class, fields.get("claim"));
    Map<?, ?> history = as(Map.class, fields.get("record"));
    List<Trial> trials = new ArrayList<>();
    for (Object trial : as(List.class, history.get("trials"))) {
      trials.add(trial(as(Map.class, trial)));
    }
    return new Outline(
        StatedPolynomial.statement(
            as(String.class, statement.get("space")),
            strings(statement.get("variables")),
            strings(statement.get("ideal")),
            strings(statement.get("minus"))),
        Set.copyOf(strings(new ArrayList<>(claim.keySet()))),
        status,
        as(BigInteger.class, history.get("seed")),
        strings(history.get("route")),
        List.copyOf(trials));
  }

  private static Trial trial(Map<?, ?> fields) {
    SortedMap<Integer, Optional<BigInteger>> counts = new TreeMap<>();
    Map<?, ?> given = as(Map.class, fields.get("counts"));
    for (Map.Entry<?, ?> count : given.entrySet()) {
      counts.put(
          Integer.valueOf(as(String.class, count.getKey())),
          count.getValue() instanceof BigInteger finite ? Optional.of(finite) : Optional.empty());
    }
    return new Trial(
        as(String.class, fields.get("ideal")),
        as(BigInteger.class, fields.get("seed")),
        as(BigInteger.class, fields.get("prime")),
        as(BigInteger.class, fields.get("sample_size")),
        counts);
  }

  private static List<String> strings(@Nullable Object list) {
    List<String> strings = new ArrayList<>();
    for (Object item : as(List.class, list)) {
      strings.add(as(String.class, item));
    }
    return List.copyOf(strings);
  }

  private static <T> T as(Class<T> type, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException("a field is missing or of the wrong type");
    }
    return type.cast(value);
  }
}
