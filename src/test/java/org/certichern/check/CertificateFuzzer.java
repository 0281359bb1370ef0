package org.certichern.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The target that {@link CertificateFuzzTest} gives to Jazzer. */
public final class CertificateFuzzer {
  private static final Limits SMALL =
      Limits.DEFAULT
          .with("work", 2_000_000)
          .with("variables", 16)
          .with("degree", 64)
          .with("digits", 100);
  private static final JsonMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private CertificateFuzzer() {}

  /** Any bytes get a verdict of one plain line, and accepted text is strict JSON of the schema. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Verdict verdict = Checker.check(bytes, SMALL);
    assertTrue(verdict.message().chars().allMatch(c -> c >= ' ' && c <= '~'), verdict.message());
    if (verdict.status() == Verdict.Status.LIMIT) {
      assertTrue(verdict.message().contains("past the limit on "), verdict.message());
    } else if (verdict.status() != Verdict.Status.REJECTED && bytes[0] != 0x1f) {
      JsonNode tree = STRICT.readTree(bytes);
      assertEquals(Set.of(), SchemaTest.SCHEMA.validate(tree));
      // The verdict has an empty list for a key that the statement lacks.
      ObjectNode written = (ObjectNode) tree.get("statement");
      List.of("grading", "ample", "general", "in", "point").forEach(written::withArrayProperty);
      assertEquals(STRICT.valueToTree(verdict.statement()), written);
    }
  }
}
