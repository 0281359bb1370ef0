package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Constructions.Triangle;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Generators.Listing;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.script.Script;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** The functions of Macaulay2 with which people write down varieties. */
final class Macaulay2Functions {
  private static final String KNOWN =
      " ideal monomialIdeal matrix det determinant minors jacobian diff transpose genericMatrix"
          + " genericSymmetricMatrix genericSkewMatrix vars gens generators entries flatten toList"
          + " toSequence sum product apply numgens trim GF trace first last sub substitute homogenize"
          + " pfaffians table map submatrix intersect subsets binomial basis mingens variety ring numRows"
          + " numrows numColumns numcols MultiProjCoordRing makeProductRing toricProjectiveSpace projectiveSpace"
          + " weightedProjectiveSpace hirzebruchSurface kleinschmidt normalToricVariety Proj Spec random frac splice join"
          + " append reverse projectiveVariety ";

  /** Minimal generators, of which only the ideal is known here. */
  private record Minimal(Generators ideal) implements Value {
    @Override
    public String kind() {
      return "a matrix of minimal generators";
    }
  }

  private final Macaulay2Expressions reader;
  private final Budget budget;

  Macaulay2Functions(Macaulay2Expressions reader) {
    this.reader = reader;
    this.budget = reader.budget;
  }

  static boolean has(String name) {
    return KNOWN.contains(" " + name + " ");
  }

  /** Refuses a function before its arguments are read, so that the message names it. */
  void requireKnown(String name, int offset) {
    if (!has(name)) {
      throw Script.unsupported(name).at(offset);
    }
  }

  /** Applies a function to an argument, which is also given as the entries of its sequence. */
  Value call(String name, Value argument, List<Value> all) {
    return switch (name) {
      case "ideal", "monomialIdeal" -> ideal(name, argument);
      case "toList" -> reader.list(Script.items(argument));
      case "toSequence" -> Items.of(Script.items(argument), true, budget);
      case "vars" -> vars(argument);
      case "intersect" ->
          Constructions.intersection(
              Script.items(argument).stream().map(Macaulay2Functions::asIdeal).toList(), budget);
      case "MultiProjCoordRing", "makeProductRing" ->
          reader.rings.coordinateRing(all, name.startsWith("make"));
      case "toricProjectiveSpace",
          "projectiveSpace",
          "weightedProjectiveSpace",
          "hirzebruchSurface",
          "kleinschmidt",
          "normalToricVariety" ->
          reader.rings.variety(name, all);
      case "splice" -> {
        List<Value> flat = new ArrayList<>();
        for (Value part : Script.items(argument)) {
          flat.addAll(part instanceof Items run && run.sequence() ? run.values() : List.of(part));
          budget.items(flat.size());
        }
        yield Items.of(flat, ((Items) argument).sequence(), budget);
      }
      case "sum", "product" -> {
        boolean mapped = all.size() == 2 && !(all.get(1) instanceof Poly);
        yield reader.fold(
            Script.items(mapped ? reader.map(all.get(0), all.get(1)) : argument),
            name.equals("product"));
      }
      case "genericMatrix", "genericSymmetricMatrix", "genericSkewMatrix" -> generic(name, all);
      default ->
          switch (all.size()) {
            case 2 -> binary(name, all.get(0), all.get(1));
            case 3 -> ternary(name, all.get(0), all.get(1), all.get(2));
            default -> unary(name, argument);
          };
    };
  }

  private Value unary(String name, Value argument) {
    return switch (name) {
      case "GF" -> Script.field("GF(", argument, ")");
      case "matrix" -> {
        if (argument instanceof Value.Text text) {
          List<Value> rows = new ArrayList<>();
          for (String row : text.contents().split(";", -1)) {
            rows.add(reader.list(classic(row)));
          }
          yield Matrix.of(reader.list(rows), budget);
        }
        yield argument instanceof Matrix ? argument : Matrix.of(argument, budget);
      }
      case "variety", "projectiveVariety" -> new Locus(asIdeal(argument), Space.PROJECTIVE);
      case "Proj", "Spec" ->
          Locus.of(argument, name.equals("Proj") ? Space.PROJECTIVE : Space.AFFINE);
      case "frac" -> Value.Field.of(argument);
      case "reverse" -> {
        List<Value> reversed = new ArrayList<>(Script.items(argument));
        Collections.reverse(reversed);
        yield Items.of(reversed, ((Items) argument).sequence(), budget);
      }
      case "ring" ->
          argument instanceof Macaulay2Rings.Toric variety
              ? variety.ring()
              : argument instanceof Locus locus && !locus.isAmbient()
                  ? new Locus.Quotient(locus.ideal())
                  : reader.ideal(argument).ring();
      case "mingens" -> new Minimal(asIdeal(argument).listed(Listing.OTHER));
      case "numRows", "numrows" -> Poly.of(Matrix.cast(argument).rows());
      case "numColumns", "numcols" -> Poly.of(Matrix.cast(argument).columns());
      case "det", "determinant" -> Matrix.cast(argument).determinant(budget);
      case "transpose" -> Matrix.cast(argument).transpose(budget);
      case "entries" -> Matrix.cast(argument).asRows(budget);
      case "trace" -> Constructions.trace(Matrix.cast(argument), budget);
      case "trim" -> asIdeal(argument).listed(Listing.OTHER);
      case "gens", "generators" ->
          argument instanceof Ring ring
              ? reader.list(ring.variables())
              : asIdeal(argument).row(budget);
      case "numgens" ->
          Poly.of(argument instanceof Ring ring ? ring.size() : asIdeal(argument).inOrder().size());
      case "first" -> Script.element(Script.items(argument), Poly.ZERO, 0);
      case "last" ->
          Script.element(Script.items(argument), Poly.of(Script.items(argument).size()), 1);
      case "flatten" -> flatten(argument);
      case "jacobian" -> {
        if (argument instanceof Items
            || (argument instanceof Matrix m && m.listing() == Listing.EXACT && m.rows() > 1)) {
          throw Script.unsupported(name);
        }
        yield reader.jacobian(argument).transpose(budget);
      }
      default -> throw Script.unsupported(name);
    };
  }

