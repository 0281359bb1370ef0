package org.certichern.input.dialect.magma;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Spaces;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Locus;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.expression.Value.Unknown;
import org.certichern.input.script.Script;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;

/** The grammar of Magma, and its functions with which people write down varieties. */
public final class MagmaReader extends Script {
  private static final Words WORDS =
      new Words(
          " := ",
          " EulerCharacteristic TopologicalEulerCharacteristic ",
          " ideal Ideal Scheme Curve Surface Spec Proj Cluster Saturation ColonIdeal EliminationIdeal SingularSubscheme AffinePatch"
              + " ProjectiveClosure ChangeRing BaseChange BaseExtend Intersection Union Difference ",
          " print printf Dimension Degree Genus IsPrime IsHomogeneous IsSingular IsNonsingular SetSeed"
              + " SetVerbose HilbertPolynomial HilbertSeries GroebnerBasis Groebner Factorization Random quo ",
          " load iload eval restore ");
  private static final String BLOCKS = " for while if function procedure case try repeat ";

  /** The names between the angle brackets of the present statement, or a stem and an underscore. */
  private List<String> angled = List.of();

  public MagmaReader(Draft draft) {
    super(draft, WORDS);
  }

  @Override
  public int statementEnd(int from) {
    int stop = from;
    for (int depth = 0;
        stop < tokens.size() && (depth > 0 || !tokens.is(stop, ";"));
        stop = skip(stop)) {
      if (tokens.isIn(stop, " end until ")) {
        depth--;
      } else if (tokens.isIn(stop, BLOCKS) && !tokens.is(stop - 1, "end")) {
        depth++;
      }
    }
    return stop;
  }

  @Override
  public void statement() {
    while (accept(">") || accept("time")) {
      budget.work(1);
    }
    int start = at;
    int sign = find(at, " := ");
    angled = List.of();
    if (tokens.isIn(at, " quit exit ")) {
      stop();
    } else if (tokens.isIn(at, " function procedure ") && tokens.isName(at + 1)) {
      // Its body cannot assign a name outside it.
      scope.define(
          tokens.text(at + 1),
          new Unknown(unsupported(tokens.text(at + 1)).at(tokens.offset(at)), Unknown.Role.RESULT),
          tokens.offset(at));
    } else if (tokens.isIn(at, BLOCKS + "delete read readi import ")) {
      ignore(start, tokens.quote(start) + " is not supported");
    } else if (sign == end) {
      show();
    } else if (tokens.isName(at) && sign == at + 1) {
      at = sign + 1;
      if (tokens.isIn(at, " function procedure func ")) {
        scope.define(
            tokens.text(start),
            new Unknown(unsupported(peek()).at(tokens.offset(at)), Unknown.Role.RESULT),
            tokens.offset(start));
      } else {
        assign(tokens.text(start), start);
      }
    } else if (tokens.isName(at) && sign == at + 2 && tokens.isIn(at + 1, " + - * ")) {
      at = sign + 1;
      String name = tokens.text(start);
      Value value =
          attempt(
              () ->
                  tokens.is(start + 1, "*")
                      ? multiply(lookUp(name), rest())
                      : add(lookUp(name), rest(), tokens.is(start + 1, "-")));
      scope.define(name, value, tokens.offset(start));
    } else if ((tokens.isName(at) || is("_"))
        && tokens.is(at + 1, "<")
        && tokens.is(sign - 1, ">")) {
      generators(start, sign);
    } else {
      ignore(start, "this kind of assignment is not supported");
    }
  }

  /** Runs {@code P<x,y> := ...} or {@code P<[x]> := ...}. */
  private void generators(int start, int sign) {
    at = start + 2;
    boolean indexed = accept("[");
    List<String> names = new ArrayList<>();
    do {
      names.add(name());
    } while (!indexed && accept(","));
    if (indexed) {
      expect("]");
    }
    expect(">");
    expect(":=");
    if (numberField(tokens.text(start), names, at)) {
      return;
    }
    angled = indexed ? List.of(names.get(0) + "_") : names;
    Value value = attempt(this::rest);
    Value space = value instanceof Locus locus && locus.isAmbient() ? locus.ideal().ring() : value;
    if (space instanceof Ring made && (indexed || made.size() == names.size())) {
      for (int k = 0; k < names.size(); k++) {
        scope.forget(names.get(k));
        variables.put(names.get(k), indexed ? list(made.variables()) : made.variables().get(k));
      }
    } else {
      Refusal why =
          value instanceof Value.Unknown unknown
              ? unknown.why()
              : value instanceof Locus.Quotient
                  ? quotient().at(tokens.offset(sign))
                  : tokens.refusal(sign, "these names are not the variables of a polynomial ring");
      value =
          value instanceof Generators || value instanceof Locus
              ? value
              : new Unknown(
                  why, value instanceof Unknown unknown ? unknown.role() : Unknown.Role.RESULT);
      for (String name : names) {
        scope.define(name, new Unknown(why, Unknown.Role.RESULT), tokens.offset(start));
      }
    }
    scope.define(tokens.text(start), value, tokens.offset(start));
  }

