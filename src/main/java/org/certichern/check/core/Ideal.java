package org.certichern.check.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.format.Json;

/** The generators that an {@code ideal} step names. "The same ideal" is the same object. */
public final class Ideal implements Fact.OnIdeal {
  public final String id;
  public final Ring ring;
  public final List<Polynomial> generators;
  public final List<String> texts;
  public final int[] degrees;

  public Ideal(String id, Ring ring, List<Polynomial> generators, List<String> texts) {
    this.id = id;
    this.ring = ring;
    this.generators = generators;
    this.texts = texts;
    this.degrees = new int[generators.size()];
    for (int j = 0; j < degrees.length; j++) {
      degrees[j] = generators.get(j).totalDegree;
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

  /** Reads a level for this ideal. */
  public int level(Json level) {
    return ring.budget.degree(level.atLeast(maxDegree()));
  }

  public Ring blowUpBundle() {
    return ring.bundle(degrees);
  }

  /** Replaces each yj by generator j, in a polynomial of the blow-up bundle. */
  public Polynomial evaluate(Polynomial polynomial) {
    return polynomial.substitute(generators, ring);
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

  /** Says whether this "has the generators" of a list of polynomials on some projective space. */
  public boolean hasGenerators(Ring space, List<Polynomial> list) {
    return n() == space.n() && normals(generators).equals(normals(list));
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
