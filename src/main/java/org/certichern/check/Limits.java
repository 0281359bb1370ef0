package org.certichern.check;

import java.util.List;
import org.certichern.check.arithmetic.Monomial;

/**
 * What the checker may spend. Each limit is on a count, never on time, so it gives the same verdict
 * on every machine.
 *
 * @param size bytes of the certificate, both before and after gunzip
 * @param nesting depth of JSON lists and objects
 * @param degree of a polynomial, and of a level
 * @param variables coordinates of a projective space
 * @param digits of one number as written; a computed one may have 16 bits for each
 * @param terms of one polynomial, entries of one list, and columns of one matrix
 * @param work word operations, roughly
 * @param memory bytes that are held at one time, roughly
 */
public record Limits(
    long size,
    long nesting,
    long degree,
    long variables,
    long digits,
    long terms,
    long work,
    long memory) {
  private static final long MEMORY = 1L << 33;

  /** The names that {@link #with} takes, in the order of the components. */
  public static final List<String> NAMES =
      List.of("size", "nesting", "degree", "variables", "digits", "terms", "work", "memory");

  /** Limits well above every real certificate. */
  public static final Limits DEFAULT =
      new Limits(1L << 29, 16, 100_000, 1024, 100_000, 20_000_000, 1_000_000_000_000L);

  /** Refuses a limit below 1, and one so large that the checker's counters could overflow. */
  public Limits {
    requireRange("size", size, 2_000_000_000);
    requireRange("nesting", nesting, 256);
    requireRange("degree", degree, Monomial.MAX_DEGREE);
    requireRange("variables", variables, 1 << 16);
    requireRange("digits", digits, 1 << 28);
    requireRange("terms", terms, 1 << 28);
    requireRange("work", work, 1L << 62);
    requireRange("memory", memory, 1L << 62);
  }

  /** Makes limits with the default one on memory. */
  public Limits(
      long size, long nesting, long degree, long variables, long digits, long terms, long work) {
    this(size, nesting, degree, variables, digits, terms, work, MEMORY);
  }

  /**
   * Returns these limits with one changed.
   *
   * @throws IllegalArgumentException if the name is not in {@link #NAMES} or the value is out of
   *     range; the message is fit for a user
   */
  public Limits with(String name, long value) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "there is no limit \"" + name + "\"; the limits are " + String.join(", ", NAMES));
    }
    long[] v = {size, nesting, degree, variables, digits, terms, work, memory};
    v[NAMES.indexOf(name)] = value;
    return new Limits(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
  }

  private static void requireRange(String name, long value, long most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException("the limit on " + name + " must be from 1 to " + most);
    }
  }
}
