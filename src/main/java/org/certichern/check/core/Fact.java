package org.certichern.check.core;

import java.util.List;
import org.certichern.check.arithmetic.Chow;
import org.certichern.check.arithmetic.Polynomial;

/** What a step derives. A family of rules may add kinds. See docs/proofs/README.md#facts. */
public interface Fact {
  /** Returns the memory of what the fact holds beyond the text of its step. */
  default long bytes() {
    return 0;
  }

  /** A fact about the generators of an {@code ideal} step. */
  interface OnIdeal extends Fact {
    Ideal ideal();
  }

  /** Each form, at the generators of {@code in}, is a power of a generator of {@code ideal}. */
  record Containment(Ideal ideal, Ideal in, List<Polynomial> forms, boolean plain)
      implements OnIdeal {}

  /** The polynomials vanish on the blow-up of the ideal, which is proper. */
  record Relations(Ideal ideal, List<Polynomial> polynomials) implements OnIdeal {}

  /** The ideal is proper, and its zero set has at least this codimension. */
  record Codimension(Ideal ideal, int atLeast) implements OnIdeal {}

  /** The Jacobian, or else a matrix of syzygies, has at least this rank on the zero set. */
  record Rank(Ideal ideal, boolean ofJacobian, int size) implements OnIdeal {}

  record Segre(Ideal ideal, Chow value) implements OnIdeal {
    @Override
    public long bytes() {
      return value.bytes();
    }
  }

  record Csm(Ideal ideal, Chow value) implements OnIdeal {
    @Override
    public long bytes() {
      return value.bytes();
    }
  }

  /** The list of generators defines a smooth complete intersection. */
  record Smooth(Ideal ideal) implements OnIdeal {}
}
