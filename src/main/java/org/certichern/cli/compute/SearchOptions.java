package org.certichern.cli.compute;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.BadInputException;
import org.certichern.Options;
import org.certichern.algebra.Deadline;
import org.certichern.cli.options.Flag;
import org.certichern.cli.options.RunOptions;
import org.certichern.validate.CrossCheck;
import picocli.CommandLine.Model.CommandSpec;

/** {@link RunOptions}, with the choice of method and of trials. */
final class SearchOptions {
  private static final int MAX_ERROR_DIGITS = 10_000;

  private final Flag<Boolean> quick;
  private final Flag<String> method;
  private final RunOptions run;
  private final Flag<String> error;
  private final Flag<Options.Bound> bound;
  private final Flag<Options.Field> field;
  private final Flag<BigInteger> prime;
  private final Flag<Integer> trials;

  SearchOptions(CommandSpec command) {
    quick = Flag.toggle(command, "--quick", "Trials only, with a failure bound; no proof.");
    method =
        Flag.text(
            command,
            "--method",
            "M",
            "A route to c_SM: auto (default), direct, hybrid, inclusion-exclusion. Or a method that"
                + " asks for no proof: residual, saturation, numeric, blowup.");
    run = new RunOptions(command);
    error =
        Flag.text(
            command, "--error", "E", "The failure bound that trials are to reach. Default: 1e-12.");
    bound =
        Flag.of(
            command,
            "--bound",
            "B",
            Options.Bound.class,
            "Which bound is to reach it: sharp (default) or paper.");
    field =
        Flag.of(
            command, "--field", "F", Options.Field.class, "Where trials run: Fp (default) or QQ.");
    prime = Flag.of(command, "--prime", "P", BigInteger.class, "The prime of every trial.");
    trials = Flag.of(command, "--trials", "N", Integer.class, "The number of trials.");
  }

  Deadline deadline() {
    return run.deadline();
  }

  Options options() {
    Options options =
        run.options()
            .withQuick(quick.isOn())
            .withBound(bound.or(Options.Bound.SHARP))
            .withField(field.or(Options.Field.FP));
    options = error.isGiven() ? options.withError(fraction(error.value())) : options;
    options = prime.isGiven() ? options.withPrime(prime.value()) : options;
    options = trials.isGiven() ? options.withTrials(trials.value()) : options;
    return CrossCheck.withMethod(options, method.or("auto"));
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
