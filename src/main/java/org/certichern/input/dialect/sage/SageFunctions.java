package org.certichern.input.dialect.sage;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.dialect.sage.SageExpressions.Keyword;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** The functions and methods of Sage with which people write down varieties. */
final class SageFunctions {
  private static final String KNOWN =
      " PolynomialRing LaurentPolynomialRing ProjectiveSpace AffineSpace GF FiniteField Zmod Integers"
          + " RationalField var symbols ideal Ideal Curve matrix Matrix det diff derivative jacobian"
          + " sum prod range len list tuple expand Integer Rational binomial Spec Frac FractionField FunctionField"
          + " ProductProjectiveSpaces Fan ToricVariety ";

  private final SageExpressions reader;
  private final Budget budget;

  SageFunctions(SageExpressions reader) {
    this.reader = reader;
    this.budget = reader.budget;
  }

  static boolean has(String name) {
    return KNOWN.contains(" " + name + " ");
  }

  /** Tells whether a value is a ring or an ambient space. */
  static boolean isSpace(Value value) {
    return value instanceof Ring || (value instanceof Locus locus && locus.isAmbient());
  }

  /** Returns the ring of a value that {@link #isSpace}. */
  static Ring ringOf(Value value) {
    return value instanceof Locus locus ? locus.ideal().ring() : (Ring) value;
  }

  /** Refuses a function before its arguments are read, so that the message names it. */
  void requireKnown(String name, int offset) {
    if (!has(name)) {
      throw Script.unsupported(name).at(offset);
    }
  }

  Value call(String name, List<Value> all) {
    if (all.isEmpty()) {
      if (name.equals("RationalField")) {
        return new Value.Field("");
      }
      throw Script.unsupported(name);
    }
    Value first = all.get(0);
    List<Value> others = all.subList(1, all.size());
    return switch (name) {
      case "var", "symbols" -> reader.spaces.symbols(all, name.equals("var"));
      case "ProductProjectiveSpaces" -> reader.spaces.product(all);
      case "Fan" -> reader.spaces.fan(all);
      case "ToricVariety" -> reader.spaces.variety(all);
      case "PolynomialRing", "FunctionField" -> reader.spaces.ring(first, others, null);
      case "LaurentPolynomialRing" -> reader.spaces.ring(first, others, Space.TORUS);
      case "ProjectiveSpace", "AffineSpace" ->
          reader.spaces.space(all, name.startsWith("P") ? Space.PROJECTIVE : Space.AFFINE);
      case "ideal", "Ideal" ->
          first instanceof Ring ring
              ? reader.ideal(reader.list(others), ring)
              : reader.ideal(reader.list(all));
      case "matrix", "Matrix" ->
          matrix(first instanceof Ring || first instanceof Value.Field ? others : all);
      case "det", "diff", "derivative", "expand" -> method(first, name, others);
      default -> all.size() == 1 ? unary(name, first) : binary(name, all);
    };
  }

  private Value unary(String name, Value argument) {
    return switch (name) {
      case "GF", "FiniteField", "Zmod", "Integers" -> Script.field("GF(", argument, ")");
      case "Curve" ->
          argument instanceof Locus ? argument : reader.spaces.curve(reader.ideal(argument));
      case "Spec" -> Locus.of(argument, Space.AFFINE);
      case "Frac", "FractionField" -> Value.Field.of(argument);
      case "Integer" -> Value.poly(argument);
      case "sum", "prod" -> reader.fold(Script.items(argument), name.equals("prod"));
      case "range" -> reader.list(reader.integers(0, Value.integer(argument, "a bound") - 1));
      case "len" -> Poly.of(Script.items(argument).size());
      case "list", "tuple" -> reader.list(Script.items(argument));
      default -> throw Script.unsupported(name);
    };
  }

  private Value binary(String name, List<Value> all) {
    return switch (name + "/" + all.size()) {
      case "range/2" ->
          reader.list(
              reader.integers(
                  Value.integer(all.get(0), "a bound"), Value.integer(all.get(1), "a bound") - 1));
      case "Rational/2" -> reader.divide(all.get(0), all.get(1));
      case "binomial/2" -> Constructions.binomial(all.get(0), all.get(1), budget);
      case "Curve/2" -> {
        yield method(all.get(1), "curve", all.subList(0, 1));
      }
      case "jacobian/2" ->
          reader.ideal(all.get(0)).row(budget).jacobian(Value.polys(all.get(1), budget), budget);
      default -> throw Script.unsupported(name);
    };
  }

