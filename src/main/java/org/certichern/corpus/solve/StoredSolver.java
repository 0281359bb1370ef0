package org.certichern.corpus.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.Certichern;
import org.certichern.Problem;

/**
 * Searches for nothing: checks the stored certificate of a case, and that it is about that case.
 */
public final class StoredSolver implements Solver {
  private final Path folder;

  public StoredSolver(Path folder) {
    this.folder = folder;
  }

  @Override
  public Answer solve(Task task, Problem problem) {
    Path file = folder.resolve(task.item().certificateName());
    if (!Files.isRegularFile(file)) {
      return Answer.none(Grade.MISSING, "there is no " + file);
    }
    try {
      return Answer.checked(task.item(), Certichern.verify(Files.readAllBytes(file), problem));
    } catch (IOException e) {
      return Answer.none(Grade.MISSING, "cannot read " + file);
    }
  }
}
