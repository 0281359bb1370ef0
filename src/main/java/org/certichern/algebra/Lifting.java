package org.certichern.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Guesses a list of polynomials over Q from their images modulo primes, by Chinese remaindering and
 * rational reconstruction. A guess is only that: the caller tests it.
 */
public final class Lifting {
  /** A fraction must be this many bits shorter than the modulus, so that few are accidents. */
  private static final int MARGIN = 12;

  private final List<Polynomial> residues;
  private BigInteger modulus;
  private int nextAttemptBits;

  public Lifting(List<Polynomial> images, long p) {
    this(images, BigInteger.valueOf(p));
  }

  public Lifting(List<Polynomial> images, BigInteger modulus) {
    this.residues = new ArrayList<>(images);
    this.modulus = modulus;
  }

  /** Adds the images at a new prime. Returns false, and ignores them, if their shape differs. */
  public boolean add(List<Polynomial> images, long p) {
    if (images.size() != residues.size() || Primes.residue(modulus, p) == 0) {
      return false;
    }
    for (int k = 0; k < images.size(); k++) {
      if (images.get(k).isZero()
          || !images.get(k).monomial(0).equals(residues.get(k).monomial(0))) {
        return false;
      }
    }
    long inverse = Primes.inverse(Primes.residue(modulus, p), p);
    for (int k = 0; k < images.size(); k++) {
      Polynomial step =
          images
              .get(k)
              .minus(residues.get(k))
              .mapCoefficients(
                  c -> modulus.multiply(BigInteger.valueOf(Primes.residue(c, p) * inverse % p)));
      residues.set(k, residues.get(k).plus(step));
    }
    modulus = modulus.multiply(BigInteger.valueOf(p));
    return true;
  }

  /** Returns the primitive multiples of the guessed polynomials, if the primes so far suffice. */
  public Optional<List<Polynomial>> guess() {
    if (modulus.bitLength() < nextAttemptBits) {
      return Optional.empty();
    }
    // Attempts thin out, or they would cost more than the images do.
    nextAttemptBits = modulus.bitLength() * 9 / 8;
    List<Polynomial> lifted = new ArrayList<>();
    for (Polynomial residue : residues) {
      Optional<BigInteger> denominator = commonDenominator(residue);
      if (denominator.isEmpty()) {
        return Optional.empty();
      }
      lifted.add(
          residue.mapCoefficients(c -> symmetric(c.multiply(denominator.get()))).primitive());
    }
    return Optional.of(lifted);
  }

  private Optional<BigInteger> commonDenominator(Polynomial residue) {
    int bits = (modulus.bitLength() - MARGIN) / 2;
    BigInteger denominator = BigInteger.ONE;
    for (int k = 0; k < residue.size(); k++) {
      // Wang's half of the extended Euclidean algorithm.
      BigInteger a = modulus;
      BigInteger b = symmetric(residue.coefficient(k).multiply(denominator)).abs();
      BigInteger previous = BigInteger.ZERO;
      BigInteger cofactor = BigInteger.ONE;
      while (b.bitLength() > bits) {
        BigInteger[] division = a.divideAndRemainder(b);
        BigInteger next = previous.add(division[0].multiply(cofactor));
        a = b;
        b = division[1];
        previous = cofactor;
        cofactor = next;
      }
      denominator = denominator.multiply(cofactor);
      if (denominator.bitLength() > bits) {
        return Optional.empty();
      }
    }
    return Optional.of(denominator);
  }

  private BigInteger symmetric(BigInteger value) {
    BigInteger rest = value.mod(modulus);
    return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
  }
}
