package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Gradings;
import org.certichern.input.draft.Spaces;
import org.certichern.input.expression.Matrix;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.expression.Value.Items;
import org.certichern.input.expression.Value.Symbol;
import org.certichern.input.script.Script;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The rings of Macaulay2: their variables and options. */
final class Macaulay2Rings {
  /** A toric variety of the package NormalToricVarieties. */
  record Toric(Statement.Toric space, Ring ring) implements Value {
    @Override
    public String kind() {
      return "a toric variety";
    }
  }

  private final Macaulay2Expressions reader;

  /** The rings whose grading Macaulay2 may write in another basis. */
  private final Set<Ring> rebased = new HashSet<>();

  /** The option {@code Degrees} of the ring that is being read. */
  private @Nullable List<List<Integer>> degrees;

  Macaulay2Rings(Macaulay2Expressions reader) {
    this.reader = reader;
  }

  Ring polynomialRing(Value coefficients) {
    int open = reader.at++;
    List<String> names = new ArrayList<>();
    boolean inverses = false;
    degrees = null;
    reader.declaring = true;
    try {
      do {
        if (reader.tokens.is(reader.at + 1, "=>")) {
          inverses |= option(names);
        } else {
          for (Value variable : Value.leaves(reader.expression(0), reader.budget)) {
            reader.budget.memory(100);
            names.add(Macaulay2Expressions.nameOf(variable));
          }
        }
      } while (reader.accept(","));
    } finally {
      reader.declaring = false;
    }
    if (reader.at >= reader.end) {
      throw reader.tokens.unclosed(open);
    }
    reader.expect("]");
    Ring made = reader.newRing(coefficients, names);
    if (degrees != null) {
      made.grade(degrees, null);
    }
    if (inverses) {
      made.space(Space.TORUS);
    }
    return made;
  }

  /** Reads an option of a ring, and tells whether it inverts the variables. */
  private boolean option(List<String> names) {
    int start = reader.at;
    String option = reader.name();
    int from = ++reader.at;
    reader.at = reader.find(reader.at, " , ");
    switch (option) {
      case "MonomialOrder", "MonomialSize", "Heft" -> {}
      case "Inverses" -> {
        if (reader.at != from + 1 || !reader.tokens.isIn(from, " true false ")) {
          throw Script.unsupported(option);
        }
        return reader.tokens.is(from, "true");
      }
      case "Variables" ->
          names.addAll(
              Script.numbered(
                  "p_",
                  0,
                  Value.integer(reader.evaluate(from, reader.at, reader.locals), "a count")));
      case "Degrees" -> {
        reader.declaring = false;
        degrees = vectors(reader.evaluate(from, reader.at, reader.locals));
        reader.declaring = true;
      }
      default ->
          throw reader.tokens.refusal(
              start, "the option " + option + " of a ring is not supported");
    }
    return false;
  }

  /**
   * Returns a list of degrees or rays. A sequence in it is spliced, and a number is a vector of
   * one.
   */
  List<List<Integer>> vectors(Value list) {
    List<List<Integer>> all = new ArrayList<>();
    for (Value part : Script.items(list)) {
      for (Value entry :
          part instanceof Items run && run.sequence() ? run.values() : List.of(part)) {
        all.add(reader.vector(entry));
      }
      reader.budget.items(all.size());
    }
    return all;
  }

  /** Returns the product of two rings, or of two toric varieties. */
  Value product(Value left, Value right) {
    if (left instanceof Toric x && right instanceof Toric y) {
      Toric product =
          variety(Spaces.product(x.space, y.space), Value.Field.of(x.ring).finite(), "x");
      if (rebased.contains(x.ring) || rebased.contains(y.ring)) {
        rebased.add(product.ring);
      }
      return product;
    }
    if (!(left instanceof Ring a && right instanceof Ring b)
        || a.size() < a.symbols().size()
        || b.size() < b.symbols().size()
        || a.space() == Space.TORUS
        || b.space() == Space.TORUS
        || !Collections.disjoint(a.names(), b.names())) {
      throw Script.unsupported("**");
    }
    Ring made =
        reader.newRing(
            new Value.Field(a.finiteField()),
            Stream.concat(a.names().stream(), b.names().stream()).toList());
    made.grade(Spaces.product(grading(a), grading(b)).degrees(), null);
    return made;
  }

  private static Statement.Toric grading(Ring ring) {
    return ring.degrees().isEmpty()
        ? Spaces.projective(ring.size() - 1)
        : new Statement.Toric(ring.degrees(), ring.degrees().get(0));
  }