  private Value binary(String name, Value first, Value second) {
    return switch (name) {
      case "minors" -> reader.minors(second, first);
      case "apply" -> reader.map(first, second);
      case "random" -> reader.rings.random(first, second);
      case "join", "append" ->
          Items.of(
              reader
                  .concatenation(first, name.equals("join") ? second : reader.list(List.of(second)))
                  .values(),
              first instanceof Items items && items.sequence(),
              budget);
      case "diff" -> diff(first, second);
      case "binomial" -> Constructions.binomial(first, second, budget);
      case "sub", "substitute" -> substitute(first, second);
      case "subsets" -> subsets(first, Value.integer(second, "a size"));
      case "homogenize" -> {
        // Macaulay2 homogenises a Gröbner basis, which one generator is.
        if (first instanceof Generators ideal && ideal.polynomials().size() > 1) {
          throw Script.unsupported(name);
        }
        Poly by = Constructions.variable(second);
        yield Constructions.entrywise(
            first instanceof Generators ? first : Value.poly(first),
            f -> Constructions.homogenised(f, by, budget),
            budget);
      }
      case "pfaffians" ->
          reader
              .ideal(
                  reader.list(
                      Constructions.pfaffians(
                          Matrix.cast(second), Value.integer(first, "a size"), budget)))
              .listed(Listing.SHUFFLED);
      case "basis" -> {
        if (!(second instanceof Ring ring) || !ring.degrees().isEmpty()) {
          throw Script.unsupported(name);
        }
        yield reader
            .ideal(reader.list(ring.variables()))
            .pow(Value.integer(first, "a degree"), budget)
            .row(budget);
      }
      case "matrix" -> {
        if (!(first instanceof Ring ring)) {
          throw Script.unsupported(name);
        }
        yield Matrix.of(second, budget).map(f -> f.in(ring), budget);
      }
      default -> throw Script.unsupported(name);
    };
  }

  private Value ternary(String name, Value first, Value second, Value third) {
    return switch (name) {
      case "submatrix" -> Constructions.submatrix(Matrix.cast(first), second, third, 0, budget);
      case "table" -> table(first, second, third);
      case "map" -> {
        if (!(first instanceof Macaulay2Expressions.Free target)) {
          throw Script.unsupported(name);
        }
        Value columns =
            second instanceof Macaulay2Expressions.Free source ? Poly.of(source.rank()) : second;
        yield Matrix.of(table(Poly.of(target.rank()), columns, third), budget)
            .map(f -> f.in(target.ring()), budget);
      }
      default -> throw Script.unsupported(name);
    };
  }

  private Items table(Value rows, Value columns, Value function) {
    List<Value> all = new ArrayList<>();
    for (Value i : reader.range(rows)) {
      List<Value> row = new ArrayList<>();
      for (Value j : reader.range(columns)) {
        row.add(reader.apply(function, Items.of(List.of(i, j), true, budget)));
      }
      all.add(reader.list(row));
    }
    return reader.list(all);
  }

  /** Lists the subsets of a size as Macaulay2 does: by their last entries first. */
  private Items subsets(Value set, int size) {
    List<? extends Value> entries = reader.range(set);
    int n = entries.size();
    if (size < 0 || size > n) {
      throw Script.unsupported("subsets");
    }
    List<Value> all = new ArrayList<>();
    for (BitSet mirrored : Matrix.subsets(0, n, size, budget)) {
      List<Value> subset = new ArrayList<>();
      mirrored.stream().forEach(k -> subset.add(entries.get(n - 1 - k)));
      Collections.reverse(subset);
      all.add(reader.list(subset));
    }
    Collections.reverse(all);
    return reader.list(all);
  }

