package org.certichern.corpus.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.certichern.BadInputException;
import org.certichern.Problem;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Values;
import org.certichern.process.ProcessRunner;
import org.certichern.process.Scratch;

/** Grades the user's own command. It gets the problem in a file, without the expected values. */
public final class CommandSolver implements Solver {
  private static final String VARIABLE = "${CERTICHERN_PROBLEM}";

  private final String script;

  public CommandSolver(String template) {
    if (!template.contains("{}")) {
      throw new BadInputException("--command needs {} where the problem's file goes");
    }
    script = "CERTICHERN_PROBLEM=$1; export CERTICHERN_PROBLEM; shift\n" + withVariable(template);
  }

  /** Puts a variable in place of each {@code {}}, quoted so that its value stays one word. */
  private static String withVariable(String template) {
    StringBuilder text = new StringBuilder();
    char quote = 0;
    for (int k = 0; k < template.length(); k++) {
      char c = template.charAt(k);
      if (template.startsWith("{}", k)) {
        String outer = quote == '\'' ? "'" : "";
        text.append(quote == '"' ? VARIABLE : outer + '"' + VARIABLE + '"' + outer);
        k++;
        continue;
      }
      text.append(c);
      if (c == '\\' && quote != '\'' && k + 1 < template.length()) {
        text.append(template.charAt(++k));
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
      }
    }
    if (quote != 0) {
      throw new BadInputException("--command has an unclosed " + quote);
    }
    return text.toString();
  }

  /** Compares classes as classes, however they are written. */
  private static Answer graded(Case item, Values values, Problem problem) {
    try {
      return Answer.claimed(item, values.in(problem));
    } catch (BadInputException wrongShape) {
      return Answer.claimed(item, values);
    }
  }

  @Override
  public Answer solve(Task task, Problem problem) throws IOException {
    ProcessRunner.Outcome outcome;
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.write("problem.json", problem.toJson() + "\n");
      outcome =
          ProcessRunner.run(
              List.of("sh", "-c", script, "sh", file.toString()),
              task.limits().time(),
              OptionalLong.of(task.limits().bytes()));
    }
    return switch (outcome.ending()) {
      case MISSING -> throw new IOException("cannot start a shell: " + outcome.errors());
      case TIMED_OUT -> Answer.none(Grade.NO_ANSWER, "ended at the time limit");
      case OUT_OF_MEMORY -> Answer.none(Grade.NO_ANSWER, "ended at the memory limit");
      case TOO_MUCH_OUTPUT -> Answer.none(Grade.NO_ANSWER, "ended for printing too much");
      case EXITED -> {
        Answer answer = PrintedAnswer.grade(task.item(), outcome.output());
        answer = answer.values().isEmpty() ? answer : graded(task.item(), answer.values(), problem);
        String words = outcome.errors().strip().lines().reduce("", (a, last) -> ", " + last);
        yield answer.values().isEmpty() && !outcome.succeeded()
            ? Answer.none(Grade.NO_ANSWER, "exit code " + outcome.exitCode() + words)
            : answer;
      }
    };
  }
}
