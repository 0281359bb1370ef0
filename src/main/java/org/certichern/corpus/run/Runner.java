package org.certichern.corpus.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;
import org.certichern.corpus.solve.Limits;
import org.certichern.corpus.solve.Task;
import org.jspecify.annotations.Nullable;

/** Gives every case of a folder's plan that lacks a result to a worker, and records the answers. */
public final class Runner {
  /** Hears how a run is going. Calls never overlap. */
  public interface Listener {
    /** Says how many cases are to be run, and how many keep an earlier result. */
    void starting(long pending, long kept);

    void finished(Row row);
  }

  /**
   * How to run.
   *
   * @param worker a class whose main method calls {@link Worker#serve}, then its arguments
   * @param retry whether to run again every case that did not pass
   */
  public record Settings(List<String> worker, int workers, Limits limits, boolean retry) {}

  /** Ctrl-C may reach a worker, or its tool, a moment before it reaches us. */
  private static final long SIGNAL_MILLIS = 50;

  private final RunFolder folder;
  private final Settings settings;
  private final Listener listener;
  private final BooleanSupplier cancelled;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long pending;
  private long kept;

  private Runner(
      RunFolder folder, Settings settings, Listener listener, BooleanSupplier cancelled) {
    this.folder = folder;
    this.settings = settings;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /**
   * Runs until every case has a result, or until cancelled. No worker outlives the call.
   *
   * @throws IOException if the run cannot go on; the results so far are safe
   */
  public static void run(
      RunFolder folder, Settings settings, Listener listener, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    new Runner(folder, settings, listener, cancelled).run();
  }

  private void run() throws IOException, InterruptedException {
    try (Plan plan = folder.cases()) {
      for (Case item = plan.next(); item != null; item = plan.next()) {
        if (isPending(item)) {
          pending++;
        } else if (!item.broken()) {
          kept++;
        }
      }
    }
    listener.starting(pending, kept);
    try (Plan plan = folder.cases()) {
      List<Thread> threads = new ArrayList<>();
      try {
        while (threads.size() < Math.min(pending, settings.workers())) {
          Thread thread = new Thread(() -> work(plan), "corpus " + threads.size());
          threads.add(thread);
          thread.start();
        }
        for (Thread thread : threads) {
          thread.join();
        }
      } finally {
        threads.forEach(Thread::interrupt);
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof IOException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    } else if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  private boolean isStopped() {
    return cancelled.getAsBoolean() || failure.get() != null;
  }

  private boolean isPending(Case item) throws IOException {
    Optional<Outcome> found = folder.journal().find(item);
    if (found.isEmpty()) {
      return !item.broken();
    }
    Outcome outcome = found.get();
    Grade grade = outcome.answer().grade();
    return grade == Grade.CONFLICT
        || (settings.retry() && !grade.passes())
        || (!grade.isFinal() && settings.limits().exceed(outcome.limits()))
        || (!outcome.certificate().isEmpty()
            && !Files.exists(folder.certificate(item.certificateName())));
  }

  private void work(Plan plan) {
    try (Seat seat = new Seat(settings.worker(), this::isStopped)) {
      for (Case item = plan.next(); item != null && !isStopped(); item = plan.next()) {
        if (isPending(item)) {
          solve(item, seat);
        }
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      if (!cancelled.getAsBoolean()) {
        failure.compareAndSet(null, e);
      }
    }
  }

  private void solve(Case item, Seat seat) throws IOException, InterruptedException {
    Path draft = folder.draft();
    long seed = item.seed(folder.setup().seed());
    Task task = new Task(item, seed, settings.limits(), draft.toString());
    Answer answer = seat.solve(task);
    if (answer.grade() == Grade.NO_ANSWER) {
      Thread.sleep(SIGNAL_MILLIS);
      if (isStopped()) {
        return;
      }
    }
    boolean certified = !answer.status().isEmpty() && Files.exists(draft);
    for (String file : item.certificateNames()) {
      if (certified && Files.exists(task.draftPath(file))) {
        folder.keep(task.draftPath(file), file);
      } else {
        Files.deleteIfExists(task.draftPath(file));
        Files.deleteIfExists(folder.certificate(file));
      }
    }
    String name = certified ? item.certificateName() : "";
    Outcome outcome =
        new Outcome(
            item.id(), item.fingerprint(), answer, seat.micros(), settings.limits(), name, 1);
    folder.journal().append(outcome);
    synchronized (listener) {
      listener.finished(Row.of(item, Optional.of(outcome)));
    }
  }
}
