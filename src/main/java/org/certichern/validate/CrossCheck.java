package org.certichern.validate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.certichern.BadInputException;
import org.certichern.CertichernException;
import org.certichern.DegreeOracle;
import org.certichern.Method;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Result;
import org.jspecify.annotations.Nullable;

/** Runs every method on one problem, and compares. See docs/cli.md#cross-check. */
public final class CrossCheck {
  /** Without a time limit, a slow second opinion must still end. */
  private static final Duration DEFAULT_SHARE = Duration.ofSeconds(30);

  /** One method's run, with either a result or the reason for none. */
  public record Run(
      String method,
      Duration time,
      @Nullable Result result,
      @Nullable CertichernException failure) {
    public double seconds() {
      return (double) time.toMillis() / 1000;
    }
  }

  private final List<Run> runs;
  private final Result answer;

  private CrossCheck(List<Run> runs) {
    this.runs = runs;
    this.answer =
        runs.stream()
            .map(Run::result)
            .filter(Objects::nonNull)
            .min(Comparator.comparing(Result::status))
            .orElseThrow(() -> Objects.requireNonNull(runs.get(0).failure()));
  }

  /**
   * Runs the chosen method as asked, in half of the time limit. The others ask for no proof, take
   * seeds of their own, and share what time is left.
   */
  public static CrossCheck run(Options options, Function<Options, Result> compute) {
    String chosen = options.oracle().map(DegreeOracle::name).orElse(options.method().label());
    Duration limit = options.timeLimit().orElse(null);
    Options main = limit == null ? options : options.withTimeLimit(limit.dividedBy(2));
    Run first = attempt(chosen, main, compute);
    if (first.failure() instanceof BadInputException misuse) {
      throw misuse;
    }
    List<Run> runs = new ArrayList<>(List.of(first));
    List<String> others = new ArrayList<>(methods());
    others.remove(chosen);
    Duration spent = first.time();
    for (int k = 0; k < others.size(); k++) {
      Duration share =
          limit == null ? DEFAULT_SHARE : limit.minus(spent).dividedBy(others.size() - k);
      String method = others.get(k);
      if (share.isNegative() || options.cancellation().getAsBoolean()) {
        runs.add(new Run(method, Duration.ZERO, null, new NoAnswerException("no time was left")));
        continue;
      }
      Options own = withMethod(options, method).withQuick(true).withTimeLimit(share);
      if (options.seed().isPresent()) {
        own = own.withSeed(options.seed().getAsLong() + k + 1);
      }
      Run run = attempt(method, own, compute);
      runs.add(run);
      spent = spent.plus(run.time());
    }
    return new CrossCheck(runs);
  }

  private static Run attempt(String method, Options options, Function<Options, Result> compute) {
    Options.Listener listener = options.listener();
    listener.report(method, 0, 0);
    long start = System.nanoTime();
    Result result = null;
    CertichernException failure = null;
    try {
      result =
          compute.apply(
              options.withListener(
                  (p, done, all) -> listener.report(method + ": " + p, done, all)));
    } catch (BadInputException | NoAnswerException e) {
      failure = e;
    }
    return new Run(method, Duration.ofNanos(System.nanoTime() - start), result, failure);
  }

  /** Returns the first of the results with the strongest status. */
  public Result answer() {
    return answer;
  }

  public List<Run> runs() {
    return runs;
  }

  /** Returns the names that {@code --method} takes, roughly from the fastest to the slowest. */
  static List<String> methods() {
    List<String> names = new ArrayList<>();
    for (Method method : Method.values()) {
      names.add(method.label());
    }
    names.add(names.indexOf(Method.BLOWUP.label()), NumericOracle.NAME);
    return names;
  }

  public static Options withMethod(Options options, String name) {
    for (Method method : Method.values()) {
      if (method.label().equals(name)) {
        return options.withMethod(method);
      }
    }
    if (name.equals(NumericOracle.NAME)) {
      return options.withOracle(new NumericOracle());
    }
    throw new BadInputException(
        "there is no method '" + name + "'; the methods are " + String.join(", ", methods()));
  }

  public boolean agrees() {
    return runs.stream().noneMatch(this::dissents);
  }

  /** Tells whether a run has a value other than the answer's. */
  public boolean dissents(Run run) {
    Result result = run.result();
    return result != null
        && result.values().entrySet().stream()
            .anyMatch(
                e -> !e.getValue().equals(answer.values().getOrDefault(e.getKey(), e.getValue())));
  }
}
