package org.certichern.input.dialect.bertini;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.SolverArithmetic;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;

/**
 * Bertini's declarations and definitions. The equations are the declared functions. The section
 * CONFIG only steers the solver, and is passed over.
 */
public final class BertiniReader {
  private static final Pattern COMMENT = Pattern.compile("[%#][^\n]*+");
  private static final Pattern CONFIG = Pattern.compile("(?s)\\A\\s*+CONFIG\\b.*?\\bEND\\b\\s*+;?");
  private static final Pattern INPUT = Pattern.compile("\\bINPUT\\b;?");
  private static final Pattern END = Pattern.compile("\\bEND\\b");
  private static final Pattern GROUP =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:(?:hom_)?variable_group[ \\t]++\\w|pathvariable |CONFIG\\s*+$)");
  private static final String VARIABLES = " variable_group hom_variable_group variable ";
  private static final String VALUES = " constant parameter pathvariable random random_real ";

  private final Draft draft;
  private final Tokens tokens;
  private final SolverArithmetic formula;
  private final Ring ring = new Ring();
  private final List<Integer> projectiveGroups = new ArrayList<>();

  /** The index of the token that declares each name. */
  private final Map<String, Integer> functions = new LinkedHashMap<>();

  private final Map<String, Integer> constants = new HashMap<>();

  /** The index of the first token of each name's definition. */
  private final Map<String, Integer> definitions = new LinkedHashMap<>();

  private final Map<String, Poly> values = new HashMap<>();

  public BertiniReader(Draft draft) {
    this.draft = draft;
    this.tokens = Lexer.scan(system(draft.source().text()), Dialect.BERTINI);
    this.formula =
        new SolverArithmetic(
            tokens, draft.budget(), this::lookUp, f -> draft.parameters().divisor(f, false));
  }

  public static boolean recognises(String text) {
    return GROUP.matcher(text).find();
  }

  /** Returns the text with spaces for all but the statements of the section INPUT. */
  private static String system(String text) {
    String rest = text;
    for (Pattern pattern : List.of(COMMENT, CONFIG, INPUT)) {
      rest = pattern.matcher(rest).replaceAll(found -> " ".repeat(found.group().length()));
    }
    Matcher end = END.matcher(rest);
    return end.find() ? rest.substring(0, end.start()) : rest;
  }

  public void read() {
    while (formula.at < formula.end) {
      int start = formula.at;
      try {
        statement(start);
      } catch (Refusal refusal) {
        throw refusal.at(tokens.offset(start));
      }
    }
    place();
    definitions.forEach(
        (name, start) -> {
          formula.at = start;
          values.put(name, Value.poly(formula.kept(formula.expression(0))));
          formula.expect(";");
        });
    if (functions.isEmpty()) {
      throw new Refusal("no line 'function ...;' names the equations");
    }
    functions.forEach(
        (name, index) -> {
          Integer start = definitions.get(name);
          Poly f = values.get(name);
          if (start == null || f == null) {
            throw tokens.refusal(index, "the function " + Source.quote(name) + " is never defined");
          }
          draft.add(f, tokens.offset(start), false);
        });
  }

  private void statement(int start) {
    if (formula.accept(";")) {
      return;
    }
    String word = formula.name();
    if (formula.accept("=")) {
      if (definitions.put(word, formula.at) != null) {
        throw new Refusal(Source.quote(word) + " is defined twice");
      }
      while (formula.at < formula.end && !formula.is(";")) {
        formula.at++;
      }
    } else if (tokens.isIn(start, VARIABLES + VALUES + " function subfunction ")) {
      int before = ring.size();
      do {
        String name = formula.name();
        if (tokens.isIn(start, VARIABLES)) {
          ring.add(name);
        } else if (!word.equals("subfunction")) {
          (word.equals("function") ? functions : constants).put(name, formula.at - 1);
        }
      } while (formula.accept(","));
      if (word.equals("hom_variable_group")) {
        projectiveGroups.add(ring.size() - before);
      }
    } else {
      throw Refusal.unread("the statement " + Source.quote(word) + " is not read");
    }
    formula.expect(";");
  }

  /** Declares the ring, with a parameter for each constant that the file gives no value. */
  private void place() {
    definitions.forEach(
        (name, start) -> {
          if (ring.find(name) != null || name.equals("I") || name.equals("Pi")) {
            throw tokens.refusal(start - 2, Source.quote(name) + " cannot be given a value");
          }
        });
    constants.keySet().stream()
        .filter(name -> !definitions.containsKey(name))
        .sorted()
        .forEach(ring::addParameter);
    int groups = projectiveGroups.size();
    if (groups > 0 && projectiveGroups.stream().mapToInt(size -> size).sum() < ring.size()) {
      throw Refusal.unread(
          "a product of affine and projective groups is not read: make every group projective,"
              + " and remove what lies at infinity with --minus");
    }
    List<List<Integer>> degrees = new ArrayList<>();
    for (int k = 0; k < groups; k++) {
      int group = k;
      List<Integer> unit = IntStream.range(0, groups).mapToObj(j -> j == group ? 1 : 0).toList();
      IntStream.range(0, projectiveGroups.get(k)).forEach(variable -> degrees.add(unit));
    }
    if (groups > 1) {
      ring.grade(degrees, null);
    }
    draft.ring(ring, 0);
    if (groups == 0) {
      draft.usually("affine", "Bertini");
    } else if (groups == 1) {
      draft.space("projective", 0);
    }
  }

  private Poly lookUp(String name) {
    Poly value = values.containsKey(name) ? values.get(name) : ring.find(name);
    if (value != null) {
      return value;
    }
    throw name.equals("I") || name.equals("Pi")
        ? SolverArithmetic.irrational(name)
        : new Refusal(
            Source.quote(name)
                + (definitions.containsKey(name)
                    ? " is used before its definition"
                    : " is undeclared"));
  }
}
