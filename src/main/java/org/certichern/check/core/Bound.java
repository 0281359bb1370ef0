package org.certichern.check.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;

/** Bounds on numbers of a graph. A number is a sorted list of nef classes of its bundle. */
public interface Bound extends Fact.OnIdeal {
  /** What is known of a number by default. */
  Interval NOTHING = new Interval(BigInteger.ZERO, null);

  Graph graph();

  Interval of(List<Degree> number);

  /** Is false for a bound that rests on trials. */
  default boolean isProved() {
    return true;
  }

  @Override
  default Ideal ideal() {
    return graph().ideal();
  }

  /** Returns the number whose classes are those of some forms. */
  static List<Degree> number(List<Polynomial> forms) {
    List<Degree> classes = new ArrayList<>();
    for (Polynomial form : forms) {
      classes.add(form.degree());
    }
    Collections.sort(classes);
    return classes;
  }

  /** So many points were found for one number. */
  record Floor(Graph graph, List<Degree> number, BigInteger points) implements Bound {
    @Override
    public Interval of(List<Degree> asked) {
      return number.equals(asked) ? new Interval(points, null) : NOTHING;
    }
  }

  /** B, cut by forms of these classes, is at most an effective cycle of the bundle. */
  record Ceiling(Graph graph, List<Degree> cuts, Chow cycle) implements Bound {
    @Override
    public Interval of(List<Degree> number) {
      List<Degree> others = new ArrayList<>(number);
      for (Degree cut : cuts) {
        if (!others.remove(cut)) {
          return NOTHING;
        }
      }
      return new Interval(BigInteger.ZERO, cycle.times(others).top());
    }

    @Override
    public long bytes() {
      return cycle.bytes();
    }
  }
}
