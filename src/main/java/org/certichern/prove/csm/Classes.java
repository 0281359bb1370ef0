package org.certichern.prove.csm;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Proof;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.groebner.Generators;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request.Goal;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.jspecify.annotations.Nullable;

/** The driver for the classes of a statement: c_SM, the Segre class, and what follows from them. */
public final class Classes {
  private final Statement statement;
  private final Context context;
  private final Goal goal;
  private final @Nullable Proof<ChowClass> scheme;
  private final @Nullable Proof<ChowClass> set;

  private Classes(
      Statement statement,
      Context context,
      Function<Ideal, Proof<ChowClass>> csm,
      Function<Ideal, Proof<ChowClass>> segre) {
    this.statement = statement;
    this.context = context;
    goal = context.request().goal();
    scheme = goal == Goal.SEGRE || goal == Goal.ALL ? scheme(segre) : null;
    set = goal == Goal.SEGRE ? null : set(csm);
  }

  /**
   * Finds the classes that the goal asks for; for CHI, c_SM with the Euler characteristic alone.
   */
  public static Findings run(Statement statement, Context context) {
    return Planner.race(context, planner -> run(statement, planner));
  }

  private static Findings run(Statement statement, Planner planner) {
    Context context = planner.context();
    Ideal closed = statement.closed();
    int generators =
        context.request().goal() == Goal.ALL && !closed.isTrivial()
            ? new Generators(closed, context.random(closed, "generators"), context.workers())
                .minimalSubset()
                .size()
            : closed.size();
    Classes classes =
        new Classes(statement, context, planner::csm, ideal -> planner.segre().of(ideal, false));
    return planner.segre().find(log -> classes.findings(generators, log));
  }

  /** Takes the classes of ideals on the word of a method. */
  public static Findings assumed(
      Statement statement,
      Context context,
      String method,
      Function<Ideal, ChowClass> csm,
      Function<Ideal, ChowClass> segre) {
    return new Classes(
            statement,
            context,
            ideal -> Evidence.assumed(ideal, method, true, csm.apply(ideal)),
            ideal -> Evidence.assumed(ideal, method, false, segre.apply(ideal)))
        .findings(statement.closed().size(), Findings.Log.NONE);
  }

  private Proof<ChowClass> scheme(Function<Ideal, Proof<ChowClass>> segre) {
    if (!statement.isClosed()) {
      throw new HypothesisException(
          "only a closed subscheme of projective space has a Segre class");
    }
    Proof<ChowClass> s = segre.apply(statement.closed());
    return Proof.deriving(new StatementStep.Scheme(s), values -> values.of(s));
  }

  private Proof<ChowClass> set(Function<Ideal, Proof<ChowClass>> csm) {
    Proof<ChowClass> closed = csm.apply(statement.closed());
    if (statement.isClosed()) {
      return Proof.deriving(new StatementStep.Set(closed, null), values -> values.of(closed));
    }
    Proof<ChowClass> removed = csm.apply(statement.removed(context.workers().deadline()));
    return Proof.deriving(
        new StatementStep.Set(closed, removed),
        values -> values.of(closed).minus(values.of(removed)));
  }

  /** Takes the number of generators that the statement's ideal needs. */
  private Findings findings(int generators, Findings.Log log) {
    return new Findings(
        statement,
        context,
        Stream.of(scheme, set).filter(Objects::nonNull).toList(),
        values -> claim(values, generators),
        log);
  }

  private Map<String, Object> claim(Proof.Values values, int generators) {
    Map<String, Object> claim = new LinkedHashMap<>();
    ChowClass csm = set == null ? null : values.of(set);
    if (csm != null && goal == Goal.CHI) {
      claim.put("euler", csm.get(csm.n()));
    } else if (csm != null) {
      claim.put("csm", csm.coefficients());
      claim.put("euler", csm.get(csm.n()));
      claim.put("sections", Formulas.sections(csm));
      claim.put("dimension", csm.n() - csm.codimension());
      claim.put("degree", csm.get(csm.codimension()));
    }
    if (scheme != null) {
      ChowClass segre = values.of(scheme);
      claim.put("segre", segre.coefficients());
      claim.put("degrees", Formulas.degrees(segre, statement.closed().level()));
      if (csm != null) {
        ChowClass fulton = Formulas.fulton(segre);
        claim.put("fulton", fulton.coefficients());
        if (csm.codimension() == generators) {
          claim.put("milnor", Formulas.milnor(fulton, csm).coefficients());
        }
      }
    }
    return claim;
  }
}