  Value method(Value self, String name, List<Value> all) {
    if (self instanceof Ring ring && List.of("ideal", "subscheme", "curve").contains(name)) {
      Generators ideal = reader.ideal(all.size() == 1 ? all.get(0) : reader.list(all), ring);
      return name.equals("ideal") ? ideal : new Locus(ideal, ring.space());
    }
    if (self instanceof Locus locus && List.of("subscheme", "curve").contains(name)) {
      return locus.cut(
          reader.ideal(all.size() == 1 ? all.get(0) : reader.list(all), locus.ideal().ring()),
          budget);
    }
    if (self instanceof Locus locus && !name.equals("defining_ideal")) {
      // Of a variety, Sage's gens are coordinates, and its intersection is a sum of ideals.
      if (!locus.isAmbient()) {
        throw Script.unsupported(name);
      }
      return method(locus.ideal().ring(), name, all);
    }
    if (self instanceof Ring
        && List.of("quo", "quotient", "quotient_ring").contains(name)
        && all.size() == 1) {
      return reader.divide(self, all.get(0));
    }
    if (self instanceof Locus.Quotient) {
      throw Script.quotient();
    }
    if (name.equals("subs") || name.equals("substitute")) {
      return substitute(self, all);
    }
    return switch (name + "/" + all.size()) {
      case "objgens/0" -> {
        if (!(self instanceof Ring ring)) {
          throw Script.unsupported(name);
        }
        yield Value.Items.of(List.of(ring, variables(ring)), true, budget);
      }
      case "homogenize/1" ->
          Constructions.homogenised(Value.poly(self), Constructions.variable(all.get(0)), budget);
      case "trace/0" -> Constructions.trace(Matrix.cast(self), budget);
      case "intersection/1" -> {
        if (!(self instanceof Generators first && all.get(0) instanceof Generators second)) {
          throw Script.unsupported(name);
        }
        yield Constructions.intersection(List.of(first, second), budget);
      }
      case "gens/0" ->
          self instanceof Ring ring ? variables(ring) : reader.list(reader.ideal(self).inOrder());
      case "gen/1" -> Script.element(Script.items(method(self, "gens", List.of())), all.get(0), 0);
      case "ngens/0" -> Poly.of(Script.items(method(self, "gens", List.of())).size());
      case "coordinate_ring/0", "inject_variables/0" -> {
        if (!(self instanceof Ring ring)) {
          throw Script.unsupported(name);
        }
        if (name.startsWith("inject")) {
          reader.use(ring);
        }
        yield ring;
      }
      case "defining_ideal/0" -> reader.ideal(self);
      case "fraction_field/0" -> Value.Field.of(self);
      case "expand/0" -> Value.poly(self);
      case "det/0", "determinant/0" -> Matrix.cast(self).determinant(budget);
      case "transpose/0", "T/0" -> Matrix.cast(self).transpose(budget);
      case "minors/1" ->
          reader.list(
              Matrix.cast(self)
                  .inOrder()
                  .minors(Value.integer(all.get(0), "the size of a minor"), budget));
      case "diff/1", "derivative/1" -> Value.poly(self).derivative(Value.poly(all.get(0)), budget);
      case "gradient/0" -> reader.list(reader.jacobian(Value.poly(self)).entries());
      case "jacobian_ideal/0" -> reader.ideal(reader.jacobian(Value.poly(self)));
      default -> throw Script.unsupported(name);
    };
  }

  /**
   * Reads {@code f.subs(x=y)}. Sage's rings differ in whether several happen at once or in turn.
   */
  private Value substitute(Value self, List<Value> all) {
    Ring ring = reader.ideal(self).ring();
    List<Value.Rule> rules = new ArrayList<>();
    for (Value argument : all) {
      Poly variable = argument instanceof Keyword keyword ? ring.find(keyword.name()) : null;
      if (variable == null) {
        throw Script.unsupported("subs");
      }
      Poly image = Value.poly(((Keyword) argument).value());
      if (all.size() > 1 && !image.isConstant()) {
        throw new Refusal("substitute one variable at a time, unless each gets a number");
      }
      rules.add(new Value.Rule(variable, image));
    }
    return Constructions.substitute(self, ring, rules, budget);
  }

  private Value variables(Ring ring) {
    return Value.Items.of(ring.variables(), true, budget);
  }

  private Matrix matrix(List<Value> all) {
    if (all.size() == 1) {
      return Matrix.of(all.get(0), budget);
    }
    if (all.size() != 3) {
      throw Script.unsupported("matrix");
    }
    return Matrix.of(
        Value.integer(all.get(0), "a size"),
        Value.integer(all.get(1), "a size"),
        Value.polys(reader.list(Script.items(all.get(2))), budget),
        budget);
  }
}
