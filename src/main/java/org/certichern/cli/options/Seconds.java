package org.certichern.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a number of seconds, such as {@code 2.5}. */
public final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    try {
      double seconds = new BigDecimal(text).doubleValue();
      if (seconds < 0) {
        throw new TypeConversionException("'" + text + "' is negative");
      }
      // The cast saturates, at about 292 years.
      return Duration.ofNanos((long) (seconds * 1e9));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number of seconds");
    }
  }
}
