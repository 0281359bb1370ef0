package org.certichern.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.space.ChowClass;

/** Puts the steps of a proof in order, each once and after those that it cites. */
final class StepList {
  private final boolean trialsOnly;
  private final List<Map<String, Object>> steps = new ArrayList<>();
  private final IdentityHashMap<Step, String> ids = new IdentityHashMap<>();
  private final IdentityHashMap<Node, ChowClass> classes = new IdentityHashMap<>();
  private final Map<Ideal, String> ideals = new HashMap<>();

  StepList(boolean trialsOnly) {
    this.trialsOnly = trialsOnly;
  }

  List<Map<String, Object>> steps() {
    return steps;
  }

  Optional<String> idOf(Ideal ideal) {
    return Optional.ofNullable(ideals.get(ideal));
  }

  /** Adds a node's step with all that it needs, and returns its id. */
  String add(Node node) {
    return write(node.step(trialsOnly));
  }

  ChowClass classOf(Node node) {
    ChowClass value = classes.get(node);
    if (value == null) {
      value = node.step(trialsOnly).value(this::classOf);
      classes.put(node, value);
    }
    return value;
  }

  private String write(Step step) {
    String id = ids.get(step);
    if (id == null) {
      Map<String, Object> fields = new LinkedHashMap<>();
      step.fields().forEach((name, value) -> fields.put(name, resolve(value)));
      id = "s" + steps.size();
      Map<String, Object> object = new LinkedHashMap<>();
      object.put("id", id);
      object.put("rule", step.rule());
      object.putAll(fields);
      steps.add(object);
      ids.put(step, id);
    }
    return id;
  }

  private Object resolve(Object value) {
    if (value instanceof Node node) {
      return add(node);
    }
    if (value instanceof Ideal ideal) {
      String id = ideals.get(ideal);
      if (id == null) {
        id =
            write(
                new Step("ideal")
                    .with("ambient", List.of(ideal.n()))
                    .with("generators", ideal.generators()));
        ideals.put(ideal, id);
      }
      return id;
    }
    if (value instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(resolve(item));
      }
      return items;
    }
    return value instanceof Polynomial ? value.toString() : value;
  }
}
