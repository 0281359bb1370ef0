package org.certichern.corpus.cases;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.Value;

/** Values of invariants, expected or computed. Immutable. */
public final class Values {
  public static final Values NONE = new Values(Map.of());

  private final Map<Invariant, Value> map = new EnumMap<>(Invariant.class);

  public Values(Map<Invariant, Value> values) {
    map.putAll(values);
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
    Map<Invariant, Value> found = new EnumMap<>(Invariant.class);
    for (Invariant invariant : Invariant.values()) {
      if (given.test(invariant.key())) {
        found.put(invariant, value(invariant, object.get(invariant.key())));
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

  private static Value value(Invariant invariant, JsonNode value) {
    boolean shaped = !invariant.isNumber() || !value.isArray();
    return Value.of(invariant, shaped ? Codec.JSON.convertValue(value, Object.class) : null);
  }

  public boolean isEmpty() {
    return map.isEmpty();
  }

  public boolean has(Invariant invariant) {
    return map.containsKey(invariant);
  }

  /** Returns these values in the form of {@link Value#in}. */
  public Values in(Problem problem) {
    Values normal = new Values(map);
    normal.map.replaceAll((invariant, value) -> value.in(problem));
    return normal;
  }

  /** Returns the questions whose answers hold all these values; for none, that of c_SM. */
  public List<Question> questions() {
    Set<Question> questions = EnumSet.noneOf(Question.class);
    for (Invariant invariant : map.keySet()) {
      questions.add(Question.of(invariant));
      if (invariant == Invariant.FULTON || invariant == Invariant.MILNOR) {
        questions.add(Question.SEGRE);
      }
    }
    if (questions.contains(Question.CSM)) {
      questions.remove(Question.CHI);
    }
    return questions.isEmpty() ? List.of(Question.CSM) : List.copyOf(questions);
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
    map.forEach((key, value) -> json.put(key.key(), value.json()));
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
