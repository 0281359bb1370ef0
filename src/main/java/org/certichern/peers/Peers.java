package org.certichern.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.peers.PeerAnswer.Status;
import org.certichern.process.ProcessRunner;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.process.Scratch;

/** Asks Macaulay2 or Singular a question, and reads its answer. */
public final class Peers {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
  private static final Pattern VERSION = Pattern.compile(Scripts.VERSION + " ([0-9][\\w.-]{0,30})");
  private static final int DETAIL_LENGTH = 200;

  private Peers() {}

  /**
   * Runs the {@link #script} in the real tool, until it ends or its time limit or the deadline
   * does.
   */
  public static PeerAnswer run(
      Tool tool, Question question, Statement statement, PeerOptions options, Deadline deadline) {
    String script = script(tool, question, statement, options, deadline);
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.write("problem" + tool.extension(), script);
      Outcome outcome =
          ProcessRunner.run(
              tool.command(file), deadline.orAfter(options.timeLimit()), options.memoryLimit());
      return read(tool, question, statement, outcome).by(version(tool, outcome.output()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a script for {@link Tool#command}.
   *
   * @throws IllegalArgumentException if the tool or its method cannot be asked this
   */
  public static String script(
      Tool tool, Question question, Statement statement, PeerOptions options, Deadline deadline) {
    refusal(tool, question, statement, options)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return Scripts.script(tool, question, statement, options, deadline);
  }

  /** Says why the tool or its method cannot be asked this, if so. */
  public static Optional<String> refusal(
      Tool tool, Question question, Statement statement, PeerOptions options) {
    tool.require(options);
    PeerMethod method = options.method();
    boolean ofSet = question == Question.CSM || question == Question.CHI;
    boolean toric = statement.grading().isPresent();
    boolean relative = question == Question.SEGRE && !statement.in().isEmpty();
    boolean variety = !ofSet && question != Question.SEGRE;
    String what =
        relative ? "s(X, Y)" : question == Question.SEGRE ? "Segre class" : question.label();
    String reason = null;
    if (question == Question.SEGRE && !Scripts.isClosed(statement)) {
      reason = "only a closed projective scheme has a Segre class";
    } else if (tool == Tool.SINGULAR && (toric || relative || variety)) {
      reason = "Singular gives no " + what + (toric ? " in a toric space" : "") + "; use macaulay2";
    } else if (variety
        && (toric || !statement.minus().isEmpty() || !statement.general().isEmpty())) {
      reason = what + " needs a closed variety with explicit equations, outside toric spaces";
    } else if (question.needsPoint() && statement.point().isEmpty()) {
      reason = what + " needs a point";
    } else if (relative && toric && !statement.ambient().isProduct()) {
      reason = "SegreClasses knows no toric spaces but products of projective spaces";
    } else if (method == PeerMethod.DIRECT_COMPLETE_INT
        ? !ofSet
        : method == PeerMethod.PN_RESIDUAL
            ? toric || relative || variety
            : method.isCremona()
                && (toric
                    || (variety
                        && (question != Question.MATHER || statement.equations().size() != 1)))) {
      reason = method.label() + " gives no " + what + (toric ? " in a toric space" : " here");
    }
    return Optional.ofNullable(reason);
  }

  /** Says why a wrong answer on this problem need not be the tool's fault, if so. */
  public static List<String> caveats(Statement statement, PeerOptions options) {
    List<String> caveats = new ArrayList<>(options.warning().stream().toList());
    if (statement.grading().isPresent()
        && !statement.ambient().degrees().stream().allMatch(statement.ambient()::isNef)) {
      caveats.add(
          "this space fails CheckToricVarietyValid, so CharacteristicClasses does not claim to be right in it");
    }
    return caveats;
  }

  /**
   * Declares, in the tool's syntax and over Q, the ring R and the ideal I. For a set that is not
   * closed it also declares J, and the set is V(I) without V(J). Y and P are the ideals of a
   * surrounding variety and of a point.
   */
  public static String export(Tool tool, Statement statement) {
    return Scripts.declarations(tool, statement, 0, Deadline.never());
  }

  /** Reads the outcome of a run of the {@link #script}. */
  public static PeerAnswer read(
      Tool tool, Question question, Statement statement, Outcome outcome) {
    Duration time = outcome.time();
    return switch (outcome.ending()) {
      case MISSING -> {
        String program = tool.command(Path.of("")).get(0);
        yield PeerAnswer.none(
            Status.MISSING, tool.title() + " is not installed: no " + program + " on PATH", time);
      }
      case TIMED_OUT -> PeerAnswer.none(Status.TIMED_OUT, "ended at the time limit", time);
      case OUT_OF_MEMORY ->
          PeerAnswer.none(Status.OUT_OF_MEMORY, "ended at the memory limit", time);
      case TOO_MUCH_OUTPUT -> PeerAnswer.none(Status.FAILED, "ended for printing too much", time);
      case EXITED ->
          outcome.succeeded()
              ? parse(tool, question, statement, outcome.output(), time)
              : PeerAnswer.none(Status.FAILED, complaint(outcome), time);
    };
  }

  /** Singular gives 4.3.1 as 4310 or so. */
  private static Optional<String> version(Tool tool, String output) {
    return VERSION
        .matcher(output)
        .results()
        .findFirst()
        .map(found -> found.group(1))
        .map(
            text ->
                tool == Tool.SINGULAR
                    ? text.replaceFirst("^(\\d)(\\d)(\\d)\\d+$", "$1.$2.$3")
                    : text);
  }

  private static PeerAnswer parse(
      Tool tool, Question question, Statement statement, String output, Duration time) {
    // Singular goes on after an error and exits with 0; what it then prints means nothing.
    Optional<String> error =
        output.lines().map(String::strip).filter(line -> line.startsWith("? ")).findFirst();
    if (tool == Tool.SINGULAR && error.isPresent()) {
      return PeerAnswer.none(Status.FAILED, brief(error.get().substring(2)), time);
    }

    List<List<BigInteger>> lines = new ArrayList<>();
    for (String line : output.lines().filter(text -> text.contains(Scripts.MARK)).toList()) {
      String text = line.substring(line.indexOf(Scripts.MARK) + Scripts.MARK.length()).strip();
      if (text.equals("null")) {
        return PeerAnswer.none(Status.NULL_ANSWER, "returned null", time);
      }
      List<String> words = SPACES.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
      if (!words.stream().allMatch(INTEGER.asMatchPredicate())) {
        return PeerAnswer.none(Status.UNREADABLE, "not a list of integers: " + brief(text), time);
      }
      lines.add(words.stream().map(BigInteger::new).toList());
    }
    try {
      return new PeerAnswer(
          Status.ANSWERED, Readings.of(question, statement, lines), "", time, Optional.empty());
    } catch (IllegalArgumentException | ArithmeticException e) {
      return PeerAnswer.none(Status.UNREADABLE, "no answer in its output: " + brief(output), time);
    }
  }

  /** Returns the exit code with the first error message, less its place in our script. */
  static String complaint(Outcome outcome) {
    String all = outcome.errors() + "\n" + outcome.output();
    String message =
        all.lines()
            .filter(line -> line.contains("error:"))
            .map(line -> line.substring(line.indexOf("error:")))
            .findFirst()
            .orElse(all);
    return "exit code " + outcome.exitCode() + (message.isBlank() ? "" : ", " + brief(message));
  }

  private static String brief(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return line.length() <= DETAIL_LENGTH ? line : line.substring(0, DETAIL_LENGTH) + "...";
  }
}
