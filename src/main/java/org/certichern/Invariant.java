package org.certichern;

import java.util.Locale;

/** The things that a certificate can claim. See docs/format.md#claim. */
public enum Invariant {
  CSM("c_SM class", Shape.CLASS),
  EULER("Euler characteristic", Shape.NUMBER),
  SECTIONS("chi of sections", Shape.LIST),
  DIMENSION("Dimension", Shape.NUMBER),
  DEGREE("Degree", Shape.NUMBER),
  SEGRE("Segre class", Shape.CLASS),
  DEGREES("Projective degrees", Shape.LIST),
  FULTON("Chern-Fulton class", Shape.CLASS),
  MILNOR("Milnor class", Shape.CLASS),
  MATHER("Chern-Mather class", Shape.CLASS),
  POLAR("Polar degrees", Shape.LIST),
  ED_DEGREE("Generic ED degree", Shape.NUMBER),
  DUAL_DIMENSION("Dimension of the dual", Shape.NUMBER),
  DUAL_DEGREE("Degree of the dual", Shape.NUMBER),
  MULTIPLICITY("Multiplicity", Shape.NUMBER),
  EULER_OBSTRUCTION("Euler obstruction", Shape.NUMBER),
  ML_DEGREE("ML degree", Shape.NUMBER);

  private enum Shape {
    NUMBER,
    LIST,
    CLASS
  }

  private final String title;
  private final Shape shape;

  Invariant(String title, Shape shape) {
    this.title = title;
    this.shape = shape;
  }

  /** Returns its key in a claim and in JSON output. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its name at the head of a line for people. */
  public String title() {
    return title;
  }

  /** Tells whether the value is one integer rather than a list. */
  public boolean isNumber() {
    return shape == Shape.NUMBER;
  }

  /** Tells whether the value is a class: in P^n, the coefficients of h^0..h^n. */
  public boolean isClass() {
    return shape == Shape.CLASS;
  }
}
