package org.certichern.cli.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Value;
import org.jspecify.annotations.Nullable;

/** Writes JSON output without a data-binding library, which would slow the start. */
public final class Json {
  private Json() {}

  /**
   * Returns one line of JSON for maps, iterables, numbers, booleans and null. Anything else becomes
   * the string of its {@code toString}.
   */
  public static String write(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner fields = new StringJoiner(", ", "{", "}");
      for (Map.Entry<?, ?> field : map.entrySet()) {
        fields.add(write(String.valueOf(field.getKey())) + ": " + write(field.getValue()));
      }
      return fields.toString();
    }
    if (value instanceof Iterable<?> list && !(value instanceof Path)) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Object item : list) {
        items.add(write(item));
      }
      return items.toString();
    }
    if (value instanceof Value known) {
      return write(known.json());
    }
    if (value instanceof BigFraction fraction) {
      return write(Text.exact(fraction));
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(value.toString(), quoted);
    return quoted.append('"').toString();
  }
}
