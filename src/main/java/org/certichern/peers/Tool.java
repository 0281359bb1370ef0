package org.certichern.peers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A computer algebra system that computes characteristic classes. */
public enum Tool {
  MACAULAY2("Macaulay2", ".m2"),
  SINGULAR("Singular", ".sing");

  private final String title;
  private final String extension;

  Tool(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  /** Returns the tool with this {@link #label}, or throws {@link IllegalArgumentException}. */
  public static Tool named(String label) {
    for (Tool tool : values()) {
      if (tool.label().equalsIgnoreCase(label)) {
        return tool;
      }
    }
    throw new IllegalArgumentException("unknown tool '" + label + "': use macaulay2 or singular");
  }

  /** Returns the name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the name in prose. */
  public String title() {
    return title;
  }

  /** Returns the usual ending of a script's file name, with its dot. */
  public String extension() {
    return extension;
  }

  /** Returns the methods that this tool has for c_SM. */
  public List<PeerMethod> methods() {
    return this == MACAULAY2 ? List.of(PeerMethod.values()) : List.of(PeerMethod.DEFAULT);
  }

  /**
   * Refuses options that the tool does not have.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public void require(PeerOptions options) {
    if (!methods().contains(options.method())) {
      throw new IllegalArgumentException(title + " has no method " + options.method().label());
    }
    if (this == MACAULAY2 && options.characteristic() >= 1 << 29) {
      throw new IllegalArgumentException(
          title + " needs a prime below 2^29 for these computations");
    }
  }

  /** Returns the command that runs a script and exits, without the user's start-up files. */
  public List<String> command(Path script) {
    String file = script.toAbsolutePath().toString();
    return switch (this) {
      case MACAULAY2 -> List.of("M2", "--script", file);
      case SINGULAR -> List.of("Singular", "--quiet", "--no-rc", "--no-tty", "--no-warn", file);
    };
  }
}
