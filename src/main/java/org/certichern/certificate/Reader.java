package org.certichern.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.certichern.certificate.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Turns JSON into records. It sets no limits: check a stranger's file before reading its steps. */
final class Reader {
  private final boolean keepsSteps;
  private final Map<String, Certificate.Listed> steps = new LinkedHashMap<>();
  private Rule.Status status = Rule.Status.PROVED;

  Reader(boolean keepsSteps) {
    this.keepsSteps = keepsSteps;
  }

  private static JsonParser parser(InputStream source) throws IOException {
    StreamReadConstraints unbounded =
        StreamReadConstraints.builder()
            .maxNumberLength(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(unbounded).build();
    return factory.createParser(unzipped(source));
  }

  Certificate.History history(InputStream source) throws IOException {
    try (JsonParser parser = parser(source)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME && !parser.currentName().equals("record")) {
        parser.nextToken();
        parser.skipChildren();
      }
      parser.nextToken();
      return Shape.build(Certificate.History.class, as(Map.class, value(parser)), this);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IOException("not a certificate: " + e.getMessage(), e);
    }
  }

  Certificate read(InputStream source) throws IOException {
    try (JsonParser parser = parser(source)) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        fields.put(key, key.equals("steps") ? readSteps(parser) : value(parser));
      }
      Map<String, Object> claim = new LinkedHashMap<>();
      Map<?, ?> claimed = as(Map.class, fields.get("claim"));
      claimed.forEach((key, value) -> claim.put(key.toString(), as(Object.class, value)));
      return new Certificate(
          Shape.build(Stated.class, as(Map.class, fields.get("statement")), this),
          claim,
          List.copyOf(steps.values()),
          Shape.build(Certificate.History.class, as(Map.class, fields.get("record")), this),
          as(Rule.Status.class, fields.get("steps")));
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

  private Rule.Status readSteps(JsonParser parser) throws IOException {
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        if (keepsSteps || key.equals("rule")) {
          fields.put(key, value(parser));
        } else {
          parser.skipChildren();
        }
      }
      List<Class<? extends Step>> types = Rules.named(as(String.class, fields.get("rule")));
      Class<? extends Step> type =
          types.stream().filter(t -> Shape.fits(t, fields)).findFirst().orElse(types.get(0));
      Rule.Status own = type.getAnnotation(Rule.class).status();
      status = own.compareTo(status) > 0 ? own : status;
      if (keepsSteps) {
        String id = as(String.class, fields.get("id"));
        steps.put(id, new Certificate.Listed(id, Shape.build(type, fields, this)));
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
    if (parser.hasToken(JsonToken.VALUE_TRUE) || parser.hasToken(JsonToken.VALUE_FALSE)) {
      return parser.getBooleanValue();
    }
    return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getText() : null;
  }

  /** Gives a JSON value the type of a component. Only the values of a map may be null. */
  Object convert(@Nullable Object json, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        List<?> items = as(List.class, json);
        return items.stream().map(item -> convert(item, arguments[0])).toList();
      }
      Map<?, ?> given = as(Map.class, json);
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      given.forEach((key, v) -> map.put(key, v == null ? null : convert(v, arguments[1])));
      return map;
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Node.class) {
      return as(Node.class, steps.get(as(String.class, json)));
    }
    if (plain == Form.class) {
      String text = as(String.class, json);
      return (Form) () -> text;
    }
    if (plain == int.class || plain == Integer.class) {
      return as(BigInteger.class, json).intValueExact();
    }
    if (plain == long.class || plain == Long.class) {
      return as(BigInteger.class, json).longValueExact();
    }
    if (plain.isRecord()) {
      return Shape.build(plain, as(Map.class, json), this);
    }
    return plain == boolean.class ? as(Boolean.class, json) : as(plain, json);
  }

  private static <T> T as(Class<T> type, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException("a field is missing or of the wrong type");
    }
    return type.cast(value);
  }
}
