package org.certichern.cli.output;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.space.ChowClass;

/** Spells values for people. */
public final class Text {
  private Text() {}

  /** Returns {@code a/b}, or {@code a} for an integer. */
  static String exact(BigFraction value) {
    boolean whole = value.getDenominator().equals(BigInteger.ONE);
    return value.getNumerator() + (whole ? "" : "/" + value.getDenominator());
  }

  /** Returns two digits such as {@code 3.5e-14}, rounded up so that a bound stays a bound. */
  public static String roundedUp(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), new MathContext(2, RoundingMode.UP))
        .toString()
        .replace('E', 'e');
  }

  /** Returns a class as a polynomial in h, and any other value as its numbers. */
  public static String value(Invariant invariant, List<BigInteger> value) {
    if (invariant.isClass()) {
      return new ChowClass(value).toString();
    }
    String list = value.toString();
    return value.isEmpty() ? "none" : list.substring(1, list.length() - 1);
  }

  /** Returns text such as {@code P^2 with coordinates x, y, z}. */
  static String ambient(Problem problem) {
    String space =
        switch (problem.space()) {
          case PROJECTIVE -> "P^";
          case AFFINE -> "affine space A^";
          case TORUS -> "the torus (C*)^";
        };
    return space + problem.n() + " with coordinates " + String.join(", ", problem.variables());
  }

  /** Says why a file could not be read or written; Java's own message is often only the path. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }
}
