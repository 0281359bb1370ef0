package org.certichern.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.groebner.linear.Echelon;
import org.certichern.groebner.linear.Field;
import org.certichern.groebner.linear.Row;
import org.jspecify.annotations.Nullable;

/**
 * Faugère's F4 algorithm for Gröbner bases (1999), with the normal selection strategy.
 *
 * <p>A run advances one matrix at a time, so that callers can stop early or share their time among
 * several runs. They do so by {@link #work}, an estimate in nanoseconds that depends on the input
 * alone. In each degree the critical pairs come first and the inputs after them, so the useful
 * inputs of a homogeneous run are minimal generators.
 */
public final class F4 {
  /** How many rows are reduced before it is asked whether the rest can still be useful. */
  private static final int WAVE = 1024;

  private record Task(int multiplier, Row polynomial, boolean start, int index) {}

  private final Ring ring;
  private final Field field;
  private final Workers workers;
  private final MonomialTable table;
  private final Basis basis;
  private final Pairs pairs;
  private final int one;
  private final TreeMap<Long, List<Task>> waiting = new TreeMap<>();
  private final List<List<Task>> trace = new ArrayList<>();
  private final List<Row> generators = new ArrayList<>();
  private @Nullable Combiner combiner;
  private int inputs;
  private int largestFibre = Integer.MAX_VALUE;
  private int saturating = -1;
  private long work;
  private long lastRound;

  public F4(Ring ring, Field field, Workers workers) {
    this.ring = ring;
    this.field = field;
    this.workers = workers;
    table = new MonomialTable(ring);
    basis = new Basis(table);
    pairs = new Pairs(table, basis);
    one = table.intern(Monomial.one(ring.variables()));
  }

  /** Adds inputs, which are numbered in order. Each is made primitive before it is reduced. */
  public F4 add(List<Polynomial> polynomials) {
    List<Polynomial> primitive = new ArrayList<>();
    for (Polynomial f : polynomials) {
      primitive.add(f.primitive());
    }
    return addExact(primitive);
  }

  /** Adds inputs that stand for their images in the field, and so may vanish. */
  public F4 addExact(List<Polynomial> polynomials) {
    for (Polynomial f : polynomials) {
      workers.spend(100L * f.size());
      Polynomial image = field.characteristic().signum() == 0 ? f : f.mod(field.characteristic());
      if (!image.isZero()) {
        enqueue(new Task(one, toRow(image), true, inputs));
      }
      inputs++;
      work += 100L * f.size();
    }
    return this;
  }

  /** Divides all that is found by the least variable, which saturates a homogeneous ideal by it. */
  public F4 saturating() {
    int least = ring.order().get(ring.variables() - 1);
    saturating = table.intern(Monomial.variable(ring.variables(), least));
    return this;
  }

  /** Gives up the derivation for speed: see {@link Combiner}. */
  public F4 untraced(SplittableRandom random) {
    combiner = Combiner.of(field, random);
    return this;
  }

  public long work() {
    return work;
  }

  /**
   * Leaves aside the critical pairs above a degree in the y, until this is called with a higher.
   */
  public void limitFibre(int degree) {
    largestFibre = degree;
  }

  /**
   * Tells whether nothing is left to do, apart from pairs that {@link #limitFibre} leaves aside.
   */
  public boolean isComplete() {
    return waiting.isEmpty() && !pairs.hasGrade(this::isWithinLimit);
  }

  private boolean isWithinLimit(long grade) {
    return Ring.fibreDegree(grade) <= largestFibre;
  }

  /** Tells whether another round is due and, by the cost of the last, likely to fit a budget. */
  public boolean canStep(long budget) {
    return !isComplete() && work + 2 * lastRound <= budget;
  }

  /** Runs while the total work stays within a budget, and tells whether the basis is complete. */
  public boolean run(long budget) {
    while (canStep(budget)) {
      step();
    }
    return isComplete();
  }

  /** Completes the basis of a homogeneous ideal up to a degree in each grading. */
  public void runUpTo(int base, int fibre) {
    LongPredicate within =
        grade ->
            Ring.fibreDegree(grade) <= fibre
                && Ring.totalDegree(grade) - Ring.fibreDegree(grade) <= base;
    while (step(within)) {
      workers.check();
    }
  }

  /** Reduces the matrix of the least degree that is due. */
  public void step() {
    step(this::isWithinLimit);
  }

  private boolean step(LongPredicate wanted) {
    long least = pairs.leastGrade(wanted);
    for (Map.Entry<Long, List<Task>> due : waiting.headMap(least).entrySet()) {
      if (wanted.test(due.getKey())) {
        List<Task> tasks = due.getValue();
        waiting.remove(due.getKey());
        generators.addAll(round(tasks));
        return true;
      }
    }
    if (least != Long.MAX_VALUE) {
      round(halves(pairs.take(least)));
    }
    return least != Long.MAX_VALUE;
  }

  /** Returns the minimal generators of the initial ideal so far. */
  public List<Monomial> leadingMonomials() {
    List<Monomial> leads = new ArrayList<>();
    for (int k = 0; k < basis.activeCount(); k++) {
      leads.add(table.monomial(basis.activeLead(k)));
    }
    return leads;
  }

