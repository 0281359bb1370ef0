package org.certichern.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.check.Verdict;

/**
 * A statement without the accidents of its spelling: variables and generators sorted, generators
 * primitive, without zeros or repeats. Products stay factored. By Gauss's lemma, a product of
 * primitive factors is the primitive form of the product.
 */
public final class NormalForm {
  /**
   * Past what the first release could multiply out, so every problem that it read keeps its hash.
   */
  private static final long HASHED = 20_000_000;

  /** Takes a few milliseconds. */
  private static final long QUICK = 20_000;

  private final Statement statement;
  private final List<String> names;
  private final int[] targets;

  private NormalForm(Statement statement) {
    this.statement = statement;
    this.names = statement.variables().stream().sorted().toList();
    this.targets =
        statement.variables().stream()
            .mapToInt(name -> Collections.binarySearch(names, name))
            .toArray();
  }

  /** Says how two statements differ, if they do. */
  public static Optional<String> difference(Statement one, Statement other) {
    return one.equals(other)
        ? Optional.empty()
        : new NormalForm(one).difference(new NormalForm(other));
  }

  /** Returns 64 hexadecimal digits, equal for statements without a difference. */
  public static String hash(Statement statement) {
    return new NormalForm(statement).hash(HASHED);
  }

  /** Returns the {@link #hash}, but another one where a large product would make that slow. */
  public static String quickHash(Statement statement) {
    return new NormalForm(statement).hash(QUICK);
  }

  /** Returns the statement for a question that has no use for a point. */
  public static Statement withoutPoint(Statement s) {
    return new Statement(
        s.space(),
        s.variables(),
        s.ideal(),
        s.minus(),
        s.grading(),
        s.general(),
        s.in(),
        List.of());
  }

  private Optional<String> difference(NormalForm other) {
    return differ("the spaces", statement.space().label(), other.statement.space().label())
        .or(() -> differ("the variables", names, other.names))
        .or(() -> differ("the gradings", grading(), other.grading()))
        .or(() -> differ("the ample classes", ample(), other.ample()))
        .or(() -> differ("the general forms", general(), other.general()))
        .or(() -> differ("the points", point(), other.point()))
        .or(
            () ->
                witness(
                    "only one has the generator ",
                    texts(statement.ideal()),
                    other.texts(other.statement.ideal())))
        .or(
            () ->
                witness(
                    "only one has, under in, ",
                    texts(statement.in()),
                    other.texts(other.statement.in())))
        .or(() -> removedDifference(other));
  }

  private static Optional<String> differ(String what, Object one, Object other) {
    return one.equals(other)
        ? Optional.empty()
        : Optional.of(
            what + " differ: " + shown(one.toString()) + " and " + shown(other.toString()));
  }

  private static Optional<String> witness(String words, Set<String> some, Set<String> others) {
    return Stream.concat(some.stream(), others.stream())
        .filter(text -> !some.contains(text) || !others.contains(text))
        .findFirst()
        .map(text -> words + shown(text));
  }

  private static String shown(String text) {
    return text.equals("[]")
        ? "none"
        : Verdict.Statement.shown(text.length() <= 200 ? text : text.substring(0, 200) + " ...");
  }

  /** No minus removes nothing, but a minus of 0 removes everything. */
  private Optional<String> removedDifference(NormalForm other) {
    if (statement.minus().isEmpty() != other.statement.minus().isEmpty()) {
      return Optional.of("only one removes a subset");
    }
    Set<Product> ours = minus();
    Set<Product> theirs = other.minus();
    return lacking(ours, theirs)
        .or(() -> lacking(theirs, ours))
        .map(product -> "only one has, under minus, " + shown(product.toString(names)));
  }

  private static Optional<Product> lacking(Set<Product> some, Set<Product> others) {
    return some.stream()
        .filter(a -> !others.contains(a) && others.stream().noneMatch(b -> Products.equal(a, b)))
        .findFirst();
  }

  /**
   * Stored hashes depend on this text. A part that format 1 lacks adds nothing while it is empty.
   */
  private String hash(long work) {
    SortedSet<String> removed = new TreeSet<>();
    for (Product product : minus()) {
      removed.add(
          Products.expanded(product, work)
              .map(f -> f.toString(names))
              .orElseGet(() -> "#" + Products.fingerprint(product)));
    }
    String text =
        statement.space().label()
            + "\n"
            + names
            + "\n"
            + texts(statement.ideal())
            + "\n"
            + (statement.minus().isEmpty() ? "" : removed);
    List<Collection<?>> more =
        List.of(grading(), ample(), general(), texts(statement.in()), point());
    text += more.stream().allMatch(Collection::isEmpty) ? "" : "\n" + more;
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  private SortedSet<String> texts(List<RationalPolynomial> generators) {
    return generators.stream()
        .filter(f -> !f.numerator().isZero())
        .map(f -> normal(f).toString(names))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private Set<Product> minus() {
    Set<Product> products = new LinkedHashSet<>();
    for (Product product : statement.minus()) {
      if (product.factors().stream().noneMatch(f -> f.numerator().isZero())) {
        products.add(
            new Product(
                product.factors().stream()
                    .map(this::normal)
                    .sorted()
                    .map(RationalPolynomial::of)
                    .toList()));
      }
    }
    return products;
  }

  private Polynomial normal(RationalPolynomial generator) {
    Polynomial f = generator.numerator().rename(names.size(), targets);
    if (statement.space() == Statement.Space.TORUS) {
      f = f.times(Monomial.one(names.size()).over(f.monomialContent()));
    }
    return f.primitive();
  }

  private List<List<Integer>> grading() {
    return byName(statement.grading().map(Statement.Toric::degrees).orElse(List.of()));
  }

  private List<Integer> ample() {
    return statement.grading().map(Statement.Toric::ample).orElse(List.of());
  }

  private List<String> general() {
    return statement.general().stream().map(String::valueOf).sorted().toList();
  }

  /** In P^n, the first coordinate that is not zero becomes 1. */
  private List<BigFraction> point() {
    List<BigFraction> point = byName(statement.point());
    BigFraction scale =
        point.stream()
            .filter(
                c ->
                    statement.space() == Statement.Space.PROJECTIVE
                        && c.getNumerator().signum() != 0)
            .findFirst()
            .orElse(BigFraction.ONE);
    return point.stream().map(c -> c.divide(scale)).toList();
  }

  /** Puts a list with an entry for each variable, or none, in the order of the names. */
  private <T> List<T> byName(List<T> entries) {
    List<T> sorted = new ArrayList<>(entries);
    for (int k = 0; k < entries.size(); k++) {
      sorted.set(targets[k], entries.get(k));
    }
    return sorted;
  }
}
