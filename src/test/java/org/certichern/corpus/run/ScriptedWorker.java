package org.certichern.corpus.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.certichern.Problem;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Task;

/** A worker that misbehaves as each case's id says. A right answer names its process and seed. */
public final class ScriptedWorker {
  private ScriptedWorker() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Worker.serve(ScriptedWorker::solve);
  }

  private static Answer solve(Task task, Problem problem) throws IOException {
    System.out.print("noise without a line break");
    switch (task.item().id()) {
      case "hang" -> {
        System.out.println("hanging");
        while (true) {
          LockSupport.park();
        }
      }
      case "greedy" -> {
        List<long[]> hoard = new ArrayList<>();
        while (hoard.size() < 256) {
          hoard.add(new long[1 << 17]);
        }
      }
      case "crash" -> Runtime.getRuntime().halt(9);
      case "bug" -> throw new IllegalStateException("a bug");
      case "disk" -> throw new IOException("No space left on device");
      case "wrong" -> {
        return Answer.claimed(task.item(), Samples.euler(2));
      }
      default -> Files.writeString(task.draftPath(task.item().certificateName()), task.item().id());
    }
    String detail = ProcessHandle.current().pid() + " " + task.seed();
    return new Answer(Grade.RIGHT, Samples.euler(1), "proved", detail);
  }
}