  /**
   * Makes the ring of a product of projective spaces, for the packages CharacteristicClasses and
   * SegreClasses.
   */
  Ring coordinateRing(List<Value> all, boolean lettered) {
    Value field = new Value.Field("ZZ/32749");
    String stem = "x";
    List<Integer> dimensions = List.of();
    for (Value argument : all) {
      if (argument instanceof Symbol symbol) {
        stem = symbol.name();
      } else if (argument instanceof Items) {
        dimensions = reader.vector(argument);
      } else {
        field = argument;
      }
    }
    Statement.Toric space = Spaces.product(dimensions);
    int count = space.degrees().size();
    Ring made =
        reader.newRing(
            field,
            lettered
                ? IntStream.range(0, count).mapToObj(Macaulay2Functions::letter).toList()
                : Script.numbered(stem + "_", 0, count));
    Spaces.grade(made, space);
    return made;
  }

  /**
   * Makes a toric variety, with the order of the variables and the grading that Macaulay2 gives it.
   */
  Toric variety(String name, List<Value> all) {
    String field = "";
    String stem = "x";
    List<Value> given = new ArrayList<>();
    for (Value argument : all) {
      if (!(argument instanceof Value.Rule rule)) {
        given.add(argument);
      } else if (rule.from().equals(new Symbol("CoefficientRing"))
          && Value.Field.of(rule.to()).parameters().isEmpty()) {
        field = Value.Field.of(rule.to()).finite();
      } else if (rule.from().equals(new Symbol("Variable")) && rule.to() instanceof Symbol symbol) {
        stem = symbol.name();
      } else {
        throw Script.unsupported(name);
      }
    }
    Statement.Toric space =
        switch (name + "/" + given.size()) {
          case "toricProjectiveSpace/1", "projectiveSpace/1" ->
              Spaces.projective(Value.integer(given.get(0), "a dimension"));
          case "weightedProjectiveSpace/1" ->
              new Statement.Toric(vectors(given.get(0)), List.of(1));
          case "hirzebruchSurface/1" -> {
            int a = reader.vector(Value.poly(given.get(0))).get(0);
            yield new Statement.Toric(
                List.of(List.of(1, 0), List.of(-a, 1), List.of(1, 0), List.of(0, 1)),
                List.of(1 + Math.max(0, -a), 1));
          }
          case "kleinschmidt/2" ->
              kleinschmidt(Value.integer(given.get(0), "a dimension"), reader.vector(given.get(1)));
          case "normalToricVariety/2" ->
              Gradings.ofFan(vectors(given.get(0)), vectors(given.get(1)));
          default -> throw Script.unsupported(name);
        };
    Toric made = variety(space, field, stem);
    if (name.equals("normalToricVariety") && space.ample().size() > 1) {
      rebased.add(made.ring);
    }
    return made;
  }

  private static Statement.Toric kleinschmidt(int dimension, List<Integer> twists) {
    List<List<Integer>> all = new ArrayList<>(List.of(List.of(0, 1)));
    twists.forEach(a -> all.add(List.of(-a, 1)));
    Spaces.projective(dimension - twists.size()).degrees().forEach(one -> all.add(List.of(1, 0)));
    return new Statement.Toric(all, List.of(1 - twists.stream().reduce(0, Math::min), 1));
  }

  private Toric variety(Statement.Toric space, String field, String stem) {
    Ring made =
        reader.newRing(
            new Value.Field(field), Script.numbered(stem + "_", 0, space.degrees().size()));
    Spaces.grade(made, space);
    return new Toric(space, made);
  }

  /**
   * Returns the general form of {@code random(degree, R)}, or the matrix of them of {@code
   * random(R^1, R^{-2,-3})}.
   */
  Value random(Value first, Value second) {
    if (!(first instanceof Macaulay2Expressions.Free target
        && second instanceof Macaulay2Expressions.Free source)) {
      return form(first, second);
    }
    Ring.common(target.ring(), source.ring());
    Matrix.Entries entry =
        (i, j) -> {
          List<Integer> to = target.twists().get(i);
          List<Integer> from = source.twists().get(j);
          if (to.size() != from.size()) {
            throw Script.unsupported("random");
          }
          return form(
              reader.list(
                  IntStream.range(0, to.size())
                      .mapToObj(k -> Poly.of((long) to.get(k) - from.get(k)))
                      .toList()),
              target.ring());
        };
    return Matrix.of(target.rank(), source.rank(), entry, reader.budget);
  }

  private Poly form(Value degree, Value over) {
    if (!(over instanceof Ring ring)
        || !(degree instanceof Poly || degree instanceof Items)
        || ring.space() == Space.TORUS
        || Value.Field.of(ring).parameters().size() > ring.size()) {
      throw Script.unsupported("random");
    }
    if (rebased.contains(ring)) {
      throw Refusal.unread(
          "the degree of a random form is not read on a fan, since Macaulay2 picks its own basis of the classes");
    }
    List<Integer> vector = reader.vector(degree);
    if (vector.stream().allMatch(d -> d == 0)) {
      throw Script.unsupported("random");
    }
    return ring.general(vector);
  }
}
