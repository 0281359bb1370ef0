package org.certichern.input.dialect.julia;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.dialect.julia.JuliaExpressions.Arguments;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Rule;
import org.certichern.input.expression.Value.Text;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** Oscar's rings, ideals and schemes, and the functions of Julia that build polynomials. */
final class OscarFunctions {
  private static final Set<String> HARMLESS_KEYWORDS = Set.of("cached", "check", "weights");

  private final JuliaExpressions reader;
  private final Budget budget;

  /** The rings that were made with a grading, whose varieties are projective. */
  private final List<Ring> graded = new ArrayList<>();

  OscarFunctions(JuliaExpressions reader) {
    this.reader = reader;
    this.budget = reader.budget;
  }

  Value call(String name, Arguments arguments) {
    List<Value> all = arguments.plain();
    if (name.matches("(?:graded_|laurent_)?polynomial_ring|(?:Graded|Laurent)?PolynomialRing")
        && all.size() > 1) {
      return ring(name, arguments);
    }
    if (!arguments.keywords().isEmpty() || all.isEmpty()) {
      throw Script.unsupported(name);
    }
    Value first = all.get(0);
    Value last = all.get(all.size() - 1);
    if (name.equals("ideal")) {
      return first instanceof Ring own
          ? reader.ideal(reader.list(all.subList(1, all.size())), own)
          : reader.ideal(reader.list(all));
    }
    if (name.equals("vcat")) {
      return reader.stacked(all);
    }
    return switch (name + "/" + all.size()) {
      case "GF/1" -> Script.field("GF(", first, ")");
      case "fraction_field/1" -> Value.Field.of(first);
      case "rational_function_field/2" -> {
        List<Value> made = new ArrayList<>(Script.items(declare(first, List.of(last))));
        made.set(0, Value.Field.of(made.get(0)));
        yield Items.of(made, true, budget);
      }
      case "gens/1" ->
          reader.list(first instanceof Ring own ? own.variables() : reader.ideal(first).inOrder());
      case "quo/2" -> Items.of(List.of(quotient(first, last), new Text("a map")), true, budget);
      case "proj/1", "Proj/1", "projective_scheme/1", "proj/2", "projective_scheme/2" ->
          locus(all, Space.PROJECTIVE);
      case "spec/1", "Spec/1", "Spec/2", "affine_scheme/1", "spec/2", "affine_scheme/2" ->
          locus(all, Space.AFFINE);
      case "variety/1" -> {
        Generators ideal = reader.ideal(first);
        yield new Locus(ideal, graded.contains(ideal.ring()) ? Space.PROJECTIVE : Space.AFFINE);
      }
      case "matrix/1", "matrix/2" -> {
        if (all.size() == 2 && !(first instanceof Ring || first instanceof Value.Field)) {
          throw Script.unsupported(name);
        }
        yield last instanceof Matrix ? last : Matrix.of(last, budget);
      }
      case "matrix/4" ->
          Matrix.of(
              Value.integer(all.get(1), "a size"),
              Value.integer(all.get(2), "a size"),
              Value.polys(last, budget),
              budget);
      case "dot/2" -> reader.dot(first, last);
      case "det/1" -> Matrix.cast(first).determinant(budget);
      case "transpose/1" -> Matrix.cast(first).transpose(budget);
      // As one entry, since Oscar's order of the minors is not known here.
      case "minors/2" -> reader.minors(first, last);
      case "derivative/2", "differentiate/2" ->
          Constructions.entrywise(
              last, x -> Value.poly(first).derivative(Constructions.variable(x), budget), budget);
      case "expand/1", "collect/1" -> first;
      case "length/1" -> Poly.of(Script.items(first).size());
      case "sum/1", "prod/1" -> reader.fold(Script.items(first), name.equals("prod"));
      default -> throw Script.unsupported(name);
    };
  }

  private Locus.Quotient quotient(Value ring, Value ideal) {
    if (!(ring instanceof Ring own)) {
      throw Script.quotient();
    }
    return new Locus.Quotient(reader.ideal(ideal, own));
  }

  private Locus locus(List<Value> all, Space space) {
    Value first = all.get(0);
    return first instanceof Generators ideal && all.size() == 1
        ? new Locus(ideal, space)
        : Locus.of(all.size() == 1 ? first : quotient(first, all.get(1)), space);
  }

