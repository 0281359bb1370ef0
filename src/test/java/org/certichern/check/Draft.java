package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.check.arithmetic.Ring;

/**
 * An immutable certificate for a test to vary, written in JSON with bare keys and single quotes. A
 * path is a JSON pointer, or starts with the id of a step in place of {@code /steps/N}.
 */
public final class Draft {
  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  /** A proof about P^0. Every step is checked, so others need no bearing on its claim. */
  private static final String FRAME =
      """
      {format: 'certichern', version: 1,
       statement: {space: 'projective', variables: ['x'], ideal: [], minus: []},
       claim: {euler: 1}, record: {seed: 0, route: [], trials: []},
       steps: [{id: 'P0', rule: 'ideal', ambient: [0], generators: []},
               {id: 'P0-class', rule: 'trivial', ideal: 'P0'},
               {id: 'P0-set', rule: 'set', closed: 'P0-class'}]}
      """;

  private final JsonNode root;

  private Draft(JsonNode root) {
    this.root = root;
  }

  /** Returns a proof with further steps. */
  public static Draft of(String... steps) {
    return whole(FRAME).then(steps);
  }

  /** Returns a proof of the dimension of a toric space. Its ideal {@code P0} has no generator. */
  public static Draft toric(String grading, String ample) {
    int variables = json(grading).size();
    return whole(FRAME)
        .with("/version", 2)
        .with("/statement/space", "'toric'")
        .with(
            "/statement/variables",
            strings(Ring.numbered("x", 1, variables).toArray(String[]::new)))
        .with("/statement/grading", grading)
        .with("/statement/ample", ample)
        .with(
            "P0/ambient",
            json(ample).toString().matches("\\[[0-9]+]") ? "[" + (variables - 1) + "]" : "'toric'")
        .with("/claim", "{dimension: " + (variables - json(ample).size()) + "}");
  }

  public static Draft whole(String certificate) {
    return new Draft(json(certificate));
  }

  public static Draft genuine(String name) {
    return whole(Stored.genuine(name));
  }

