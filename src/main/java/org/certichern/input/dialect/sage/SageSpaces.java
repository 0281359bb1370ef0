package org.certichern.input.dialect.sage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.dialect.sage.SageExpressions.Keyword;
import org.certichern.input.draft.Gradings;
import org.certichern.input.draft.Spaces;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The rings and ambient spaces of Sage. */
final class SageSpaces {
  /** A fan, by its variety. */
  private record Fan(Statement.Toric space) implements Value {
    @Override
    public String kind() {
      return "a fan";
    }
  }

  private final SageExpressions reader;
  private final Budget budget;

  /** The symbolic ring, which holds every name given to {@code var}. */
  private final Ring symbolic = new Ring();

  SageSpaces(SageExpressions reader) {
    this.reader = reader;
    this.budget = reader.budget;
  }

  /** Makes the ring of {@code ProjectiveSpace(QQ, 2, 'x')}; the field and the number may swap. */
  Value space(List<Value> all, Space space) {
    if (all.size() == 1 && all.get(0) instanceof Ring own && own.space() == null) {
      return Locus.of(own, space);
    }
    Value field = new Value.Field("");
    List<Value> others = new ArrayList<>();
    boolean named = !reader.angled.isEmpty();
    for (Value value : all) {
      if (value instanceof Value.Field || value instanceof Ring) {
        field = value;
      } else if (value instanceof Poly) {
        others.add(
            Poly.of(Value.integer(value, "a dimension") + (space == Space.PROJECTIVE ? 1 : 0)));
      } else {
        others.add(value);
        named = true;
      }
    }
    if (!named) {
      others.add(new Value.Text("x"));
    }
    return ring(field, others, space);
  }

  /** Makes a ring from a count, names and keywords, in any order. */
  Ring ring(Value field, List<Value> arguments, @Nullable Space space) {
    List<String> names = List.of();
    int count = -1;
    for (Value argument : arguments) {
      if (argument instanceof Keyword keyword && keyword.name().equals("order")) {
        requireGlobal(keyword.value());
      } else if (argument instanceof Poly) {
        count = Value.integer(argument, "the number of variables");
      } else if (!names.isEmpty()) {
        throw Script.unsupported("PolynomialRing");
      } else {
        names =
            names(
                argument instanceof Keyword keyword && keyword.name().equals("names")
                    ? keyword.value()
                    : argument);
      }
    }
    if (!names.isEmpty() && !reader.angled.isEmpty() && !names.equals(reader.angled)) {
      throw Refusal.unread(
          "names in a string beside other names in angle brackets are not supported");
    }
    boolean stem = names.size() == 1 && count > 1;
    names =
        stem ? Script.numbered(names.get(0), 0, count) : names.isEmpty() ? reader.angled : names;
    if (names.size() == 1 && count > 1) {
      throw new Refusal("the ring has " + count + " variables, but one name");
    }
    if (count >= 0 && count != names.size()) {
      throw new Refusal("the ring has " + count + " variables, but " + names.size() + " names");
    }
    Ring made = reader.adopt(reader.newRing(field, names));
    if (space != null) {
      made.space(space);
    }
    reader.ring = made;
    return made;
  }

  private static void requireGlobal(Value order) {
    if (!(order instanceof Value.Text text)
        || !List.of("lex", "deglex", "degrevlex", "invlex").contains(text.contents())) {
      throw new Refusal("a weighted, local or block order is not supported");
    }
  }

  List<String> names(Value value) {
    List<String> names = new ArrayList<>();
    for (Value leaf : Value.leaves(value, budget)) {
      if (!(leaf instanceof Value.Text text)) {
        throw new Refusal("expected names in quotes, but found " + leaf.kind());
      }
      budget.work(4L * text.contents().length());
      budget.memory(30L * text.contents().length());
      names.addAll(List.of(text.contents().strip().split("[,\\s]++")));
    }
    return names;
  }

  /** Returns symbolic variables; {@code var} also brings them into reach. */
  Value symbols(List<Value> arguments, boolean inject) {
    List<Poly> made = new ArrayList<>();
    for (String name : names(reader.list(arguments))) {
      Poly known = symbolic.find(name);
      Poly variable = known != null ? known : symbolic.add(name);
      made.add(variable);
      if (inject) {
        reader.scope.forget(name);
        reader.variables.put(name, variable);
      }
    }
    return made.size() == 1 ? made.get(0) : Items.of(made, true, budget);
  }

  /** Drops each symbol that an ideal lacks and that had become a number before it was written. */
  Generators withoutNumbers(Generators ideal, int offset) {
    if (!ideal.ring().equals(symbolic)) {
      return ideal;
    }
    Ring fewer = new Ring();
    for (int k = 0; k < symbolic.size(); k++) {
      int index = k;
      var definition = reader.scope.definition(symbolic.names().get(k));
      budget.work(ideal.polynomials().size());
      if (definition == null
          || definition.offset() >= offset
          || !(definition.value() instanceof Poly value && value.isConstant())
          || ideal.polynomials().stream().anyMatch(f -> f.uses(index))) {
        fewer.add(symbolic.names().get(k));
      }
    }
    return fewer.size() == symbolic.size()
        ? ideal
        : (Generators) Constructions.transfer(ideal, fewer, budget);
  }

