package org.certichern.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.peers.PeerAnswer;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;

/** Repeated runs of another tool on one problem. */
public record ToolRuns(Tool tool, PeerOptions options, List<Run> runs) {
  /** One run, with the number that the tool's random source was given. */
  public record Run(int seed, PeerAnswer answer, Optional<Claim> claim) {}

  /**
   * Runs the tool, each time with a seed drawn from that of the options; once, if it is missing.
   */
  public static ToolRuns of(
      Tool tool,
      Invariant invariant,
      Problem problem,
      PeerOptions options,
      int count,
      Options.Listener listener) {
    SplittableRandom seeds = new SplittableRandom(options.seed());
    List<Run> runs = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      listener.report(tool.title(), k, count);
      PeerOptions seeded = options.withSeed(seeds.nextLong());
      PeerAnswer answer =
          invariant == Invariant.SEGRE
              ? Peers.segre(tool, problem.statement(), seeded)
              : Peers.csm(tool, problem.statement(), seeded);
      Optional<Claim> claim = answer.value().map(c -> new Claim(invariant, c.coefficients()));
      runs.add(new Run(seeded.peerSeed(), answer, claim));
      if (answer.status() == PeerAnswer.Status.MISSING) {
        break;
      }
    }
    return new ToolRuns(tool, options, List.copyOf(runs));
  }

  /** Returns the answers of the runs that gave one. */
  public List<Claim> claims() {
    return runs.stream().flatMap(run -> run.claim().stream()).toList();
  }

  /** Returns text such as {@code Macaulay2 (method default, modulo 32749)}. */
  public String title() {
    long p = options.characteristic();
    String field = p == 0 ? "over Q" : "modulo " + p;
    return tool.title() + " (method " + options.method().label() + ", " + field + ")";
  }
}
