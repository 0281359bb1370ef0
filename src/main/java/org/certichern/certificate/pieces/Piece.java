package org.certichern.certificate.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Form;
import org.jspecify.annotations.Nullable;

/**
 * The set where all equations vanish and no inequation does. Members are made primitive, and keep
 * their places. The methods build the pieces that the rules build, member for member.
 *
 * @param parameters so many first variables are no coordinates, but independent transcendentals
 */
public record Piece(
    boolean projective,
    int variables,
    int parameters,
    List<Polynomial> equations,
    List<Polynomial> inequations) {
  /** A piece as a step has it. */
  public record Written(
      String space,
      int variables,
      @Nullable Integer parameters,
      List<Form> equations,
      List<Form> inequations) {}

  public Piece {
    equations = equations.stream().map(Polynomial::primitive).toList();
    inequations = inequations.stream().map(Polynomial::primitive).toList();
  }

  public static Piece affine(
      int variables, List<Polynomial> equations, List<Polynomial> inequations) {
    return new Piece(false, variables, 0, equations, inequations);
  }

  public static Piece of(Ideal ideal) {
    return new Piece(true, ideal.variables(), 0, ideal.generators(), List.of());
  }

  /** Returns the strata of a statement: projective pieces for a projective or toric space. */
  public static List<Piece> strata(Statement statement, Deadline deadline) {
    int n = statement.variables().size();
    boolean torus = statement.space() == Statement.Space.TORUS;
    Function<RationalPolynomial, Polynomial> read =
        f ->
            torus && !f.numerator().isZero()
                ? f.numerator().times(Monomial.one(n).over(f.numerator().monomialContent()))
                : f.numerator();
    List<Polynomial> units =
        IntStream.range(0, torus ? n : 0).mapToObj(k -> Polynomial.variable(n, k)).toList();
    Piece closed =
        new Piece(
            !torus && statement.space() != Statement.Space.AFFINE,
            n,
            0,
            statement.equations().stream().map(read).toList(),
            List.of());
    List<Piece> strata = new ArrayList<>();
    List<Product> minus = statement.minus();
    for (int i = 0; i < minus.size(); i++) {
      closed = i == 0 ? closed : closed.andZero(read.apply(minus.get(i - 1).expanded(deadline)));
      strata.add(
          closed.andNonzero(minus.get(i).factors().stream().map(read).toList()).andNonzero(units));
    }
    return strata.isEmpty() ? List.of(closed.andNonzero(units)) : strata;
  }

  public Written written() {
    return new Written(
        projective ? "projective" : "affine",
        variables,
        parameters == 0 ? null : parameters,
        Form.all(equations),
        Form.all(inequations));
  }

  public List<Polynomial> members() {
    return join(equations, inequations);
  }

  public Piece with(List<Polynomial> newEquations, List<Polynomial> newInequations) {
    return new Piece(projective, variables, parameters, newEquations, newInequations);
  }

  public Piece andZero(Polynomial g) {
    return andZero(List.of(g));
  }

  public Piece andZero(List<Polynomial> more) {
    return with(join(equations, more), inequations);
  }

  public Piece andNonzero(Polynomial g) {
    return andNonzero(List.of(g));
  }

  public Piece andNonzero(List<Polynomial> more) {
    return with(equations, join(inequations, more));
  }

  public Piece withoutEquation(int index) {
    return with(without(equations, index), inequations);
  }

  public Piece withoutInequation(int index) {
    return with(equations, without(inequations, index));
  }

  /** Applies a function, whose values have so many variables, to each member. */
  public Piece map(int count, UnaryOperator<Polynomial> function) {
    return new Piece(
        projective,
        count,
        parameters,
        equations.stream().map(function).toList(),
        inequations.stream().map(function).toList());
  }

  /** Sets some variables to 0 and others to 1, and drops both. */
  public Piece restricted(IntPredicate zero, IntPredicate one) {
    int[] zeros = IntStream.range(0, variables).filter(zero).toArray();
    int[] targets = new int[variables];
    int next = 0;
    for (int k = 0; k < variables; k++) {
      targets[k] = zero.test(k) || one.test(k) ? -1 : next++;
    }
    int count = next;
    return map(count, f -> withoutTerms(f, zeros).rename(count, targets));
  }

  private static Polynomial withoutTerms(Polynomial f, int[] zeros) {
    Polynomial.Builder rest = new Polynomial.Builder(f.variables());
    for (int k = 0; k < f.size(); k++) {
      Monomial term = f.monomial(k);
      if (Arrays.stream(zeros).allMatch(v -> term.exponent(v) == 0)) {
        rest.add(term, f.coefficient(k));
      }
    }
    return rest.build();
  }

  /** Drops a variable that occurs in no member. */
  public Piece dropped(int variable) {
    return restricted(k -> k == variable, k -> false);
  }

  /** Returns an affine piece as a projective one, on which a new last variable is not zero. */
  public Piece homogenised() {
    Piece forms = map(variables + 1, Polynomial::homogenised);
    return new Piece(true, variables + 1, 0, forms.equations, forms.inequations)
        .andNonzero(Polynomial.variable(variables + 1, variables));
  }

  /** Returns the general section by i hyperplanes from the span of some linear forms. */
  public Piece section(List<Polynomial> forms, int i) {
    int count = i * (forms.size() - i);
    int all = count + variables;
    Piece section = map(all, f -> f.embed(all, count));
    for (int j = 0; j < i; j++) {
      Polynomial hyperplane = forms.get(j).embed(all, count);
      for (int k = i; k < forms.size(); k++) {
        Monomial parameter = Monomial.variable(all, j * (forms.size() - i) + k - i);
        hyperplane = hyperplane.plus(forms.get(k).embed(all, count).times(parameter));
      }
      section = section.andZero(hyperplane);
    }
    return new Piece(true, all, count, section.equations, section.inequations);
  }

  /** Returns the affine part of this piece in one of a list of charts. */
  public Piece part(List<List<Integer>> charts, int chart) {
    List<Integer> vertex = charts.get(chart);
    Set<Integer> zero = new HashSet<>();
    List<Polynomial> more = new ArrayList<>(equations);
    for (List<Integer> earlier : charts.subList(0, chart)) {
      List<Integer> outside = earlier.stream().filter(k -> !vertex.contains(k)).toList();
      if (outside.size() == 1) {
        zero.addAll(outside);
      } else {
        more.add(
            outside.stream()
                .map(k -> Polynomial.variable(variables, k))
                .reduce(Polynomial.one(variables), Polynomial::times));
      }
    }
    return new Piece(false, variables, parameters, more, inequations)
        .restricted(zero::contains, vertex::contains);
  }

  private static List<Polynomial> without(List<Polynomial> list, int index) {
    return join(list.subList(0, index), list.subList(index + 1, list.size()));
  }

  private static List<Polynomial> join(List<Polynomial> first, List<Polynomial> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
