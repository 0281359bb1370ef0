package org.certichern.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.certichern.certificate.Certificate;
import org.certichern.check.Checker;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.certichern.explain.proof.Checked;
import org.certichern.explain.proof.Layout;

/** Certificates to explain. */
final class Samples {
  static final Path GENUINE = Path.of("src/test/resources/forgeries/genuine");

  /** Text that means something in HTML, TeX, a terminal, a format string or our own markup. */
  static final String HOSTILE =
      "</code><script>document.title='run'</script><img src=x> &amp; \\errmessage{run} ^^5c % # ~"
          + " $x$ @bold{b} } %s \"\u001b[2J\n\nProved.\u202e\ud800 中";

  static final List<String> NAMES =
      List.of("x_1", "α", "é_ß", "中文", "שם", "𝔞", "x1", "y0", "h", "w");

  private Samples() {}

  static List<Path> genuine() throws IOException {
    try (Stream<Path> files = Files.list(GENUINE)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  static byte[] genuine(String name) throws IOException {
    return Files.readAllBytes(GENUINE.resolve(name + ".json"));
  }

  static Verdict accept(byte[] certificate) {
    Verdict verdict = Checker.check(certificate, Limits.DEFAULT);
    assertFalse(verdict.steps().isEmpty(), verdict.message());
    return verdict;
  }

  static Layout layout(byte[] certificate) throws IOException {
    Certificate read = Certificate.read(new ByteArrayInputStream(certificate));
    return new Layout(Checked.all(read, accept(certificate)), true);
  }

  static String explain(byte[] certificate, Format format, boolean full) throws IOException {
    return Explanation.write(accept(certificate), certificate, HOSTILE, format, full);
  }

  /** Returns the text form on one line. */
  static String text(byte[] certificate) throws IOException {
    return explain(certificate, Format.TEXT, false).replace("!! ", "").replaceAll("\\s+", " ");
  }

  /** A hyperplane with odd names and a long coefficient, whose class is assumed. */
  static byte[] hostile() throws IOException {
    String large = "7".repeat(300);
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < NAMES.size(); k++) {
      terms.add("x" + k);
    }
    List<Integer> segre = List.of(0, 1, -1, 1, -1, 1, -1, 1, -1, 1);
    return certificate(
        NAMES,
        large + "*" + String.join(" + ", NAMES),
        Map.of("segre", segre),
        List.of(
            ideal("i", NAMES.size() - 1, List.of(large + "*" + String.join(" + ", terms))),
            Map.of("id", "a", "rule", "assumed", "ideal", "i", "method", "my_way", "segre", segre),
            Map.of("id", "b", "rule", "scheme", "segre", "a")));
  }

  /** A point of the line, with a chain of this many idle steps between it and its class. */
  static byte[] chain(int length) throws IOException {
    List<Map<String, Object>> steps = new ArrayList<>();
    steps.add(ideal("i", 1, List.of("x0")));
    steps.add(ideal("p", 0, List.of()));
    steps.add(ideal("unused", 3, List.of()));
    steps.add(Map.of("id", "t", "rule", "trivial", "ideal", "p"));
    steps.add(
        Map.of(
            "id", "c0", "rule", "linear", "ideal", "i", "generator", 0, "variable", 0, "csm", "t"));
    steps.add(
        Map.of("id", "k", "rule", "containment", "ideal", "i", "in", "i", "forms", List.of("y0")));
    for (int k = 0; k < length; k++) {
      steps.add(
          Map.of(
              "id",
              "c" + (k + 1),
              "rule",
              "same-zero-set",
              "forward",
              "k",
              "backward",
              "k",
              "csm",
              "c" + k));
    }
    steps.add(Map.of("id", "goal", "rule", "set", "closed", "c" + length));
    return certificate(List.of("a", "b"), "a", Map.of("euler", 1), steps);
  }

  /** The affine line, cut at the origin and put together again so many times. */
  static byte[] cuts(int depth) {
    String level =
        """
        {"id": "p%1$s", "rule": "solve", "variable": 0, "equation": 0, "leading": {}, "base": {},
         "piece": {"space": "affine", "variables": 1, "equations": ["x0"], "inequations": []}},
        {"id": "b%1$s", "rule": "cut", "inequation": 0,
         "whole": {"step": "a%2$s"}, "zero": {"step": "p%1$s"},
         "piece": {"space": "affine", "variables": 1, "equations": [], "inequations": ["x0"]}},
        {"id": "a%1$s", "rule": "cut", "polynomial": "x0",
         "zero": {"step": "p%1$s"}, "nonzero": {"step": "b%1$s"},
         "piece": {"space": "affine", "variables": 1, "equations": [], "inequations": []}},
        """;
    StringBuilder steps = new StringBuilder();
    for (int k = 1; k <= depth; k++) {
      steps.append(level.formatted(k, k - 1));
    }
    return """
        {"format": "certichern", "version": 2, "claim": {"euler": 1},
         "statement": {"space": "affine", "variables": ["x"], "ideal": [], "minus": []},
         "record": {"seed": 1, "route": [], "trials": []}, "steps": [
         {"id": "a0", "rule": "fixed-points", "weights": [1], "fixed": {},
          "piece": {"space": "affine", "variables": 1, "equations": [], "inequations": []}}, %s
         {"id": "end", "rule": "charts", "charts": [[]], "parts": [{"step": "a%s"}]}]}
        """
        .formatted(steps, depth)
        .getBytes(UTF_8);
  }

  private static Map<String, Object> ideal(String id, int n, List<String> generators) {
    return Map.of("id", id, "rule", "ideal", "ambient", List.of(n), "generators", generators);
  }

  private static byte[] certificate(
      List<String> names, String equation, Map<String, ?> claim, List<Map<String, Object>> steps)
      throws IOException {
    Map<String, Object> statement =
        Map.of(
            "space",
            "projective",
            "variables",
            names,
            "ideal",
            List.of(equation),
            "minus",
            List.of());
    Map<String, Object> history =
        Map.of("seed", -1, "route", List.of(HOSTILE), "trials", List.of());
    return new ObjectMapper()
        .writeValueAsString(
            Map.of(
                "format",
                "certichern",
                "version",
                1,
                "statement",
                statement,
                "claim",
                claim,
                "steps",
                steps,
                "record",
                history))
        .replace("\ud800", "\\ud800")
        .getBytes(UTF_8);
  }
}
