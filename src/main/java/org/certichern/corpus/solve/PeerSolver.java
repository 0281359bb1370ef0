package org.certichern.corpus.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.corpus.cases.Values;
import org.certichern.peers.PeerAnswer;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Peers;
import org.certichern.peers.Tool;

/** Asks Macaulay2 or Singular one question a case, and grades all that follows from its answer. */
public record PeerSolver(Tool tool, Question preferred, PeerOptions options) implements Solver {
  @Override
  public Answer solve(Task task, Problem problem) throws IOException {
    Values expected = task.item().expected();
    List<Question> questions = expected.questions();
    // The Segre class gives the Chern-Fulton class, and c_SM does not.
    boolean schemeOnly =
        questions.contains(Question.SEGRE)
            && Question.CSM.invariants().stream().noneMatch(expected::has)
            && !expected.has(Invariant.MILNOR);
    Question question =
        schemeOnly && preferred == Question.CSM
            ? Question.SEGRE
            : questions.contains(preferred) ? preferred : questions.get(0);
    Optional<String> refusal = Peers.refusal(tool, question, problem.statement(), options);
    if (refusal.isPresent()) {
      return Answer.none(Grade.NO_ANSWER, refusal.get());
    }
    PeerAnswer answer =
        Peers.run(
            tool,
            question,
            problem.statement(),
            options
                .withSeed(task.seed())
                .withTimeLimit(task.limits().time())
                .withMemoryLimit(task.limits().bytes()),
            Deadline.never());
    if (answer.status() == PeerAnswer.Status.MISSING) {
      throw new IOException(answer.detail());
    }
    if (answer.values().isEmpty()) {
      return Answer.none(Grade.NO_ANSWER, answer.detail());
    }
    Answer graded = Answer.claimed(task.item(), new Values(answer.values()));
    StringJoiner detail = new StringJoiner("; ").add(graded.detail());
    answer.version().ifPresent(version -> detail.add(tool.title() + " " + version));
    Peers.caveats(problem.statement(), options).forEach(detail::add);
    return graded.grade() == Grade.WRONG ? graded.regraded(Grade.WRONG, detail.toString()) : graded;
  }
}
