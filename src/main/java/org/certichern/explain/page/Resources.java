package org.certichern.explain.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads texts from the jar, and takes digests. */
public final class Resources {
  private static final String FOLDER = "/org/certichern/explain/";

  private Resources() {}

  static String read(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Resources.class.getResourceAsStream(FOLDER + name))) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads entries {@code key: text}, in order. An indented line goes on with the one before. */
  public static Map<String, String> entries(String... names) {
    Map<String, String> entries = new LinkedHashMap<>();
    Stream.of(names)
        .map(Resources::read)
        .collect(Collectors.joining("\n"))
        .replaceAll("\n +", " ")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split(": ", 2))
        .forEach(entry -> entries.put(entry[0], entry[1]));
    return entries;
  }

  public static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