  public static JsonNode json(String text) {
    try {
      return LENIENT.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  public static String step(String id, String rule, String fields) {
    return "{id: '%s', rule: '%s', %s}".formatted(id, rule, fields);
  }

  public static String ideal(String id, int n, String... generators) {
    return step(id, "ideal", "ambient: [" + n + "], generators: " + strings(generators));
  }

  /** Returns an ideal and, under the id {@code id-kind}, an assumed class of it. */
  public static String known(String id, String kind, List<Integer> value, String... generators) {
    String fields = "ideal: '%s', method: 'theory', %s: %s".formatted(id, kind, value);
    return ideal(id, value.size() - 1, generators) + "," + step(id + "-" + kind, "assumed", fields);
  }

  /** Returns a field {@code derivation} modulo 101. Spaces separate variables, and rows. */
  public static String derivation(String order, String... rounds) {
    List<String> lists = Stream.of(rounds).map(round -> strings(round.split(" ", -1))).toList();
    return "derivation: {prime: 101, order: %s, rounds: %s}"
        .formatted(strings(order.split(" ", -1)), lists);
  }

  public static String strings(String... texts) {
    return Stream.of(texts).map(s -> "'" + s + "'").collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns the JSON pointer of every value in a tree, the root's first. */
  public static List<String> paths(JsonNode tree) {
    List<String> paths = new ArrayList<>(List.of(""));
    for (int k = 0; tree.isArray() && k < tree.size(); k++) {
      for (String path : paths(tree.get(k))) {
        paths.add("/" + k + path);
      }
    }
    for (Map.Entry<String, JsonNode> field : tree.properties()) {
      for (String path : paths(field.getValue())) {
        paths.add("/" + field.getKey() + path);
      }
    }
    return paths;
  }

  /** Returns the rule of the step that a JSON pointer leads into, or the empty string. */
  public static String rule(JsonNode tree, String pointer) {
    return tree.at(pointer.replaceAll("^(/steps/[0-9]+).*", "$1")).path("rule").asText();
  }

  /**
   * Names the place in the layout that a JSON pointer leads to, whatever the indices. A rule has a
   * form for each set of fields.
   */
  public static String kind(JsonNode tree, String pointer) {
    boolean isStep = pointer.matches("/steps/[0-9]+");
    String form =
        isStep
            ? tree.at(pointer).propertyStream().map(Map.Entry::getKey).sorted().toList().toString()
            : "";
    return rule(tree, pointer) + form + pointer.replaceAll("[0-9]+", "");
  }

  public Draft then(String... steps) {
    JsonNode copy = root.deepCopy();
    ((ArrayNode) copy.get("steps")).addAll((ArrayNode) json("[" + String.join(",", steps) + "]"));
    return new Draft(copy);
  }

  public Draft with(String path, Object value) {
    JsonNode copy = root.deepCopy();
    JsonPointer at = pointer(path);
    if (copy.at(at.head()) instanceof ArrayNode list) {
      list.set(at.last().getMatchingIndex(), json(value.toString()));
    } else {
      ((ObjectNode) copy.at(at.head()))
          .set(at.last().getMatchingProperty(), json(value.toString()));
    }
    return new Draft(copy);
  }

  public Draft without(String path) {
    JsonNode copy = root.deepCopy();
    JsonPointer at = pointer(path);
    assertFalse(copy.at(at).isMissingNode(), path);
    if (copy.at(at.head()) instanceof ArrayNode list) {
      list.remove(at.last().getMatchingIndex());
    } else {
      ((ObjectNode) copy.at(at.head())).remove(at.last().getMatchingProperty());
    }
    return new Draft(copy);
  }

  private JsonPointer pointer(String path) {
    if (path.startsWith("/")) {
      return JsonPointer.compile(path);
    }
    String id = path.split("/", -1)[0];
    for (int k = 0; k < root.get("steps").size(); k++) {
      if (root.get("steps").get(k).path("id").asText().equals(id)) {
        return JsonPointer.compile("/steps/" + k + path.substring(id.length()));
      }
    }
    throw new IllegalArgumentException("no step " + id);
  }

  public JsonNode tree() {
    return root.deepCopy();
  }

  public byte[] bytes() {
    return root.toString().getBytes(UTF_8);
  }

  public Verdict check() {
    return Checker.check(bytes(), Samples.LIMITS);
  }

  /** Asserts that the checker accepts, with or without a proof. */
  public Verdict accepted() {
    Verdict verdict = check();
    assertFalse(verdict.statement().space().isEmpty(), verdict.message());
    return verdict;
  }

  public Verdict.Step report(String id) {
    return accepted().steps().stream().filter(s -> s.id().equals(id)).findFirst().orElseThrow();
  }

  /** Asserts that the checker accepts, and that a step reports these numbers under a name. */
  public Draft derives(String id, String name, Object... numbers) {
    assertEquals(List.of(numbers).toString(), String.valueOf(report(id).numbers().get(name)), name);
    return this;
  }

  /** Asserts that the checker accepts, and that a step reports these texts under a name. */
  public Draft quotes(String id, String name, String... texts) {
    assertEquals(List.of(texts), report(id).texts().get(name), name);
    return this;
  }

  public void rejected(String message) {
    assertRefused(Verdict.Status.REJECTED, message, check());
  }

  /** Asserts a rejection that names this step, its rule and the condition. */
  public void rejected(String id, String condition) {
    String rule = root.at(pointer(id)).get("rule").asText();
    rejected("step " + id + ", rule \"" + rule + "\": " + condition);
  }

  public static void assertRefused(Verdict.Status status, String message, Verdict verdict) {
    assertEquals(status + " " + message, verdict.status() + " " + verdict.message());
  }
}
