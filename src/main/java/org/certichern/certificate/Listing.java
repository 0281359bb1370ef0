package org.certichern.certificate;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.certichern.algebra.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a proof as it stands now, each once and after those that it cites. A proof may be
 * thousands of steps deep, so nothing here recurses along citations.
 */
public final class Listing implements Proof.Values {
  private record Visit(Node node, Step step, Iterator<Node> cited) {}

  private final boolean trialsOnly;
  private final List<Step> steps = new ArrayList<>();
  private final IdentityHashMap<Node, String> ids = new IdentityHashMap<>();
  private final Map<Object, String> shared = new HashMap<>();
  private final IdentityHashMap<Proof<?>, Object> values = new IdentityHashMap<>();

  public Listing(List<? extends Node> roots, boolean trialsOnly) {
    this.trialsOnly = trialsOnly;
    Deque<Visit> path = new ArrayDeque<>();
    for (Node root : roots) {
      enter(root, path);
      while (!path.isEmpty()) {
        if (path.element().cited().hasNext()) {
          enter(path.element().cited().next(), path);
        } else {
          leave(path.pop());
        }
      }
    }
  }

  private void enter(Node node, Deque<Visit> path) {
    if (idOf(node).isEmpty()) {
      Step step = node.step(trialsOnly);
      List<Node> cited = new ArrayList<>();
      if (!ids.containsKey(step)) {
        collect(Shape.fields(step).values(), cited);
      }
      path.push(new Visit(node, step, cited.iterator()));
    }
  }

  private static void collect(@Nullable Object value, List<Node> cited) {
    if (value instanceof Node node) {
      cited.add(node);
    } else if (value instanceof Iterable<?> items) {
      items.forEach(item -> collect(item, cited));
    } else if (value instanceof Record) {
      collect(Shape.fields(value).values(), cited);
    }
  }

  private void leave(Visit visit) {
    String id = ids.get(visit.step());
    if (id == null) {
      id = "s" + steps.size();
      steps.add(visit.step());
      ids.put(visit.step(), id);
    }
    ids.put(visit.node(), id);
    if (visit.node() instanceof Node.Shared node) {
      shared.put(node.key(), id);
    } else if (visit.node() instanceof Proof<?> proof) {
      // What it cites has its value by now, so that no formula goes deep.
      of(proof);
    }
  }

  public Optional<String> idOf(Node node) {
    return Optional.ofNullable(node instanceof Node.Shared s ? shared.get(s.key()) : ids.get(node));
  }

  @Override
  @SuppressWarnings("unchecked") // Each proof is stored with its own value.
  public <V> V of(Proof<V> proof) {
    Object value = values.get(proof);
    if (value == null) {
      value = proof.value(this);
      values.put(proof, value);
    }
    return (V) value;
  }

  /** Returns the status that the steps have if the checker accepts them. */
  public Rule.Status status() {
    return steps.stream().map(s -> s.rule().status()).max(Enum::compareTo).orElseThrow();
  }

  /** Returns the kinds of step taken, from the statement down. */
  public List<String> route() {
    Set<String> route = new LinkedHashSet<>();
    for (int k = steps.size() - 1; k >= 0; k--) {
      route.add(steps.get(k).rule().route());
    }
    route.remove("");
    return List.copyOf(route);
  }

  /** Writes the certificate, in the first version of the format that can hold it. */
  public byte[] write(Statement statement, Map<String, ?> claim, Certificate.History history) {
    int version =
        steps.stream().mapToInt(Step::version).reduce(Stated.version(statement), Math::max);
    StringBuilder text = new StringBuilder("{\n\"format\": \"certichern\",\n\"version\": ");
    append(text.append(version).append(",\n\"statement\": "), Stated.of(statement, version));
    append(text.append(",\n\"claim\": "), claim);
    String separator = ",\n\"steps\": [\n";
    for (Step step : steps) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("id", step);
      fields.put("rule", step.rule().value());
      fields.putAll(Shape.fields(step));
      append(text.append(separator), fields);
      separator = ",\n";
    }
    append(text.append("\n],\n\"record\": "), history);
    return text.append("\n}\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private void append(StringBuilder text, @Nullable Object value) {
    String separator = "";
    if (value instanceof Node node) {
      quote(text, idOf(node).orElseThrow());
    } else if (value instanceof Form form) {
      quote(text, form.text());
    } else if (value instanceof String string) {
      quote(text, string);
    } else if (value instanceof Record) {
      append(text, Shape.fields(value));
    } else if (value instanceof Map<?, ?> map) {
      text.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        quote(text.append(separator), Objects.toString(entry.getKey()));
        append(text.append(": "), entry.getValue());
        separator = ", ";
      }
      text.append('}');
    } else if (value instanceof List<?> list) {
      text.append('[');
      for (Object item : list) {
        append(text.append(separator), item);
        separator = ", ";
      }
      text.append(']');
    } else {
      text.append(value);
    }
  }

  private static void quote(StringBuilder text, String string) {
    text.append('"');
    for (int k = 0; k < string.length(); k++) {
      char c = string.charAt(k);
      if (c < ' ' || c == '"' || c == '\\') {
        text.append(String.format("\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
