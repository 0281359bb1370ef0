package org.certichern.input.dialect.julia;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.certichern.input.dialect.julia.JuliaExpressions.Arguments;
import org.certichern.input.expression.Constructions;
import org.certichern.input.expression.Generators;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.Value;
import org.certichern.input.script.FreeSymbols;
import org.certichern.input.script.Script;
import org.certichern.input.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The systems of HomotopyContinuation.jl, and the spaces in which it solves them. */
final class Systems {
  /** Keywords that steer the solver, and leave the system as it is. */
  private static final Set<String> METHODS =
      Set.of(
          "start_system",
          "show_progress",
          "seed",
          "threading",
          "compile",
          "tracker_options",
          "endgame_options",
          "only_non_zero",
          "start_parameters",
          "catch_interrupt",
          "stop_early_cb");

  /** What a system was declared with. */
  private record Declared(
      @Nullable List<String> unknowns, List<String> parameters, List<List<String>> groups) {}

  private final JuliaExpressions reader;
  private final FreeSymbols symbols;
  private final IdentityHashMap<Generators, Declared> declared = new IdentityHashMap<>();

  Systems(JuliaExpressions reader, FreeSymbols symbols) {
    this.reader = reader;
    this.symbols = symbols;
  }

  /**
   * Evaluates {@code System(F, variables, parameters)}, or returns the subject of {@code solve}.
   */
  Generators system(String function, Arguments arguments) {
    List<Value> plain = arguments.plain();
    Map<String, Value> keywords = new HashMap<>(arguments.keywords());
    keywords.keySet().removeAll(METHODS);
    boolean constructs = function.equals("System");
    if (plain.isEmpty() || plain.size() > (constructs ? 3 : 1)) {
      throw Script.unsupported(function);
    }
    for (int k = 1; k < plain.size(); k++) {
      keywords.put(k == 1 ? "variables" : "parameters", plain.get(k));
    }
    Value subject = plain.get(0);
    Declared old = declared.getOrDefault(subject, new Declared(null, List.of(), List.of()));
    Value groups = keywords.remove("variable_groups");
    Value unknowns = keywords.remove("variables");
    unknowns = unknowns != null ? unknowns : groups;
    Value parameters = keywords.remove("parameters");
    Declared now =
        new Declared(
            unknowns == null ? old.unknowns : symbols.names(Script.known(unknowns)),
            parameters == null ? old.parameters : symbols.names(Script.known(parameters)),
            groups == null
                ? old.groups
                : Script.items(Script.known(groups)).stream().map(symbols::names).toList());
    Value target = keywords.remove("target_parameters");
    for (String keyword : keywords.keySet()) {
      throw Refusal.unread(
          "the keyword "
              + keyword
              + " of "
              + function
              + " is not read: it could change what is asked");
    }
    List<Poly> equations =
        subject instanceof Generators ideal
            ? symbols.equations(ideal)
            : symbols.polynomials(subject);
    // Values that are not understood, such as random ones, are left to --set.
    if (target != null && !(target instanceof Value.Unknown)) {
      equations = specialised(equations, now.parameters, Value.polys(target, reader.budget));
    }
    Generators ideal = symbols.system(equations, now.unknowns, now.parameters, "");
    declared.put(ideal, now);
    return ideal;
  }

  private List<Poly> specialised(List<Poly> equations, List<String> parameters, List<Poly> values) {
    if (values.size() != parameters.size() || !values.stream().allMatch(Poly::isConstant)) {
      throw Refusal.unread("the target parameters are read only as one number for each parameter");
    }
    List<Value.Rule> rules = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      rules.add(new Value.Rule(symbols.symbol(parameters.get(k)), values.get(k)));
    }
    return symbols.polynomials(
        Constructions.substitute(reader.list(equations), symbols.ring(), rules, reader.budget));
  }

  /** The solver takes a homogeneous system as projective, and any other as affine. */
  void place(Generators ideal) {
    Ring ring = ideal.ring();
    Declared own = declared.get(ideal);
    List<List<String>> groups =
        own == null || own.groups.isEmpty() ? List.of(ring.names()) : own.groups;
    List<List<Integer>> degrees =
        ring.names().stream()
            .map(name -> groups.stream().map(group -> group.contains(name) ? 1 : 0).toList())
            .toList();
    boolean homogeneous = ideal.polynomials().stream().allMatch(f -> isHomogeneous(f, degrees));
    if (homogeneous && groups.size() > 1) {
      ring.grade(degrees, null);
    } else {
      reader.draft.usually(homogeneous ? "projective" : "affine", "HomotopyContinuation.jl");
    }
  }

  private static boolean isHomogeneous(Poly f, List<List<Integer>> degrees) {
    for (int group = 0; group < degrees.get(0).size(); group++) {
      int column = group;
      long distinct =
          IntStream.range(0, f.size())
              .map(
                  term ->
                      IntStream.range(0, Math.min(f.width(), degrees.size()))
                          .map(v -> degrees.get(v).get(column) * f.monomial(term).exponent(v))
                          .sum())
              .distinct()
              .count();
      if (distinct > 1) {
        return false;
      }
    }
    return true;
  }
}
