package org.certichern.corpus.solve;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.corpus.cases.Values;
import org.certichern.peers.PeerAnswer;
import org.certichern.peers.PeerMethod;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/** Asks Macaulay2 or Singular for one class a case, and grades all that follows from it. */
public record PeerSolver(Tool tool, Peers.Invariant preferred, PeerOptions options)
    implements Solver {
  @Override
  public Answer solve(Task task, Problem problem) throws IOException {
    Values expected = task.item().expected();
    boolean segre =
        expected.needsSegre() && (preferred == Peers.Invariant.SEGRE || !expected.needsCsm());
    if (segre && options.method() == PeerMethod.DIRECT_COMPLETE_INT) {
      return Answer.none(Grade.NO_ANSWER, options.method().label() + " gives no Segre class");
    }
    PeerAnswer answer =
        Peers.run(
            tool,
            segre ? Peers.Invariant.SEGRE : Peers.Invariant.CSM,
            problem.statement(),
            options
                .withSeed(task.seed())
                .withTimeLimit(task.limits().time())
                .withMemoryLimit(task.limits().bytes()));
    if (answer.status() == PeerAnswer.Status.MISSING) {
      throw new IOException(answer.detail());
    }
    return answer
        .value()
        .map(value -> Answer.claimed(task.item(), segre ? ofScheme(value, problem) : ofSet(value)))
        .orElseGet(() -> Answer.none(Grade.NO_ANSWER, answer.detail()));
  }

  private static Values ofScheme(ChowClass segre, Problem problem) {
    return new Values(
        Map.of(
            Invariant.SEGRE, segre.coefficients(),
            Invariant.DEGREES, Formulas.degrees(segre, problem.statement().closed().level()),
            Invariant.FULTON, Formulas.fulton(segre).coefficients()));
  }

  private static Values ofSet(ChowClass csm) {
    int dimension = csm.n() - csm.codimension();
    return new Values(
        Map.of(
            Invariant.CSM, csm.coefficients(),
            Invariant.EULER, List.of(csm.get(csm.n())),
            Invariant.SECTIONS, Formulas.sections(csm),
            Invariant.DIMENSION, List.of(BigInteger.valueOf(dimension)),
            Invariant.DEGREE,
                List.of(dimension < 0 ? BigInteger.ZERO : csm.get(csm.codimension()))));
  }
}
