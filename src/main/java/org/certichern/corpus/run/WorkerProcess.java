package org.certichern.corpus.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Lines;
import org.certichern.corpus.run.Worker.Reply;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Limits;
import org.certichern.corpus.solve.Task;

/**
 * The outside of a {@link Worker}: a JVM whose heap is the memory limit, and which can be killed.
 */
final class WorkerProcess implements AutoCloseable {
  /** The worker ended without an answer. */
  static final class Died extends Exception {
    private static final long serialVersionUID = 1L;

    final boolean outOfMemory;

    Died(String message, boolean outOfMemory) {
      super(message);
      this.outOfMemory = outOfMemory;
    }
  }

  private static final long START_MILLIS = 300_000;
  private static final long POLL_MILLIS = 50;
  private static final long EXIT_MILLIS = 2000;
  private static final int OUT_OF_MEMORY_CODE = 3;

  private final Process process;
  private final BooleanSupplier stopped;

  /** An empty element follows the last reply. */
  private final BlockingQueue<Optional<Reply>> replies = new LinkedBlockingQueue<>();

  private volatile String lastWords = "";

  private WorkerProcess(Process process, BooleanSupplier stopped) {
    this.process = process;
    this.stopped = stopped;
  }

  /**
   * Starts a JVM on our class path, and waits until it is ready.
   *
   * @param main a class whose main method calls {@link Worker#serve}, then its arguments
   * @param stopped once it holds, every wait ends with an {@link InterruptedException}
   */
  static WorkerProcess start(List<String> main, Limits limits, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xms" + Limits.MIN_MEBIBYTES + "m");
    command.add("-Xmx" + limits.mebibytes() + "m");
    command.add("-Xss64m");
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"));
    command.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(main);
    WorkerProcess worker =
        new WorkerProcess(new ProcessBuilder(command).redirectErrorStream(true).start(), stopped);
    Thread reader = new Thread(worker::read, "worker output");
    reader.setDaemon(true);
    reader.start();
    boolean ready = false;
    try {
      worker.next(START_MILLIS);
      ready = true;
      return worker;
    } catch (Died | TimeoutException e) {
      throw new IOException("cannot start a worker: " + e.getMessage(), e);
    } finally {
      if (!ready) {
        worker.close();
      }
    }
  }

  private void read() {
    try (Lines lines = new Lines(process.getInputStream())) {
      for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
        String text = new String(line.bytes(), StandardCharsets.UTF_8);
        if (text.startsWith(Worker.MARK) && line.ended()) {
          String json = text.substring(Worker.MARK.length());
          replies.add(Optional.of(Codec.JSON.readValue(json, Reply.class)));
        } else if (!text.isBlank() && !text.startsWith("\t")) {
          lastWords = ": " + text;
        }
      }
    } catch (IOException e) {
      lastWords = ": " + e.getMessage();
    } finally {
      replies.add(Optional.empty());
    }
  }

  /**
   * Has a case answered. After any exception the worker is of no more use.
   *
   * @throws IOException if the whole run cannot go on
   */
  Answer ask(Task task, long millis)
      throws IOException, Died, TimeoutException, InterruptedException {
    try {
      process.getOutputStream().write(Codec.line(task));
      process.getOutputStream().flush();
    } catch (IOException brokenPipe) {
      throw death();
    }
    Reply reply = next(millis);
    if (reply.answer() == null) {
      throw new IOException(reply.fault());
    }
    return reply.answer();
  }

  private Reply next(long millis) throws Died, TimeoutException, InterruptedException {
    long start = System.nanoTime();
    while (!stopped.getAsBoolean()) {
      Optional<Reply> reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (reply != null) {
        if (reply.isEmpty()) {
          throw death();
        }
        return reply.get();
      }
      if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) > millis) {
        throw new TimeoutException("it does not respond");
      }
    }
    throw new InterruptedException("the run is stopping");
  }

  private Died death() throws InterruptedException {
    if (!process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS)) {
      process.destroyForcibly();
    }
    int code = process.waitFor();
    return new Died("exit code " + code + lastWords, code == OUT_OF_MEMORY_CODE);
  }

  /** Asks the worker to end, so that it can clear up; then kills it and all that it started. */
  @Override
  public void close() {
    List<ProcessHandle> started = process.descendants().toList();
    process.destroy();
    process.onExit().completeOnTimeout(process, EXIT_MILLIS, TimeUnit.MILLISECONDS).join();
    process.destroyForcibly().onExit().join();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