  private Value ring(String function, Arguments arguments) {
    for (String keyword : arguments.keywords().keySet()) {
      // An ordering may be local.
      if (!HARMLESS_KEYWORDS.contains(keyword)
          && !isGlobalOrder(arguments.keywords().get(keyword))) {
        throw Refusal.unread("the keyword " + keyword + " of " + function + " is not read");
      }
    }
    List<Value> names = new ArrayList<>(arguments.plain().subList(1, arguments.plain().size()));
    Value weights = arguments.keywords().get("weights");
    boolean isGraded = function.matches("(?i)graded.*");
    if (isGraded
        && names.size() > 1
        && !(names.get(names.size() - 1) instanceof Rule)
        && Value.leaves(names.get(names.size() - 1), budget).stream()
            .noneMatch(Text.class::isInstance)) {
      weights = names.remove(names.size() - 1);
    }
    if (names.get(0) instanceof Poly count && names.size() <= 2) {
      String stem = names.size() == 2 ? text(names.get(1)) : "x";
      List<String> numbered =
          Script.numbered(stem, 1, Value.integer(count, "the number of variables"));
      names = List.of(reader.list(numbered.stream().map(Text::new).toList()));
    }
    Value made = declare(arguments.plain().get(0), names);
    Ring own = reader.ring();
    if (weights != null) {
      // A matrix has a column for each variable.
      Value degrees =
          Script.known(weights) instanceof Matrix m ? m.transpose(budget).asRows(budget) : weights;
      own.grade(Script.items(degrees).stream().map(reader::vector).toList(), null);
    }
    if (isGraded) {
      graded.add(own);
    } else if (function.matches("(?i)laurent.*")) {
      own.space(Space.TORUS);
    }
    return made;
  }

  private static boolean isGlobalOrder(Value value) {
    return value instanceof Text order && order.contents().matches("lex|deglex|degrevlex");
  }

  /** Returns a tuple of a new ring and, for each group of names, its variables in that shape. */
  Value declare(Value field, List<Value> groups) {
    List<String> names = new ArrayList<>();
    List<List<Integer>> shapes = new ArrayList<>();
    for (Value group : groups) {
      if (group instanceof Rule indexed) {
        List<Value> ranges = Script.items(indexed.to());
        ranges = ranges.stream().allMatch(Items.class::isInstance) ? ranges : List.of(indexed.to());
        names.addAll(indexedNames(text(indexed.from()), ranges));
        shapes.add(ranges.stream().map(range -> Script.items(range).size()).toList());
      } else {
        Value.entries(group).forEach(name -> names.add(plainName(text(name))));
        shapes.add(group instanceof Items items ? List.of(items.values().size()) : List.of());
      }
    }
    Ring own = reader.newRing(field, names);
    reader.ring = own;
    reader.adopt(own);
    List<Value> made = new ArrayList<>(List.of(own));
    int from = 0;
    for (List<Integer> shape : shapes) {
      int size = shape.stream().reduce(1, (a, b) -> a * b);
      made.add(shaped(own.variables().subList(from, from + size), shape));
      from += size;
    }
    return Items.of(made, true, budget);
  }

  /** Returns the names of the entries of an array, with the first index running fastest. */
  static List<String> indexedNames(String stem, List<Value> ranges) {
    if (ranges.size() > 2) {
      throw Refusal.unread("an array with more than two indices is not read");
    }
    List<String> names = List.of(stem.replace("#", ""));
    for (Value range : ranges) {
      List<String> longer = new ArrayList<>();
      for (Value index : Script.items(range)) {
        names.forEach(name -> longer.add(name + "_" + Value.integer(index, "an index")));
        if (longer.size() > Budget.VARIABLES) {
          throw Budget.past("the number of variables", Budget.VARIABLES);
        }
      }
      names = longer;
    }
    return names;
  }

  /** Returns one variable, a vector or a matrix. */
  Value shaped(List<Poly> variables, List<Integer> shape) {
    return switch (shape.size()) {
      case 0 -> variables.get(0);
      case 1 -> reader.list(variables);
      default -> Matrix.of(shape.get(1), shape.get(0), variables, budget).transpose(budget);
    };
  }

  private static String plainName(String name) {
    return name.replaceAll("[\\[({, ]++", "_").replaceAll("[\\])}]", "").replace("__", "_");
  }

  private static String text(Value value) {
    if (value instanceof Text text) {
      return text.contents();
    }
    throw new Refusal("expected the name of a variable, but found " + value.kind());
  }
}
