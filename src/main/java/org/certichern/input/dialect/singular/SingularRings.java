package org.certichern.input.dialect.singular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.script.Script;

/** The definition of a ring in Singular: its coefficients, variables and ordering. */
final class SingularRings {
  private final SingularExpressions reader;

  SingularRings(SingularExpressions reader) {
    this.reader = reader;
  }

  Ring definition() {
    if (reader.at == reader.end) {
      return reader.newRing(new Value.Field("ZZ/32003"), List.of("x", "y", "z"));
    }
    reader.expect("=");
    int first = reader.at + (reader.is("(") ? 1 : 0);
    Value field = coefficients();
    List<String> names = new ArrayList<>();
    String close = reader.accept("[") ? "]" : "";
    if (close.isEmpty()) {
      reader.expect(",");
      close = reader.accept("(") ? ")" : "";
    }
    do {
      names.addAll(reader.indexedNames(reader.name()));
      reader.budget.items(names.size());
    } while (!close.isEmpty() && reader.accept(","));
    if (!close.isEmpty()) {
      reader.expect(close);
    }
    if (!close.equals("]")) {
      reader.expect(",");
    }
    Ring made = reader.newRing(field, names.stream().map(SingularExpressions::normalised).toList());
    if (reader.tokens.isIn(first, " ZZ integer ") && !reader.tokens.is(first + 1, "/")) {
      reader.integral.add(made);
    }
    if (reader.tokens.isIn(reader.at, " wp Wp ") && reader.skip(reader.at + 1) == reader.end) {
      reader.at++;
      made.grade(reader.vector(reader.parenthesised()).stream().map(List::of).toList(), null);
    } else if (!close.equals("]")) {
      ordering();
    }
    return made;
  }

  private Value coefficients() {
    boolean bracket = reader.accept("(");
    boolean approximate = reader.tokens.isIn(reader.at, " real complex integer ");
    Value field = new Value.Field("");
    if (!reader.tokens.isIn(reader.at, " QQ ZZ real complex integer ")) {
      int stop = reader.find(reader.at, " , ");
      field = Script.field("ZZ/", reader.evaluate(reader.at, stop, reader.locals), "");
      reader.at = stop;
    } else if (reader.next().equals("ZZ") && reader.accept("/")) {
      field = Script.field("ZZ/", reader.number(), "");
    }
    List<String> parameters = new ArrayList<>();
    while (bracket && reader.accept(",")) {
      String finite = Value.Field.of(field).finite();
      if (approximate
          || (!finite.isEmpty()
              && !new BigInteger(finite.replaceAll("\\D", "")).isProbablePrime(40))) {
        throw Script.algebraic().at(reader.tokens.offset(reader.at));
      }
      reader
          .indexedNames(reader.name())
          .forEach(name -> parameters.add(SingularExpressions.normalised(name)));
      reader.budget.items(parameters.size());
    }
    if (bracket) {
      reader.expect(")");
    }
    return new Value.Field(Value.Field.of(field).finite(), parameters);
  }

  private void ordering() {
    int start = reader.at;
    for (; reader.at < reader.end; reader.at++) {
      if (reader.tokens.isIn(reader.at, " wp Wp ws Ws a M ")) {
        for (int k = reader.at + 1; k < reader.skip(reader.at + 1); k++) {
          if (!reader.tokens.isIn(k, " ( ) , 1 ")) {
            throw Script.weighted().at(reader.tokens.offset(reader.at));
          }
        }
      }
      if (reader.tokens.isIn(reader.at, " ls ds Ds rs ws Ws ")) {
        throw reader.tokens.refusal(
            reader.at, "a local ordering is not supported: its ideals are germs at 0");
      }
      if (reader.is("=")
          || (reader.at > start
              && reader.tokens.isName(reader.at)
              && (reader.tokens.isName(reader.at - 1) || reader.tokens.is(reader.at - 1, ")")))) {
        throw reader.tokens.refusal(reader.at, "a semicolon is missing before this");
      }
    }
  }
}
