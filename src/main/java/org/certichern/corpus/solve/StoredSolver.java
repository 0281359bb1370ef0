package org.certichern.corpus.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.certichern.Certichern;
import org.certichern.Problem;
import org.certichern.Result;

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
    List<Result> results = new ArrayList<>();
    for (String name : task.item().certificateNames()) {
      file = folder.resolve(name);
      try {
        if (Files.isRegularFile(file)) {
          results.add(Certichern.verify(Files.readAllBytes(file), problem));
        }
      } catch (IOException e) {
        return Answer.none(Grade.MISSING, "cannot read " + file);
      }
    }
    return Answer.checked(task.item(), results);
  }
}
