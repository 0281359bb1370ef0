package org.certichern.corpus.cases;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.certichern.BadInputException;
import org.certichern.Invariant;

/** Values of invariants, expected or computed. A number is a list of one. Immutable. */
public final class Values {
  public static final Values NONE = new Values(Map.of());

  private final Map<Invariant, List<BigInteger>> map = new EnumMap<>(Invariant.class);

  public Values(Map<Invariant, List<BigInteger>> values) {
    values.forEach((invariant, value) -> map.put(invariant, List.copyOf(value)));
  }

  /**
   * Reads the invariants among the keys of an object.
   *
   * @throws BadInputException if a value has the wrong type
   */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Values among(JsonNode object) {
    return read(object, object::hasNonNull);
  }

  private static Values read(JsonNode object, Predicate<String> given) {
    Map<Invariant, List<BigInteger>> found = new EnumMap<>(Invariant.class);
    for (Invariant invariant : Invariant.values()) {
      if (given.test(invariant.key())) {
        found.put(invariant, integers(invariant, object.get(invariant.key())));
      }
    }
    return new Values(found);
  }

  /** Reads expected values. Other keys are refused, since a misspelt one would test nothing. */
  static Values expected(JsonNode object) {
    if (!object.isObject()) {
      throw new BadInputException("\"expected\" must be an object");
    }
    List<String> keys = Arrays.stream(Invariant.values()).map(Invariant::key).toList();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!keys.contains(field.getKey())) {
        throw new BadInputException(
            "\"expected\" has the unknown key \"" + field.getKey() + "\"; the keys are " + keys);
      }
    }
    return read(object, object::has);
  }

  private static List<BigInteger> integers(Invariant invariant, JsonNode value) {
    boolean shaped = value.isArray() != invariant.isNumber();
    List<BigInteger> integers = new ArrayList<>();
    for (JsonNode item : value.isArray() ? value : List.of(value)) {
      shaped &= item.isIntegralNumber();
      integers.add(item.bigIntegerValue());
    }
    if (!shaped) {
      String shape = invariant.isNumber() ? "an integer" : "a list of integers";
      throw new BadInputException("\"" + invariant.key() + "\" must be " + shape);
    }
    return integers;
  }

  public Map<Invariant, List<BigInteger>> map() {
    return Collections.unmodifiableMap(map);
  }

  public boolean isEmpty() {
    return map.isEmpty();
  }

  /** Tells whether some value needs the c_SM class. */
  public boolean needsCsm() {
    return !only(key -> key == Invariant.MILNOR || !isOfScheme(key)).isEmpty();
  }

  /** Tells whether some value needs the Segre class. */
  public boolean needsSegre() {
    return !only(Values::isOfScheme).isEmpty();
  }

  private static boolean isOfScheme(Invariant invariant) {
    return switch (invariant) {
      case SEGRE, DEGREES, FULTON, MILNOR -> true;
      default -> false;
    };
  }

  /** Returns the values of the invariants that the other has too. */
  public Values sharedWith(Values other) {
    return only(other.map::containsKey);
  }

  /** Returns the values of the invariants that the other lacks. */
  public Values absentFrom(Values other) {
    return only(key -> !other.map.containsKey(key));
  }

  /** Returns the values for which the other has a different one. */
  public Values contradicting(Values other) {
    return sharedWith(other).only(key -> !Objects.equals(map.get(key), other.map.get(key)));
  }

  private Values only(Predicate<Invariant> wanted) {
    Values some = new Values(map);
    some.map.keySet().removeIf(wanted.negate());
    return some;
  }

  /** Returns the values by their JSON keys. */
  @JsonValue
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    map.forEach((key, value) -> json.put(key.key(), key.isNumber() ? value.get(0) : value));
    return json;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Values values && map.equals(values.map);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }

  /** Returns text such as {@code csm [0, 3, 1], euler 1}. */
  @Override
  public String toString() {
    return json().entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
