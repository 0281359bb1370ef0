package org.certichern.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes a file so that a reader finds the old content or the new, never a part. */
public final class AtomicFile {
  /** Past this many bytes, tight compression would take a good part of a second. */
  private static final int LARGE = 4 << 20;

  private static final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out, int level) throws IOException {
      super(out);
      def.setLevel(level);
    }
  }

  private AtomicFile() {}

  public static void write(Path path, String text) throws IOException {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes missing folders, follows a link, and compresses if the name ends in {@code .gz}. */
  public static void write(Path path, byte[] content) throws IOException {
    byte[] bytes = path.toString().endsWith(".gz") ? gzip(content) : content;
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A rename would replace a device or a pipe instead of writing to it.
      Files.write(path, bytes);
      return;
    }
    Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would leave the result readable by its owner alone.
    Path draft =
        folder.resolve(".certichern-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream =
        new Gzip(
            bytes, content.length > LARGE ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION)) {
      stream.write(content);
    }
    return bytes.toByteArray();
  }
}