  @Override
  public void sideEffect(int index, Refusal why) {
    boolean witness = tokens.is(index - 1, "(") && tokens.isIn(index - 2, " exists forall ");
    if (tokens.is(index, "import")) {
      unseenCode(why);
    } else if ((witness || tokens.isIn(index - 1, " ~ delete read readi "))
        && tokens.isName(index)) {
      spoil(tokens.text(index), why, index);
    }
  }

  @Override
  public int outermostCall(int from) {
    return tokens.is(from + 1, "<") ? from : super.outermostCall(from);
  }

  @Override
  public boolean isBuiltIn(String name) {
    return " PolynomialRing ProjectiveSpace AffineSpace Rationals GF for in do if then end "
        .contains(" " + name + " ");
  }

  @Override
  public int binding() {
    return switch (peek()) {
      case "[", ".", "!" -> SUFFIX;
      case "cat" -> SUM + 1;
      case "**" -> 0;
      default -> super.binding();
    };
  }

  @Override
  public Value infix(Value left) {
    if (accept("cat")) {
      return concatenation(left, expression(SUM + 1));
    }
    if (is(".") || is("!")) {
      Value parent = is(".") && left instanceof Locus locus ? locus.ideal().ring() : left;
      if (!(parent instanceof Ring own)) {
        throw unsupported(peek());
      }
      return next().equals(".")
          ? element(own.variables(), expression(SUFFIX), 1)
          : Value.poly(expression(SUFFIX - 1)).in(own);
    }
    if (!is("[")) {
      return super.infix(left);
    }
    List<Value> indices = bracketed("]");
    return left instanceof Matrix m
        ? element(m, indices, 1)
        : element(items(left), indices.size() == 1 ? indices.get(0) : list(indices), 1);
  }

  @Override
  public Value power(Value base, Value exponent) {
    return inRing(super.power(base, exponent));
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (kind() == Kind.STRING) {
      return string();
    }
    if (is("(")) {
      return parenthesised();
    }
    if (is("[")) {
      return sequence();
    }
    if (is("&") && tokens.isIn(at + 1, " + * ")) {
      at++;
      boolean product = next().equals("*");
      return fold(items(expression(SUFFIX - 1)), product);
    }
    if (kind() != Kind.NAME) {
      throw expected("an expression");
    }
    String name = next();
    if (name.equals("quo") && accept("<")) {
      return new Locus.Quotient(constructor());
    }
    if (name.equals("ideal") && accept("<")) {
      return constructor();
    }
    Value value = lookUp(name);
    if (!is("(")) {
      return value;
    }
    if (!(value instanceof Symbol) || name.startsWith("Random")) {
      throw unsupported(name);
    }
    return call(name, bracketed(")"));
  }

  private Generators constructor() {
    if (!(expression(0) instanceof Ring own)) {
      throw new Refusal("expected a polynomial ring before '|'");
    }
    expect("|");
    List<Value> values = new ArrayList<>();
    while (!is(">") && (values.isEmpty() || accept(","))) {
      values.add(kept(expression(0)));
    }
    expect(">");
    return ideal(list(values), own);
  }

  /** Reads {@code [a, b]}, {@code [1..n]} or {@code [f : i in list]}. */
  private Items sequence() {
    int mark = find(at + 1, " : .. , ");
    if (!tokens.isIn(mark, " : .. ")) {
      return list(bracketed("]"));
    }
    int from = at + 1;
    at = mark + 1;
    List<? extends Value> values;
    if (tokens.is(mark, "..")) {
      values =
          integers(
              Value.integer(evaluate(from, mark, locals), "a bound"),
              Value.integer(expression(0), "a bound"));
    } else {
      String name = name();
      expect("in");
      values = each(name, items(expression(0)), from, mark);
    }
    expect("]");
    return list(values);
  }

