package org.certichern.cli.options;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.certichern.cli.output.Exit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. The JVM answers both by running its shutdown
 * hooks; ours holds the exit until the command has given its best answer.
 */
public final class Interrupt extends Thread {
  private static final int PATIENCE_SECONDS = 20;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();
  private static volatile boolean watched;
  private static volatile boolean requested;

  private Interrupt() {}

  /** Returns a condition that turns true at Ctrl-C. Whoever takes it promises to end soon after. */
  public static BooleanSupplier watch() {
    watched = true;
    return () -> requested;
  }

  /** Installs the hook. The process must then end through {@link #exit}. */
  public static void install() {
    Runtime.getRuntime().addShutdownHook(new Interrupt());
  }

  /** Ends the process with this code, also if a signal has begun to end it. */
  @SuppressWarnings("SystemExitOutsideMain")
  public static void exit(int code) {
    watched = false;
    EXIT_CODE.complete(code);
    System.exit(code);
  }

  @Override
  public void run() {
    if (!watched) {
      return;
    }
    requested = true;
    int code = Exit.NO_ANSWER;
    try {
      code = EXIT_CODE.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      System.err.println("certichern: interrupted before there was an answer");
    }
    Runtime.getRuntime().halt(code);
  }
}