  /**
   * Makes {@code ProductProjectiveSpaces([1, 2], QQ, names)}, with one stem, or one for each
   * factor, or all names.
   */
  Ring product(List<Value> all) {
    Value field = new Value.Field("");
    List<Integer> dimensions = List.of();
    List<String> names = reader.angled.isEmpty() ? List.of("x") : reader.angled;
    for (Value argument : all) {
      Value value =
          argument instanceof Keyword keyword && keyword.name().equals("names")
              ? keyword.value()
              : argument;
      if (value instanceof Value.Field || value instanceof Ring) {
        field = value;
      } else if (dimensions.isEmpty()
          && value instanceof Items items
          && items.values().stream().allMatch(Poly.class::isInstance)) {
        dimensions = reader.vector(value);
      } else {
        names = names(value);
      }
    }
    Statement.Toric space = Spaces.product(dimensions);
    List<String> spelt =
        names.size() == 1
            ? Script.numbered(names.get(0), 0, space.degrees().size())
            : new ArrayList<>(names);
    if (names.size() == dimensions.size() && names.size() > 1) {
      spelt.clear();
      for (int k = 0; k < names.size(); k++) {
        spelt.addAll(Script.numbered(names.get(k), 0, dimensions.get(k) + 1));
      }
    }
    return graded(field, spelt, space);
  }

  private Ring graded(Value field, List<String> names, Statement.Toric space) {
    Ring made = reader.adopt(reader.newRing(field, names));
    Spaces.grade(made, space);
    reader.ring = made;
    return made;
  }

  /** Makes a member of {@code toric_varieties}. */
  Ring named(String name, List<Value> all) {
    List<Value> given = all.stream().filter(value -> !(value instanceof Keyword)).toList();
    return switch (name + "/" + given.size()) {
      case "P1/0" -> variety(Spaces.projective(1), all, List.of("s", "t"));
      case "P2/0" -> variety(Spaces.projective(2), all, List.of("x", "y", "z"));
      case "P1xP1/0" -> variety(Spaces.product(List.of(1, 1)), all, List.of("s", "t", "x", "y"));
      case "P/1" ->
          variety(Spaces.projective(Value.integer(given.get(0), "a dimension")), all, List.of("z"));
      default ->
          throw name.startsWith("WP") || name.matches("P\\d_\\d+")
              ? Script.weighted()
              : Script.unsupported(name);
    };
  }

  /** Makes {@code Fan(cones, rays)}. */
  Value fan(List<Value> all) {
    Map<String, List<List<Integer>>> parts = new HashMap<>();
    for (int k = 0; k < all.size(); k++) {
      Keyword part =
          all.get(k) instanceof Keyword keyword
              ? keyword
              : new Keyword(k == 0 ? "cones" : "rays", all.get(k));
      parts.put(part.name(), Script.items(part.value()).stream().map(reader::vector).toList());
    }
    if (all.size() != 2 || !parts.keySet().equals(Set.of("cones", "rays"))) {
      throw Script.unsupported("Fan");
    }
    return new Fan(
        Gradings.ofFan(
            parts.getOrDefault("rays", List.of()), parts.getOrDefault("cones", List.of())));
  }

  /** Makes {@code ToricVariety(fan)}. */
  Ring variety(List<Value> all) {
    if (!(all.get(0) instanceof Fan fan)) {
      throw Script.unsupported("ToricVariety");
    }
    List<Value> options =
        all.stream()
            .skip(1)
            .map(value -> value instanceof Keyword ? value : new Keyword("names", value))
            .toList();
    return variety(fan.space, options, List.of("z"));
  }

  private Ring variety(Statement.Toric space, List<Value> all, List<String> usual) {
    Value field = new Value.Field("");
    List<String> names = reader.angled.isEmpty() ? usual : reader.angled;
    for (Value argument : all) {
      if (argument instanceof Keyword keyword) {
        switch (keyword.name()) {
          case "names", "coordinate_names" -> names = names(keyword.value());
          case "base_ring", "base_field" -> field = keyword.value();
          default -> throw Script.unsupported(keyword.name());
        }
      }
    }
    return graded(
        field,
        names.size() == 1
            ? Script.numbered(names.get(0).replace("+", ""), 0, space.degrees().size())
            : names,
        space);
  }

  /**
   * Returns a curve in the space that Sage takes for it: projective only for forms in three
   * variables or more.
   */
  Locus curve(Generators ideal) {
    Ring ring = ideal.ring();

    return new Locus(
        ideal,
        ring.space() != null
            ? ring.space()
            : ideal.isHomogeneous() && ring.size() > 2 ? Space.PROJECTIVE : Space.AFFINE);
  }
}
