package org.certichern.process;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.certichern.algebra.Deadline;

/** Closes the processes and folders that are still open when the JVM stops, as on Ctrl-C. */
final class Cleanup {
  /** Something to release, perhaps twice and from two threads. */
  interface Resource {
    void release();
  }

  /** Makes a resource. */
  interface Source<T extends Resource> {
    T open() throws IOException;
  }

  private static final Deque<Resource> OPEN = new ArrayDeque<>();
  private static boolean hooked;
  private static boolean stopping;

  private Cleanup() {}

  /** Opens and registers a resource in one step; throws {@link Deadline.Expired} on shutdown. */
  static synchronized <T extends Resource> T open(Source<T> source) throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::releaseAll, "peer-cleanup"));
      } catch (IllegalStateException alreadyShuttingDown) {
        stopping = true;
      }
    }
    if (stopping) {
      throw new Deadline.Expired();
    }
    T resource = source.open();
    OPEN.push(resource);
    return resource;
  }

  static void close(Resource resource) {
    resource.release();
    synchronized (Cleanup.class) {
      OPEN.remove(resource);
    }
  }

  static synchronized boolean isStopping() {
    return stopping;
  }

  /** Releases the newest first, so that a process ends before its folder goes. */
  private static synchronized void releaseAll() {
    stopping = true;
    OPEN.forEach(Resource::release);
  }
}
