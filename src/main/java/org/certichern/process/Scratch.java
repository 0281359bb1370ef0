package org.certichern.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A private temporary folder that is removed on {@link #close}, or when the JVM stops. */
public final class Scratch implements AutoCloseable {
  private record Folder(Path path) implements Cleanup.Resource {
    @Override
    public void release() {
      delete(path.toFile());
    }
  }

  private final Folder folder;

  private Scratch(Folder folder) {
    this.folder = folder;
  }

  public static Scratch create() throws IOException {
    return new Scratch(Cleanup.open(() -> new Folder(Files.createTempDirectory("certichern-"))));
  }

  /** Returns the path of a file in the folder. */
  public Path resolve(String name) {
    return folder.path().resolve(name);
  }

  /** Writes a file in UTF-8 and returns its path. */
  public Path write(String name, String text) throws IOException {
    return Files.writeString(resolve(name), text);
  }

  @Override
  public void close() {
    Cleanup.close(folder);
  }

  /** Deletes what it can: a leftover file is no reason to lose an answer. */
  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
