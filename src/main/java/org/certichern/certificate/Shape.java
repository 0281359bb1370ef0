package org.certichern.certificate;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record type as a JSON object: the component {@code sampleSize} is the key sample_size. */
final class Shape {
  private static final ClassValue<Shape> KNOWN =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Class<?> type;
  private final Map<String, RecordComponent> components = new LinkedHashMap<>();

  private Shape(Class<?> type) {
    this.type = type;
    for (RecordComponent component : type.getRecordComponents()) {
      StringBuilder key = new StringBuilder();
      for (char c : component.getName().toCharArray()) {
        key.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
      }
      components.put(key.toString(), component);
    }
  }

  /** Returns the components of a record that are not null, by their keys. */
  static Map<String, Object> fields(Object record) {
    Map<String, Object> fields = new LinkedHashMap<>();
    try {
      for (var entry : KNOWN.get(record.getClass()).components.entrySet()) {
        Object value = entry.getValue().getAccessor().invoke(record);
        if (value != null) {
          fields.put(entry.getKey(), value);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("not a public record: " + record.getClass(), e);
    }
    return fields;
  }

  /** Makes a record of a JSON object, whose values a reader converts. */
  static <T> T build(Class<T> type, Map<?, ?> fields, Reader reader) {
    Shape shape = KNOWN.get(type);
    List<@Nullable Object> values = new ArrayList<>();
    shape.components.forEach(
        (key, component) ->
            values.add(
                fields.containsKey(key) || !isOptional(component)
                    ? reader.convert(fields.get(key), component.getGenericType())
                    : null));
    try {
      return type.cast(shape.constructor().newInstance(values.toArray()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("no " + type.getSimpleName() + " has these fields", e);
    }
  }

  /** Tells whether a JSON object has all the fields that a record needs. */
  static boolean fits(Class<?> type, Map<?, ?> fields) {
    return KNOWN.get(type).components.entrySet().stream()
        .allMatch(entry -> fields.containsKey(entry.getKey()) || isOptional(entry.getValue()));
  }

  private static boolean isOptional(RecordComponent component) {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private Constructor<?> constructor() throws NoSuchMethodException {
    return type.getConstructor(
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new));
  }
}
