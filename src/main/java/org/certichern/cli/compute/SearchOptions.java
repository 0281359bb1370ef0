package org.certichern.cli.compute;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.BadInputException;
import org.certichern.Options;
import org.certichern.algebra.Deadline;
import org.certichern.cli.options.RunOptions;
import org.certichern.validate.CrossCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@link RunOptions}, with the choice of method and of trials. A picocli mixin. */
final class SearchOptions {
  private static final int MAX_ERROR_DIGITS = 10_000;

  @Option(names = "--quick", description = "Trials only, with a failure bound; no proof.")
  private boolean quick;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "A route to c_SM: auto (default), direct, hybrid, inclusion-exclusion. Or a method that"
              + " asks for no proof: residual, saturation, numeric, blowup.")
  private String method = "auto";

  @Mixin private RunOptions run;

  @Option(
      names = "--error",
      paramLabel = "E",
      description = "The failure bound that trials are to reach. Default: 1e-12.")
  private @Nullable String error;

  @Option(
      names = "--bound",
      paramLabel = "B",
      description = "Which bound is to reach it: sharp (default) or paper.")
  private Options.Bound bound = Options.Bound.SHARP;

  @Option(
      names = "--field",
      paramLabel = "F",
      description = "Where trials run: Fp (default) or QQ.")
  private Options.Field field = Options.Field.FP;

  @Option(names = "--prime", paramLabel = "P", description = "The prime of every trial.")
  private @Nullable BigInteger prime;

  @Option(names = "--trials", paramLabel = "N", description = "The number of trials.")
  private @Nullable Integer trials;

  Deadline deadline() {
    return run.deadline();
  }

  Options options() {
    Options options = run.options().withQuick(quick).withBound(bound).withField(field);
    options = error == null ? options : options.withError(fraction(error));
    options = prime == null ? options : options.withPrime(prime);
    options = trials == null ? options : options.withTrials(trials);
    return CrossCheck.withMethod(options, method);
  }

  private static BigFraction fraction(String text) {
    try {
      String[] parts = text.split("/", 2);
      BigDecimal above = new BigDecimal(parts[0]);
      BigInteger below = parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]);
      if (above.scale() >= 0 && above.scale() <= MAX_ERROR_DIGITS && below.signum() > 0) {
        return new BigFraction(
            above.unscaledValue(), below.multiply(BigInteger.TEN.pow(above.scale())));
      }
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "--error " + text + " is not a number such as 1e-12 or 1/1000", e);
    }
    throw new BadInputException("--error must be from 1e-" + MAX_ERROR_DIGITS + " to below 1");
  }
}
