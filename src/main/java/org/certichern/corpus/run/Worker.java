package org.certichern.corpus.run;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.certichern.BadInputException;
import org.certichern.NoAnswerException;
import org.certichern.Problem;
import org.certichern.RejectedException;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Lines;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Solver;
import org.certichern.corpus.solve.Task;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a worker JVM. It reads a {@link Task} from each line of standard input, and writes
 * a {@link Reply} for each. The end of that input means that the parent has gone, however it went.
 */
public final class Worker {
  /** Starts each reply, to tell it from whatever else a JVM prints. */
  static final String MARK = "certichern-reply ";

  /**
   * A message to the parent. The first has neither part, and says that the worker is ready.
   *
   * @param fault why the whole run cannot go on
   */
  record Reply(@Nullable Answer answer, @Nullable String fault) {}

  private Worker() {}

  /** Answers tasks until the parent goes, and then ends the JVM, in the middle of a case too. */
  public static void serve(Solver solver) throws IOException, InterruptedException {
    BlockingQueue<Task> tasks = new SynchronousQueue<>();
    Thread listener = new Thread(() -> listen(tasks), "parent");
    listener.setDaemon(true);
    listener.start();
    PrintStream out = System.out;
    Reply reply = new Reply(null, null);
    while (!out.checkError()) {
      out.print("\n" + MARK + Codec.JSON.writeValueAsString(reply) + "\n");
      out.flush();
      try {
        reply = new Reply(answer(solver, tasks.take()), null);
      } catch (IOException | UncheckedIOException e) {
        Throwable cause =
            e instanceof UncheckedIOException ? Objects.requireNonNull(e.getCause()) : e;
        reply = new Reply(null, String.valueOf(cause.getMessage()));
      }
    }
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private static void listen(BlockingQueue<Task> tasks) {
    try (Lines lines = new Lines(System.in)) {
      for (Lines.Line line = lines.next(); line != null && line.ended(); line = lines.next()) {
        tasks.put(Codec.read(line.bytes(), Task.class));
      }
    } catch (IOException | InterruptedException e) {
      System.err.println("cannot read a task: " + e);
    } finally {
      // Not halt: shutdown hooks end the programs that a solver has started.
      System.exit(0);
    }
  }

  /** Turns every fault of the case into a grade. */
  public static Answer answer(Solver solver, Task task) throws IOException {
    try {
      Problem problem = task.item().problem();
      return solver.solve(
          new Task(task.item().in(problem), task.seed(), task.limits(), task.draft()), problem);
    } catch (BadInputException e) {
      return Answer.none(Grade.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (RejectedException e) {
      return Answer.none(Grade.REJECTED, String.valueOf(e.getMessage()));
    } catch (NoAnswerException e) {
      return Answer.none(Grade.NO_ANSWER, String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return Answer.none(Grade.NO_ANSWER, "internal error: " + e);
    }
  }
}
