package org.certichern.prove.csm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.groebner.identities.Generators;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.HypothesisException;
import org.certichern.prove.Request.Goal;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.certichern.space.GeneralForms;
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
    // With a subvariety, the Segre class that a claim names is one in that, and has its own route.
    boolean absolute = statement.ideal(statement.in()).size() == 0;
    scheme = goal == Goal.SEGRE || (goal == Goal.ALL && absolute) ? scheme(segre) : null;
    set = goal == Goal.SEGRE ? null : set(csm);
  }

  private Classes(Statement statement, Context context, Proof<ChowClass> set) {
    this.statement = statement;
    this.context = context;
    this.goal = context.request().goal();
    this.scheme = null;
    this.set = set;
  }

  /** Claims what follows from a whole proof of c_SM of the statement's set. */
  static Findings ofSet(Statement statement, Context context, Proof<ChowClass> set) {
    return new Classes(statement, context, set).findings(0, Findings.Log.NONE);
  }

  /**
   * Finds the classes that the goal asks for; for CHI, c_SM with the Euler characteristic alone.
   */
  public static Findings run(Statement statement, Context context) {
    return context.request().goal() == Goal.CHI
            && statement.isClosed()
            && statement.closed().size() == 0
        ? ofGeneralForms(statement, context)
        : Planner.race(context, planner -> run(statement, planner));
  }

  /** A class has a coefficient for each vertex of a product, and its integral needs none. */
  private static Findings ofGeneralForms(Statement statement, Context context) {
    Ideal none = statement.closed();
    BigInteger euler =
        GeneralForms.euler(none.space(), statement.generalClasses(), context.workers()::check);
    Step set = new StatementStep.Set(new IdealStep.Trivial(Node.of(none)), null);
    return new Findings(statement, context, List.of(set), values -> Map.of("euler", euler));
  }

  static Findings run(Statement statement, Planner planner) {
    Context context = planner.context();
    Ideal closed = statement.closed();
    if (context.request().goal() != Goal.SEGRE) {
      statement.minus().forEach(product -> hint(product, statement, planner.factoriser()));
    }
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

  /** Hands on the factors that the user wrote, which would be dear to find again. */
  private static void hint(Product product, Statement statement, Factoriser factoriser) {
    List<Polynomial> forms = new ArrayList<>();
    for (RationalPolynomial factor : product.factors()) {
      for (Polynomial f : statement.ideal(List.of(factor)).generators()) {
        forms.add(f.times(Monomial.one(f.variables()).over(f.monomialContent())));
      }
    }
    if (forms.size() > 1) {
      factoriser.hint(forms);
    }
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
          "only a closed subscheme of a projective or toric space has a Segre class");
    }
    Proof<ChowClass> s = segre.apply(statement.closed());
    return Proof.deriving(new StatementStep.Scheme(s), values -> cut(values.of(s)));
  }

  private Proof<ChowClass> set(Function<Ideal, Proof<ChowClass>> csm) {
    Proof<ChowClass> closed = csm.apply(statement.closed());
    if (statement.isClosed()) {
      return Proof.deriving(new StatementStep.Set(closed, null), values -> cut(values.of(closed)));
    }
    Proof<ChowClass> removed = csm.apply(statement.removed(context.workers().deadline()));
    return Proof.deriving(
        new StatementStep.Set(closed, removed),
        values -> cut(values.of(closed).minus(values.of(removed))));
  }

  private ChowClass cut(ChowClass whole) {
    return Formulas.cut(whole, statement.generalClasses());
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

  private Map<String, @Nullable Object> claim(Proof.Values values, int generators) {
    Map<String, @Nullable Object> claim = new LinkedHashMap<>();
    ChowClass csm = set == null ? null : values.of(set);
    boolean toric = statement.space() == Statement.Space.TORIC;
    Function<ChowClass, Object> json = toric ? ChowClass::terms : ChowClass::coefficients;
    if (csm != null && goal == Goal.CHI) {
      claim.put("euler", csm.integral());
    } else if (csm != null) {
      claim.put("csm", json.apply(csm));
      claim.put("euler", csm.integral());
      claim.put("sections", toric ? null : Formulas.sections(csm));
      claim.put("dimension", csm.n() - csm.codimension());
      claim.put("degree", toric ? null : csm.get(csm.codimension()));
    }
    if (scheme != null) {
      ChowClass segre = values.of(scheme);
      int level =
          statement.general().stream()
              .mapToInt(a -> a.get(0))
              .reduce(statement.closed().level(), Math::max);
      claim.put("segre", json.apply(segre));
      claim.put("degrees", toric ? null : Formulas.degrees(segre, level));
      if (csm != null) {
        ChowClass fulton = Formulas.fulton(segre);
        claim.put("fulton", json.apply(fulton));
        if (csm.codimension() == generators + statement.general().size()) {
          claim.put("milnor", json.apply(Formulas.milnor(fulton, csm)));
        }
      }
    }
    claim.values().removeIf(Objects::isNull);
    return claim;
  }
}
