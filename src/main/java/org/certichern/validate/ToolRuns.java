package org.certichern.validate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.peers.PeerAnswer;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;

/** Repeated runs of another tool on one problem. */
public record ToolRuns(Tool tool, PeerOptions options, List<ToolRuns.Run> runs) {
  /** One run, with the number that the tool's random source was given. */
  public record Run(int seed, PeerAnswer answer, Optional<Claim> claim) {}

  /**
   * Runs the tool, each time with a seed drawn from that of the options. It stops early if the tool
   * is missing, or at the deadline.
   */
  public static ToolRuns of(
      Tool tool,
      Invariant invariant,
      Problem problem,
      PeerOptions options,
      int count,
      Deadline deadline,
      Options.Listener listener) {
    SplittableRandom seeds = new SplittableRandom(options.seed());
    List<Run> runs = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      listener.report(tool.title(), k, count);
      PeerOptions seeded = options.withSeed(seeds.nextLong());
      PeerAnswer answer;
      try {
        answer = Peers.run(tool, Question.of(invariant), problem.statement(), seeded, deadline);
      } catch (Deadline.Expired e) {
        answer =
            PeerAnswer.none(
                PeerAnswer.Status.TIMED_OUT, "stopped before it had an answer", Duration.ZERO);
      }
      runs.add(
          new Run(
              seeded.peerSeed(),
              answer,
              Optional.ofNullable(answer.values().get(invariant)).map(Claim::new)));
      if (answer.status() == PeerAnswer.Status.MISSING || deadline.isOver()) {
        break;
      }
    }
    return new ToolRuns(tool, options, List.copyOf(runs));
  }

  /** Returns the answers of the runs that gave one. */
  public List<Claim> claims() {
    return runs.stream().flatMap(run -> run.claim().stream()).toList();
  }

  public Optional<String> version() {
    return runs.stream().flatMap(run -> run.answer().version().stream()).findFirst();
  }

  /** Returns text such as {@code Macaulay2 1.21 (method default, modulo 32749)}. */
  public String title() {
    return tool.title()
        + version().map(v -> " " + v).orElse("")
        + " (method "
        + options.method().label()
        + ", "
        + options.field()
        + ")";
  }
}
