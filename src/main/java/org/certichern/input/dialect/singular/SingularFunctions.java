package org.certichern.input.dialect.singular;

import java.util.List;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Constructions.Triangle;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;

/** The functions of Singular with which people write down varieties. */
final class SingularFunctions {
  private static final String KNOWN =
      " ideal matrix poly number bigint det minor jacob diff transpose var nvars maxideal subst"
          + " homog std groebner minbase interred nrows ncols size trace unitmat submat"
          + " genericmat symmat skewmat intersect product sum simplify par ";

  private SingularFunctions() {}

  static boolean has(String name) {
    return KNOWN.contains(" " + name + " ");
  }

  static Value call(SingularExpressions reader, String name, List<Value> all) {
    Budget budget = reader.budget;
    if (name.equals("ideal")) {
      return reader.ideal(all.size() == 1 ? all.get(0) : reader.list(all), reader.ring());
    }
    if (all.isEmpty()) {
      throw Script.unsupported(name);
    }
    Value first = all.get(0);
    if (name.equals("intersect")) {
      return Constructions.intersection(all.stream().map(reader::ideal).toList(), budget);
    }
    if (name.equals("subst") && all.size() % 2 == 1) {
      // Singular replaces one variable after the other.
      for (int k = 1; k < all.size(); k += 2) {
        first =
            Constructions.substitute(
                first, reader.ring(), List.of(new Value.Rule(all.get(k), all.get(k + 1))), budget);
      }
      return first;
    }
    return switch (name + "/" + all.size()) {
      case "poly/1", "number/1" -> Value.poly(first).in(reader.ring());
      case "bigint/1" -> Poly.of(Value.integer(first, "the argument of bigint"));
      case "matrix/1" -> matrix(reader, first);
      case "matrix/3" -> reader.reshaped(first, all.get(1), all.get(2));
      case "det/1" -> matrix(reader, first).determinant(budget).in(reader.ring());
      case "minor/2" -> minor(reader, matrix(reader, first), all.get(1));
      case "transpose/1" -> matrix(reader, first).transpose(budget);
      case "nrows/1" -> Poly.of(Matrix.cast(first).rows());
      case "ncols/1" -> Poly.of(matrix(reader, first).columns());
      case "var/1" -> Script.element(reader.ring().variables(), first, 1);
      case "nvars/1" ->
          Poly.of((first instanceof Ring ring ? ring : basering(reader, first)).size());
      case "par/1" ->
          Script.element(
              reader.ring().all().subList(reader.ring().size(), reader.ring().symbols().size()),
              first,
              1);
      case "maxideal/1" -> {
        Generators variables = reader.ideal(reader.list(reader.ring().variables()));
        int degree = Value.integer(first, "a degree");
        yield degree == 1 ? variables : variables.pow(degree, budget);
      }
      case "std/1", "groebner/1", "minbase/1", "interred/1" ->
          reader.ideal(notMatrix(name, first)).listed(Listing.OTHER);
      case "jacob/1" -> {
        Matrix jacobian = reader.jacobian(notMatrix(name, first));
        yield first instanceof Poly ? reader.ideal(jacobian, reader.ring()) : jacobian;
      }
      case "diff/2" ->
          first instanceof Generators by && all.get(1) instanceof Generators of
              ? of.row(budget).jacobian(by.inOrder(), budget).transpose(budget)
              : Constructions.entrywise(
                  first, f -> f.derivative(Value.poly(all.get(1)), budget), budget);
      case "homog/2" ->
          Constructions.entrywise(
              first,
              f -> Constructions.homogenised(f, Constructions.variable(all.get(1)), budget),
              budget);
      case "size/1" ->
          Poly.of(
              first instanceof Generators ideal
                  ? ideal.inOrder().stream().filter(f -> f.size() > 0).count()
                  : Script.items(first).size());
      case "sum/1", "product/1" ->
          reader.fold(
              first instanceof Generators ideal ? ideal.inOrder() : Script.items(first),
              name.equals("product"));
      case "trace/1" -> Constructions.trace(Matrix.cast(first), budget);
      case "unitmat/1" ->
          Constructions.identity(Value.integer(first, "a size"), reader.ring(), budget);
      case "submat/3" ->
          Constructions.submatrix(Matrix.cast(first), all.get(1), all.get(2), 1, budget);
      case "simplify/2" -> {
        // These flags only scale, and drop zeros and repeats.
        if (Value.integer(all.get(1), "a flag") >> 4 != 0) {
          throw Script.unsupported(name);
        }
        yield reader.ideal(notMatrix(name, first)).listed(Listing.SHUFFLED);
      }
      case "genericmat/2", "genericmat/3" -> {
        List<Poly> entries = entries(reader, all, 2);
        int columns = Value.integer(all.get(1), "a size");
        yield Matrix.of(
            Value.integer(first, "a size"),
            columns,
            (i, j) -> Constructions.entry(entries, i * columns + j),
            budget);
      }
      case "symmat/1", "symmat/2", "skewmat/1", "skewmat/2" ->
          Constructions.triangular(
              name.equals("symmat") ? Triangle.SYMMETRIC : Triangle.SKEW,
              Value.integer(first, "a size"),
              entries(reader, all, 1),
              budget);
      default -> throw Script.unsupported(name);
    };
  }

  private static Ring basering(SingularExpressions reader, Value value) {
    if (value instanceof Value.Symbol symbol
        && symbol.name().equals("basering")
        && reader.ringDoubt == null) {
      return reader.ring();
    }
    throw Script.unsupported("nvars");
  }

  private static Value notMatrix(String name, Value value) {
    if (value instanceof Matrix) {
      throw Script.unsupported(name);
    }
    return value;
  }

  /** Returns the entries for a generic matrix: those of an argument, or else the variables. */
  private static List<Poly> entries(SingularExpressions reader, List<Value> all, int index) {
    return all.size() > index ? reader.ideal(all.get(index)).inOrder() : reader.ring().variables();
  }

  private static Matrix matrix(SingularExpressions reader, Value value) {
    return value instanceof Matrix m ? m : reader.ideal(value).row(reader.budget);
  }

  private static Value minor(SingularExpressions reader, Matrix matrix, Value size) {
    if (Value.integer(size, "the size of a minor") < 1) {
      throw Script.unsupported("minor");
    }
    return reader.minors(matrix, size);
  }
}
