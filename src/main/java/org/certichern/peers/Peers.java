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
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.peers.PeerAnswer.Status;
import org.certichern.process.ProcessRunner;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.process.Scratch;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/**
 * Asks Macaulay2 or Singular for a class. The peers know closed sets only, so the class of any
 * other set is that of {@link Statement#closed} minus that of {@link Statement#removed}.
 */
public final class Peers {
  /** The class that is asked for. */
  public enum Invariant {
    CSM,
    SEGRE
  }

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]+");
  private static final int DETAIL_LENGTH = 200;

  private Peers() {}

  public static PeerAnswer csm(Tool tool, Statement statement, PeerOptions options) {
    return run(tool, Invariant.CSM, statement, options);
  }

  public static PeerAnswer segre(Tool tool, Statement statement, PeerOptions options) {
    return run(tool, Invariant.SEGRE, statement, options);
  }

  /** Runs the {@link #script} in the real tool, and reads its answer. */
  public static PeerAnswer run(
      Tool tool, Invariant invariant, Statement statement, PeerOptions options) {
    String script = script(tool, invariant, statement, options);
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.write("problem" + tool.extension(), script);
      return read(
          tool,
          statement,
          ProcessRunner.run(tool.command(file), options.timeLimit(), options.memoryLimit()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns a script for {@link Tool#command}, whose output {@link #parse} reads.
   *
   * @throws IllegalArgumentException if the tool has no such method for this invariant, or if a
   *     Segre class is asked of a set that is not closed
   */
  public static String script(
      Tool tool, Invariant invariant, Statement statement, PeerOptions options) {
    PeerMethod method = options.method();
    if (!tool.methods().contains(method)) {
      throw new IllegalArgumentException(tool.title() + " has no method " + method.label());
    }
    if (invariant == Invariant.SEGRE && method == PeerMethod.DIRECT_COMPLETE_INT) {
      throw new IllegalArgumentException(method.label() + " gives no Segre class");
    }
    if (invariant == Invariant.SEGRE && !statement.isClosed()) {
      throw new IllegalArgumentException("only a closed projective scheme has a Segre class");
    }
    return Scripts.script(tool, invariant, questions(statement), options);
  }

  /**
   * Declares, in the tool's syntax and over Q, the ring R and the ideal I. For a set that is not
   * closed it also declares J, and the set is V(I) without V(J).
   */
  public static String export(Tool tool, Statement statement) {
    return export(tool, statement, 0);
  }

  /** As {@link #export(Tool, Statement)}, in the given characteristic. */
  public static String export(Tool tool, Statement statement, long characteristic) {
    return Scripts.ring(tool, statement.n(), characteristic)
        + Scripts.ideal(tool, "I", statement.closed())
        + (statement.isClosed()
            ? ""
            : Scripts.ideal(tool, "J", statement.removed(Deadline.never())));
  }

  /** Reads the outcome of a run of the {@link #script} for this statement. */
  public static PeerAnswer read(Tool tool, Statement statement, Outcome outcome) {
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
              ? parse(tool, statement, outcome.output(), time)
              : PeerAnswer.none(Status.FAILED, complaint(outcome), time);
    };
  }

  /** Reads the standard output of a run of the {@link #script} that exited with code 0. */
  public static PeerAnswer parse(Tool tool, Statement statement, String output, Duration time) {
    // Singular goes on after an error and exits with 0; what it then prints means nothing.
    Optional<String> error =
        output.lines().map(String::strip).filter(line -> line.startsWith("? ")).findFirst();
    if (tool == Tool.SINGULAR && error.isPresent()) {
      return PeerAnswer.none(Status.FAILED, brief(error.get().substring(2)), time);
    }
    List<ChowClass> classes = new ArrayList<>();
    for (String line : output.lines().filter(text -> text.contains(Scripts.MARK)).toList()) {
      String text = line.substring(line.indexOf(Scripts.MARK) + Scripts.MARK.length()).strip();
      if (text.equals("null")) {
        return PeerAnswer.none(Status.NULL_ANSWER, "returned null", time);
      }
      List<String> words = SPACES.splitAsStream(text).toList();
      if (words.size() != statement.n() + 1
          || !words.stream().allMatch(INTEGER.asMatchPredicate())) {
        return PeerAnswer.none(
            Status.UNREADABLE, "not a class of P^" + statement.n() + ": " + brief(text), time);
      }
      classes.add(new ChowClass(words.stream().map(BigInteger::new).toList()));
    }
    if (classes.size() != questions(statement).size()) {
      return PeerAnswer.none(Status.UNREADABLE, "no class in its output: " + brief(output), time);
    }
    if (statement.isClosed()) {
      return PeerAnswer.of(classes.get(0), time);
    }
    ChowClass whole = classes.size() == 2 ? classes.get(0) : Formulas.tangent(statement.n());
    return PeerAnswer.of(whole.minus(classes.get(classes.size() - 1)), time);
  }

  /** Returns the ideals that the tool is asked about. For a complement, P^n is not one of them. */
  private static List<Ideal> questions(Statement statement) {
    Ideal closed = statement.closed();
    if (statement.isClosed()) {
      return List.of(closed);
    }
    return closed.size() == 0
        ? List.of(statement.removed(Deadline.never()))
        : List.of(closed, statement.removed(Deadline.never()));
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
