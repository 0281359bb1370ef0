package org.certichern.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process and the descendants seen so far, which stay known after their parent has gone. */
final class ProcessTree implements Cleanup.Resource {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private final Process root;
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  private final Watchdog watchdog = new Watchdog();

  ProcessTree(Process root) {
    this.root = root;
    members.add(root.toHandle());
    watchdog.watch(members);
  }

  Process root() {
    return root;
  }

  /** Looks for new descendants. */
  synchronized void refresh() {
    members.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.parent().filter(members::contains).isEmpty()) {
        member.descendants().forEach(members::add);
      }
    }
    watchdog.watch(members);
  }

  /** Returns the resident memory of all members in bytes; 0 on a system without /proc. */
  synchronized long residentBytes() {
    return members.stream().mapToLong(ProcessTree::residentBytes).sum();
  }

  private static long residentBytes(ProcessHandle process) {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    try {
      Matcher line = RESIDENT.matcher(Files.readString(status, StandardCharsets.ISO_8859_1));
      return line.find() ? 1024 * Long.parseLong(line.group(1)) : 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  /** Kills parents before their children, so that none is started again. */
  @Override
  public synchronized void release() {
    refresh();
    members.forEach(ProcessHandle::destroyForcibly);
    watchdog.dismiss();
    try {
      root.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