  /** Returns the basis so far, up to a degree. Its tails need not be reduced. */
  public List<Polynomial> basis(int degree) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (int k = 0; k < basis.activeCount(); k++) {
      if (Ring.totalDegree(table.grade(basis.activeLead(k))) <= degree) {
        polynomials.add(toPolynomial(basis.get(basis.active(k))));
      }
    }
    return polynomials;
  }

  /** Returns the reduced minimal generators of a homogeneous ideal, which depend on it alone. */
  public List<Polynomial> minimalGenerators() {
    List<Polynomial> polynomials = new ArrayList<>();
    for (Row row : generators) {
      polynomials.add(toPolynomial(row));
    }
    return polynomials;
  }

  public boolean isStandard(Monomial monomial) {
    return basis.reducer(table.intern(monomial)) < 0;
  }

  /** Returns the trace of a homogeneous run modulo a word-size prime. */
  public Derivation derivation() {
    if (combiner != null) {
      throw new IllegalStateException("this run kept no trace");
    }
    List<List<Derivation.Multiple>> rounds = new ArrayList<>();
    for (List<Task> round : trace) {
      List<Derivation.Multiple> rows = new ArrayList<>();
      for (Task task : round) {
        rows.add(new Derivation.Multiple(table.monomial(task.multiplier), task.start, task.index));
      }
      rounds.add(rows);
    }
    return new Derivation(ring, field.characteristic().longValue(), rounds);
  }

  /**
   * Returns the finite quotient ring of a complete run modulo a word-size prime in some variables.
   */
  public Quotient quotient(List<Integer> variables) {
    return new Quotient(ring, variables, field, table, basis, workers);
  }

  /** Returns both halves of each S-polynomial, less repeats and those that will be pivots. */
  private List<Task> halves(List<Pairs.Pair> selected) {
    List<Task> tasks = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (Pairs.Pair pair : selected) {
      int pivot = basis.reducer(pair.lcm());
      for (int index : new int[] {pair.first(), pair.second()}) {
        if (index != pivot && seen.add(pair.lcm() * 0x9E3779B1L + index)) {
          Row polynomial = basis.get(index);
          tasks.add(
              new Task(table.quotient(pair.lcm(), polynomial.lead()), polynomial, false, index));
        }
      }
    }
    return tasks;
  }

  private List<Row> round(List<Task> tasks) {
    Matrix matrix = new Matrix(table, basis);
    for (Task task : tasks) {
      matrix.addRow(task.multiplier, task.polynomial);
    }
    matrix.close(workers);
    Echelon echelon = new Echelon(field, matrix.freeColumns(), workers);
    if (combiner != null && matrix.height() >= Combiner.LEAST_ROWS) {
      combiner.span(matrix, echelon);
    } else {
      reduceEach(tasks, matrix, echelon);
    }
    List<Row> made = new ArrayList<>();
    for (Row row : echelon.reducedRows()) {
      made.add(matrix.toPolynomial(row));
    }
    lastRound = matrix.work() + echelon.work();
    for (Row row : made) {
      workers.check();
      insert(row);
      lastRound += 20L * basis.activeCount() + 2L * pairs.size();
    }
    basis.release(pairs.members());
    work += lastRound;
    workers.spend(lastRound - echelon.work());
    return made;
  }

  private void reduceEach(List<Task> tasks, Matrix matrix, Echelon echelon) {
    for (int from = 0; from < matrix.height() && !echelon.isFull(); from += WAVE) {
      echelon.add(matrix.remainders(from, Math.min(from + WAVE, matrix.height()), echelon));
    }
    List<Task> useful = new ArrayList<>();
    for (int number : echelon.useful()) {
      useful.add(tasks.get(number));
    }
    if (!useful.isEmpty()) {
      trace.add(useful);
    }
  }

  private void insert(Row row) {
    Row divided = row;
    while (saturating >= 0 && table.divides(saturating, divided.lead())) {
      int[] support = divided.support.clone();
      Arrays.setAll(support, k -> table.quotient(support[k], saturating));
      divided = row.on(support);
    }
    if (divided.lead() == row.lead()) {
      pairs.update(row.lead());
      basis.add(row);
    } else {
      enqueue(new Task(one, divided, true, -1));
    }
  }

  private void enqueue(Task task) {
    waiting.computeIfAbsent(table.grade(task.polynomial.lead()), g -> new ArrayList<>()).add(task);
  }

  private Row toRow(Polynomial f) {
    long[] terms = new long[f.size()];
    int[] support = new int[f.size()];
    for (int k = 0; k < support.length; k++) {
      support[k] = table.intern(f.monomial(k));
      terms[k] = ((long) support[k] << 32) | k;
    }
    table.sort(support);
    Arrays.sort(terms);
    BigInteger[] coefficients = new BigInteger[support.length];
    for (int k = 0; k < support.length; k++) {
      int position = Arrays.binarySearch(terms, (long) support[k] << 32);
      coefficients[k] = f.coefficient((int) terms[position < 0 ? ~position : position]);
    }
    return field.row(support, coefficients);
  }

  private Polynomial toPolynomial(Row row) {
    Polynomial.Builder f = new Polynomial.Builder(ring.variables());
    for (int k = 0; k < row.size(); k++) {
      f.add(table.monomial(row.support[k]), row.coefficient(k));
    }
    return f.build();
  }
}