  private Value substitute(Value value, Value how) {
    if (how instanceof Ring target) {
      return Constructions.transfer(value, target, budget);
    }
    List<Value.Rule> rules = Value.rules(how);
    return Constructions.substitute(value, reader.ideal(value).ring(), rules, budget);
  }

  private static Generators asIdeal(Value value) {
    if (value instanceof Generators ideal) {
      return ideal;
    }
    throw new Refusal("expected an ideal, but found " + value.kind());
  }

  private Generators ideal(String name, Value argument) {
    if (argument instanceof Value.Text text) {
      argument = reader.list(classic(text.contents()));
    }
    argument =
        argument instanceof Minimal minimal
            ? minimal.ideal
            : argument instanceof Locus.Quotient quotient ? quotient.ideal() : argument;
    Generators ideal = reader.ideal(argument instanceof Matrix m ? m.transpose(budget) : argument);
    if (name.equals("ideal")) {
      return ideal;
    }
    if (ideal.polynomials().stream().anyMatch(f -> f.size() > 1)) {
      throw new Refusal("monomialIdeal of polynomials that are no monomials is not supported");
    }
    return ideal.listed(Listing.OTHER);
  }

  private List<Poly> classic(String text) {
    return new ClassicReader(text, reader).polynomials();
  }

  private Value vars(Value argument) {
    if (argument instanceof Ring ring) {
      return Matrix.of(1, ring.size(), ring.variables(), budget);
    }
    List<Value> symbols = new ArrayList<>();
    for (Value index : Value.entries(argument)) {
      symbols.add(reader.kept(new Value.Symbol(letter(Value.integer(index, "an index")))));
    }
    return Items.of(symbols, true, budget);
  }

  static String letter(int k) {
    if (k < 0 || k >= 52) {
      throw Script.unsupported("vars");
    }
    return Character.toString(k < 26 ? 'a' + k : 'A' + k - 26);
  }

  private Value flatten(Value argument) {
    if (argument instanceof Matrix m) {
      return Matrix.of(1, m.rows() * m.columns(), m.transpose(budget).entries(), budget);
    }
    List<Value> flat = new ArrayList<>();
    for (Value entry : Script.items(argument)) {
      List<Value> more =
          entry instanceof Items items && !items.sequence() ? items.values() : List.of(entry);
      budget.items(more.size());
      flat.addAll(more);
    }
    return reader.list(flat);
  }

  /** Fills a matrix with consecutive variables: by columns, or a triangle by rows. */
  private Matrix generic(String name, List<Value> all) {
    int sizes = name.equals("genericMatrix") ? 2 : 1;
    if (all.size() < sizes + 1 || all.size() > sizes + 2 || !(all.get(0) instanceof Ring ring)) {
      throw Script.unsupported(name);
    }
    int first =
        all.size() == sizes + 2 ? Constructions.variable(all.get(1)).in(ring).variable() : 0;
    int rows = Value.integer(all.get(all.size() - sizes), "a size");
    int columns = Value.integer(all.get(all.size() - 1), "a size");
    List<Poly> variables = ring.variables().subList(first, ring.size());
    if (sizes == 2) {
      return Matrix.of(
          rows, columns, (i, j) -> Constructions.entry(variables, j * rows + i), budget);
    }
    Triangle shape = name.equals("genericSkewMatrix") ? Triangle.SKEW : Triangle.SYMMETRIC;
    return Constructions.triangular(shape, rows, variables, budget);
  }

  /** Applies each entry of the first, as a differential operator, to each entry of the second. */
  private Value diff(Value operators, Value operands) {
    if (operators instanceof Poly by && operands instanceof Poly f) {
      return differentiate(by, f);
    }
    Matrix a =
        operators instanceof Poly by
            ? Matrix.of(1, 1, List.of(by), budget)
            : Matrix.cast(operators);
    Matrix b =
        operands instanceof Poly f ? Matrix.of(1, 1, List.of(f), budget) : Matrix.cast(operands);
    budget.items((long) a.entries().size() * b.entries().size());
    return Matrix.of(
        a.rows() * b.rows(),
        a.columns() * b.columns(),
        (i, j) ->
            differentiate(
                a.get(i / b.rows(), j / b.columns()), b.get(i % b.rows(), j % b.columns())),
        budget);
  }

  private Poly differentiate(Poly operator, Poly f) {
    if (operator.isLaurent()
        || (operator.ring() != null
            && IntStream.range(operator.ring().size(), operator.width())
                .anyMatch(operator::uses))) {
      throw Script.unsupported("diff");
    }
    Poly.Sum sum = new Poly.Sum(budget);
    for (int k = 0; k < operator.size(); k++) {
      Poly term = f.times(operator.coefficient(k, budget), budget);
      Monomial orders = operator.monomial(k);
      for (int j = 0; j < orders.variables(); j++) {
        for (int order = 0; order < orders.exponent(j) && term.size() > 0; order++) {
          term = term.derivative(Poly.of(operator.ring(), Monomial.variable(j + 1, j)), budget);
        }
      }
      sum.add(term, false);
    }
    return sum.build();
  }
}
