package org.certichern.input.dialect.macaulay2;

import java.util.ArrayList;
import java.util.List;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.script.Script;

/** The rings of Macaulay2: their variables and options. */
final class Macaulay2Rings {
  private final Macaulay2Expressions reader;

  Macaulay2Rings(Macaulay2Expressions reader) {
    this.reader = reader;
  }

  Ring polynomialRing(Value coefficients) {
    int open = reader.at++;
    List<String> names = new ArrayList<>();
    boolean inverses = false;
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
    if (inverses) {
      made.space(Space.TORUS);
    }
    reader.use(made);
    return made;
  }

  /** Reads an option of a ring, and tells whether it inverts the variables. */
  private boolean option(List<String> names) {
    int start = reader.at;
    String option = reader.name();
    int from = ++reader.at;
    reader.at = reader.find(reader.at, " , ");
    switch (option) {
      case "MonomialOrder", "MonomialSize" -> {}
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
        for (int k = from; k < reader.at; k++) {
          boolean repeat = reader.tokens.is(k + 1, ":");
          boolean twoGradings =
              reader.tokens.is(k - 2, "{")
                  && reader.tokens.is(k - 3, "{")
                  && reader.tokens.isIn(k, " , : ");
          if (twoGradings || (!repeat && !reader.tokens.isIn(k, " { } , : 1 "))) {
            throw Script.weighted().at(reader.tokens.offset(start));
          }
        }
      }
      default ->
          throw reader.tokens.refusal(
              start, "the option " + option + " of a ring reader.is not supported");
    }
    return false;
  }
}
