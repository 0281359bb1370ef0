package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.certichern.check.arithmetic.Ring;
import org.certichern.testing.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checker's own entry point in a JVM of 256 MiB, at the default limits. */
@Tag("slow")
class SmallHeapTest {
  @TempDir Path folder;

  private Outcome check(Path file) throws IOException, InterruptedException {
    return Outcome.of(
        folder,
        Outcome.JAVA,
        "-Xmx256m",
        "-cp",
        Outcome.classPath(),
        Checker.class.getName(),
        file.toAbsolutePath());
  }

  /** Checks a gzipped file that has a start, and then some mebibytes of one filling. */
  private Outcome bomb(String start, String filling, int mebibytes)
      throws IOException, InterruptedException {
    byte[] chunk = filling.repeat((1 << 20) / filling.length()).getBytes(UTF_8);
    Path file = folder.resolve("bomb.json.gz");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(file), 1 << 16) {
          {
            def.setLevel(1);
          }
        }) {
      out.write(start.getBytes(UTF_8));
      for (int k = 0; k < mebibytes; k++) {
        out.write(chunk);
      }
    }
    return check(file);
  }

  private static Outcome limit(String message) {
    return new Outcome(4, "limit: " + message + "\n", "");
  }

  @Test
  void provesARealCertificate() throws Exception {
    assertEquals(
        new Outcome(0, Draft.genuine("twisted-cubic").check().describe(), ""),
        check(Stored.GENUINE.resolve("twisted-cubic.json")));
  }

  @Test
  void stopsInTheSpacesAfterAValidProof() throws Exception {
    assertEquals(
        limit("past the limit on size, which is 536870912"),
        bomb(Stored.genuine("unit-ideal"), " ", 513));
  }

  @Test
  void stopsInDeepNesting() throws Exception {
    assertEquals(limit("past the limit on nesting, which is 16"), bomb("{\"steps\":", "[", 8));
  }

  @Test
  void stopsInALongNumber() throws Exception {
    assertEquals(
        limit("past the limit on digits, which is 100000"), bomb("{\"version\":", "1", 16));
  }

  @Test
  void stopsWhenAStringFillsTheHeap() throws Exception {
    assertEquals(limit("out of memory; raise it with java -Xmx"), bomb("{\"format\":\"", "a", 300));
  }

  @Test
  void stopsWhenObjectsFillTheHeap() throws Exception {
    assertEquals(
        limit("out of memory; raise it with java -Xmx"), bomb("{\"steps\":[", "{\"a\":1},", 64));
  }

  @Test
  void stopsWhenAProductFillsTheHeap() throws Exception {
    String sum = String.join(" + ", Ring.numbered("x", 0, 999));
    Draft draft =
        Draft.of(ideal("I", 999, sum), step("r", "relations", "ideal: 'I', relations: ['y0^3']"));
    assertEquals(
        limit("out of memory; raise it with java -Xmx"),
        check(Files.write(folder.resolve("cube.json"), draft.bytes())));
  }

  @Test
  void theLimitOnMemoryFallsBeforeAHeapOfTwiceThatSizeIsFull() throws Exception {
    String sum = String.join(" + ", Ring.numbered("x", 0, 999));
    Draft cube =
        Draft.of(ideal("I", 999, sum), step("r", "relations", "ideal: 'I', relations: ['y0^3']"));
    Draft objects = Draft.of().with("/record/route", Collections.nCopies(500_000, "{a: []}"));
    for (Draft draft : List.of(cube, objects)) {
      Path file = Files.write(folder.resolve("large.json"), draft.bytes());
      Outcome outcome =
          Outcome.of(
              folder,
              Outcome.JAVA,
              "-Xmx64m",
              "-cp",
              Outcome.classPath(),
              Checker.class.getName(),
              "--limit",
              "memory=32000000",
              file.toAbsolutePath());
      assertTrue(
          outcome.out().endsWith("past the limit on memory, which is 32000000\n"), outcome.out());
    }
  }
}
