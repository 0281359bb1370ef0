package org.certichern.check.core;

import java.util.BitSet;
import java.util.List;
import org.certichern.check.arithmetic.Polynomial;

/**
 * The components of dimension k of an ideal's scheme, off the zeros of some variables. See
 * docs/proofs/graphs.md#subvariety.
 *
 * @param equations n - k forms of the ideal's blow-up bundle, linear in the y
 * @param matrix the coefficients of the y in those, and in the syzygies
 */
public record Subvariety(
    Ideal ideal,
    int dimension,
    List<Polynomial> equations,
    List<List<Polynomial>> matrix,
    BitSet units) {}
