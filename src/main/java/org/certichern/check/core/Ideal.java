package org.certichern.check.core;

import static org.certichern.check.format.Refusal.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Space;
import org.certichern.check.format.Json;

/** The generators that an {@code ideal} step names. "The same ideal" is the same object. */
public final class Ideal implements Fact.OnIdeal {
  public final String id;
  public final Ring ring;
  public final List<Polynomial> generators;
  public final List<String> texts;

  /** The total degrees, which in P^n say all. */
  public final int[] degrees;

  public final List<Degree> classes = new ArrayList<>();
  public final Space space;

  public Ideal(String id, Ring ring, List<Polynomial> generators, List<String> texts) {
    this.id = id;
    this.ring = ring;
    this.space = ring.space;
    this.generators = generators;
    this.texts = texts;
    this.degrees = new int[generators.size()];
    for (int j = 0; j < degrees.length; j++) {
      degrees[j] = generators.get(j).totalDegree;
      classes.add(generators.get(j).degree());
    }
  }

  @Override
  public Ideal ideal() {
    return this;
  }

  public int n() {
    return ring.n();
  }

  /** Returns m + 1. */
  public int size() {
    return degrees.length;
  }

  /** Returns the largest degree, or 0 if there is no generator. */
  public int maxDegree() {
    int largest = 0;
    for (int d : degrees) {
      largest = Math.max(largest, d);
    }
    return largest;
  }

  public boolean hasConstant() {
    for (int d : degrees) {
      if (d == 0) {
        return true;
      }
    }
    return false;
  }

  public boolean isProper() {
    return size() > 0 && !hasConstant();
  }

  /** Returns this ideal, for a rule that holds only in P^n. */
  public Ideal projective() {
    require(space.isProjective(), "the space is not P^n");
    return this;
  }

  /** Reads a level for this ideal of P^n. */
  public int level(Json level) {
    return ring.budget.degree(level.atLeast(projective().maxDegree()));
  }

  public Ring blowUpBundle() {
    return ring.bundle(classes);
  }

  /** Replaces each yj by generator j, in a polynomial of the blow-up bundle. */
  public Polynomial evaluate(Polynomial polynomial) {
    return polynomial.substitute(generators, ring);
  }

  /** Returns the coefficients of y0..ym in a form of the blow-up bundle that is linear in them. */
  public List<Polynomial> coefficients(Polynomial form) {
    require(form.degree().y() == 1, "a relation does not have degree 1 in the y");
    List<Polynomial> row = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      row.add(form.derivative(ring.xs + k).in(ring));
    }
    return row;
  }

  public List<List<Polynomial>> jacobian() {
    List<List<Polynomial>> rows = new ArrayList<>();
    for (Polynomial f : generators) {
      rows.add(f.gradient());
    }
    return rows;
  }

  /** Returns the generators and then further polynomials. */
  public List<Polynomial> and(List<Polynomial> more) {
    return join(generators, more);
  }

  /** Returns the generators without those at two indices, which may be equal. */
  public List<Polynomial> without(int a, int b) {
    List<Polynomial> rest = new ArrayList<>();
    for (int j = 0; j < size(); j++) {
      if (j != a && j != b) {
        rest.add(generators.get(j));
      }
    }
    return rest;
  }

  /** Says whether this "has the generators" of a list of polynomials on some space. */
  public boolean hasGenerators(Ring other, List<Polynomial> list) {
    return space.is(other.space) && normals(generators).equals(normals(list));
  }

  private static Set<Polynomial> normals(List<Polynomial> list) {
    Set<Polynomial> normals = new HashSet<>();
    for (Polynomial f : list) {
      if (!f.isZero()) {
        normals.add(f.normal());
      }
    }
    return normals;
  }

  public static List<Polynomial> join(List<Polynomial> first, List<Polynomial> second) {
    List<Polynomial> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
