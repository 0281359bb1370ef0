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
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Verdict;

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

  /** Returns text such as {@code P^2 with coordinates x, y, z}. */
  static String ambient(Verdict.Statement statement) {
    String space =
        switch (statement.space()) {
          case "affine" -> "affine space A^" + statement.n();
          case "torus" -> "the torus " + statement.ambient();
          default -> statement.ambient().replaceFirst("^of ", "a toric variety of ");
        };
    return space
        + " with coordinates "
        + Verdict.Statement.shown(String.join(", ", statement.variables()));
  }

  /** Returns text such as {@code from 3 to 5} or {@code at least 3}. */
  static String interval(Verdict.Interval interval) {
    if (interval.low().isEmpty()) {
      return interval.high().map(high -> "at most " + high).orElse("no bound");
    }
    BigInteger low = interval.low().get();
    return interval.high().map(high -> "from " + low + " to " + high).orElse("at least " + low);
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
