package org.certichern.prove;

import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Workers;
import org.certichern.prove.chi.EulerCharacteristic;
import org.certichern.prove.csm.BySections;
import org.certichern.prove.csm.Classes;
import org.certichern.prove.invariants.Invariants;
import org.certichern.space.ChowClass;
import org.certichern.work.Guard;

/** The entry to the search. It returns at the deadline, in any phase, with the best answer. */
public final class Prover {
  private Prover() {}

  /**
   * Searches for what a request asks of a statement. The findings depend on the seed, not on the
   * threads.
   *
   * @throws Deadline.Expired if the time is over before there is any answer
   * @throws HypothesisException if a forced route, prime or bound does not apply
   */
  public static Findings search(
      Statement statement, Request request, Deadline deadline, Progress progress) {
    return guarded(request, deadline, progress, context -> drive(statement, context));
  }

  private static Findings drive(Statement statement, Context context) {
    context.progress().report("planning", 0, 0);
    return switch (context.request().goal()) {
      case CSM -> BySections.run(statement, context);

      case SEGRE ->
          Invariants.isRelative(statement)
              ? Invariants.run(statement, context)
              : Classes.run(statement, context);

      case ALL -> Classes.run(statement, context);

      case CHI -> EulerCharacteristic.run(statement, context);

      case MATHER, MULTIPLICITY, OBSTRUCTION, ML_DEGREE -> Invariants.run(statement, context);
    };
  }

  /** Records the classes that another method gives, in a certificate that proves nothing. */
  public static Findings assume(
      Statement statement,
      Request request,
      Deadline deadline,
      String method,
      Function<Ideal, ChowClass> csm,
      Function<Ideal, ChowClass> segre) {
    return guarded(
        request,
        deadline,
        Progress.SILENT,
        context -> Classes.assumed(statement, context, method, csm, segre));
  }

  private static Findings guarded(
      Request request, Deadline deadline, Progress progress, Function<Context, Findings> driver) {
    Answers answers = new Answers(progress, deadline);
    String unfinished = request.proving() ? "the proof was complete" : "all trials had run";
    try {
      return Guard.call(
          Workers.serial(deadline),
          request.threads(),
          workers -> driver.apply(new Context(request, workers, answers)));
    } catch (Deadline.Expired stopped) {
      return answers
          .best()
          .orElseThrow(() -> stopped)
          .withWarning("the search was stopped before " + unfinished);
    } catch (OutOfMemoryError exhausted) {
      return answers
          .best()
          .orElseThrow(() -> exhausted)
          .withWarning("memory ran out before " + unfinished);
    } finally {
      answers.end();
    }
  }
}