  private Value call(String name, List<Value> all) {
    Value first = all.isEmpty() ? Poly.ZERO : all.get(0);
    Value last = all.isEmpty() ? Poly.ZERO : all.get(all.size() - 1);
    return switch (name + "/" + all.size()) {
      case "Rationals/0", "RationalField/0", "Integers/0", "IntegerRing/0" -> new Value.Field("");
      case "GF/1", "FiniteField/1", "GaloisField/1" -> field("GF(", first, ")");
      case "PolynomialRing/1" -> polynomialRing(first, Poly.ONE, 0);
      case "PolynomialRing/2" -> polynomialRing(first, last, 0);
      case "PolynomialRing/3" -> {
        if (!(last instanceof Value.Text order)
            || !List.of("lex", "glex", "grevlex").contains(order.contents())) {
          throw unsupported(name);
        }
        yield polynomialRing(first, all.get(1), 0);
      }
      case "ProjectiveSpace/2", "AffineSpace/2" -> {
        boolean projective = name.startsWith("P");
        Ring made = polynomialRing(first, last, projective ? 1 : 0);
        made.space(projective ? Space.PROJECTIVE : Space.AFFINE);
        yield made;
      }
      case "ProductProjectiveSpace/2" -> {
        Statement.Toric space = Spaces.product(vector(last));
        Ring made = polynomialRing(first, Poly.of(space.degrees().size()), 0);
        Spaces.grade(made, space);
        yield made;
      }
      case "FunctionField/1", "RationalFunctionField/1" -> polynomialRing(first, Poly.ONE, 0);
      case "FunctionField/2", "RationalFunctionField/2" -> polynomialRing(first, last, 0);
      case "FieldOfFractions/1" -> Value.Field.of(first);
      case "ProjectiveSpace/1", "Proj/1" -> Locus.of(first, Space.PROJECTIVE);
      case "AffineSpace/1", "Spec/1" -> Locus.of(first, Space.AFFINE);
      case "CoordinateRing/1" -> {
        Locus whole = first instanceof Locus locus ? locus : Locus.of(first, null);
        yield whole.isAmbient() ? whole.ideal().ring() : new Locus.Quotient(whole.ideal());
      }
      case "Scheme/2", "Curve/2", "Surface/2" -> {
        Locus whole = first instanceof Locus locus ? locus : Locus.of(first, null);
        yield whole.cut(ideal(last, whole.ideal().ring()), budget);
      }
      case "Ideal/1", "DefiningIdeal/1" -> ideal(first);
      case "JacobianIdeal/1" -> ideal(jacobian(Value.poly(first)));
      case "Matrix/1", "Matrix/2" -> {
        if (all.size() == 2 && !(first instanceof Ring)) {
          throw unsupported(name);
        }
        yield Matrix.of(last, budget);
      }
      case "Matrix/3", "Matrix/4" ->
          Matrix.of(
              Value.integer(all.get(all.size() - 3), "a size"),
              Value.integer(all.get(all.size() - 2), "a size"),
              Value.polys(last, budget),
              budget);
      case "Determinant/1" -> Matrix.cast(first).determinant(budget);
      case "Transpose/1" -> Matrix.cast(first).transpose(budget);
      // As one entry, since Magma's order of the minors is not known here.
      case "Minors/2" -> list(List.of(minors(first, last)));
      case "JacobianMatrix/1" -> jacobian(list(items(first)));
      case "Derivative/2" -> {
        Value by =
            Value.poly(last).isConstant()
                ? element(ideal(first).ring().variables(), last, 1)
                : last;
        yield Value.poly(first).derivative(Value.poly(by), budget);
      }
      default -> throw unsupported(name);
    };
  }

  private Ring polynomialRing(Value field, Value size, int extra) {
    if (size instanceof Items) {
      throw weighted();
    }
    int count = Value.integer(size, "the number of variables") + extra;
    boolean stem = angled.isEmpty() || (angled.size() == 1 && angled.get(0).endsWith("_"));
    List<String> names =
        stem ? numbered(angled.isEmpty() ? "x_" : angled.get(0), 1, count) : angled;
    if (names.size() != count) {
      throw new Refusal("the ring has " + count + " variables, but " + names.size() + " names");
    }
    ring = adopt(newRing(field, names));
    return ring;
  }
}
