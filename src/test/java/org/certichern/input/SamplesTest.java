package org.certichern.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each dialect is detected without a file name, and read or refused as its samples say. */
final class SamplesTest {
  static Stream<Sample> good() {
    return Sample.all().filter(Sample::isGood);
  }

  /** The good samples whose options name no line. */
  static Stream<Sample> movable() {
    return good().filter(sample -> !String.valueOf(sample.options().ideal()).contains(":"));
  }

  static Stream<Sample> bad() {
    return Sample.all().filter(sample -> !sample.isGood());
  }

  @ParameterizedTest
  @MethodSource("good")
  void reads(Sample sample) {
    Reading reading = sample.read();
    Statement statement = reading.statement();
    String[] halves = sample.statement().split(" \\| ", 2);
    String[] parts = halves[0].split("[:\\\\]", -1);
    assertEquals(halves.length > 1 ? halves[1] : "", further(statement));
    assertEquals(sample.dialect(), reading.dialect());
    assertEquals(
        parts[0], statement.space().label() + " " + String.join(" ", statement.variables()));
    assertEquals(expected(parts[1]), terms(statement.ideal(), statement.variables()));
    assertEquals(
        expected(parts.length > 2 ? parts[2] : ""),
        terms(statement.expandedMinus(Deadline.never()), statement.variables()));
    assertTrue(
        String.join("\n", reading.notes()).contains(sample.note()), reading.notes()::toString);
  }

  private static List<Set<Set<String>>> expected(String polynomials) {
    return Stream.of(polynomials.split(";"))
        .filter(f -> !f.isBlank())
        .map(SamplesTest::terms)
        .toList();
  }

  private static List<Set<Set<String>>> terms(List<RationalPolynomial> all, List<String> names) {
    return all.stream().map(f -> terms(f.toString(names))).toList();
  }

  /** Cuts an expanded polynomial into terms and factors, so that no reader is needed to compare. */
  private static Set<Set<String>> terms(String polynomial) {
    String signed = polynomial.strip().replaceFirst("^-", "-*").replace(" - ", " + -*");
    return Set.copyOf(
        Stream.of(signed.split(" \\+ ")).map(term -> Set.of(term.split("\\*"))).toList());
  }

  @ParameterizedTest
  @MethodSource("bad")
  void refuses(Sample sample) {
    InputException refusal = assertThrows(InputException.class, sample::read);
    String[] expected = sample.refusal().split(" ", 2);
    assertTrue(refusal.reason().contains(expected[1]), refusal::getMessage);
    assertEquals(expected[0], refusal.line() + ":" + refusal.column(), refusal::getMessage);
    assertEquals(
        refusal.source() + ":" + expected[0] + ": " + refusal.reason(), refusal.getMessage());
  }

  @ParameterizedTest
  @MethodSource("movable")
  void encodingsLineEndsAndBlankLinesChangeNothing(Sample sample) {
    Statement expected = sample.read().statement();
    for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n\n")) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        for (String mark : List.of("", "\uFEFF")) {
          String text = mark + ("\n" + sample.text() + "\n").replace("\n", lineEnd);
          byte[] bytes = text.getBytes(Charset.forName(charset));
          assertEquals(expected, Input.read(bytes, "-", sample.options()).statement(), charset);
        }
      }
    }
  }

  @Test
  void aCodePageIsReadOnlyWhereItIsClear() {
    Charset windows = Charset.forName("windows-1252");
    Reading reading = Input.read("# Bézout\nx² – y²".getBytes(windows), "-", ReadOptions.DEFAULT);
    assertEquals("x^2 - y^2", reading.statement().ideal().get(0).toString(List.of("x", "y")));
    assertTrue(reading.notes().toString().contains("Windows-1252"));
    assertEquals(
        "-:1:5: this character's encoding is unknown; save the file as UTF-8",
        refusal("x + é".getBytes(windows)));
  }

  @Test
  void aFileLoadedAfterTheIdealNeedsNoWarning() {
    String script = "R = QQ[x,y]\nI = ideal x\nload \"a.m2\"\nS = QQ[u,v]\nJ = ideal u";
    for (String ideal : List.of("I:2", "J:5")) {
      Reading reading = Input.read(script, "-", ReadOptions.DEFAULT.withIdeal(ideal));
      assertEquals(ideal.equals("J:5"), reading.notes().toString().contains("line 3 brings in"));
    }
  }

  @Test
  void theColoursOfATerminalAreDropped() {
    assertEquals(
        Input.read("x*y", "-", ReadOptions.DEFAULT),
        Input.read("\033[1;31mx\033[0m*y", "-", ReadOptions.DEFAULT));
  }

  @Test
  void readingEndsAtTheDeadline() {
    ReadOptions late = ReadOptions.DEFAULT.withDeadline(Deadline.never().orWhen(() -> true));
    assertThrows(Deadline.Expired.class, () -> Input.read("(x + y + z)^50", "-", late));
  }

  @Test
  void aRemovedProductIsNeverExpanded() {
    String forms =
        IntStream.rangeClosed(1, 60)
            .mapToObj(k -> "(a + b + c + d + e + f + g + " + k + "*h)")
            .collect(Collectors.joining("*"));
    assertEquals(
        60,
        Input.read("minus: " + forms, "-", ReadOptions.DEFAULT)
            .statement()
            .minus()
            .get(0)
            .factors()
            .size());
  }

  @Test
  void pythonHasNoCaretForNumbers() {
    String script = "R = PolynomialRing(QQ, 'x,y')\nx, y = R.gens()\nI = R.ideal(x*(2^3))";
    assertTrue(
        assertThrows(InputException.class, () -> Input.read(script, "a.py", ReadOptions.DEFAULT))
            .reason()
            .contains("no power"));
  }

  @Test
  void damagedAndBinaryFilesAreRefused() {
    assertEquals("-:1:2: the file is not valid UTF-16", refusal(new byte[] {-1, -2, 'x', 0, 'y'}));
    assertTrue(refusal("%PDF-1.5".getBytes(UTF_8)).contains("not text"));
    assertEquals("-:1:2: unexpected character 'U+001B'", refusal("x\033[2J".getBytes(UTF_8)));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(InputException.class, () -> Input.read(bytes, "-", ReadOptions.DEFAULT))
        .getMessage();
  }

  @Test
  void theExtensionDecidesWhereTheTextDoesNot() {
    assertEquals(
        List.of("xy", "z"),
        Input.read("{xy - z}", "a.wl", ReadOptions.DEFAULT).statement().variables());
    assertEquals(
        Dialect.PLAIN, Input.read("variables: x\nx", "a.m2", ReadOptions.DEFAULT).dialect());
    assertEquals(Dialect.PLAIN, Input.read("# R = QQ[x] $\nx", "a", ReadOptions.DEFAULT).dialect());
    assertThrows(IllegalArgumentException.class, () -> Dialect.of("cobol"));
  }

  /** Returns the keys that a sample lists after a bar. */
  private static String further(Statement statement) {
    List<String> names = statement.variables();
    List<String> keys = new ArrayList<>();
    statement
        .grading()
        .ifPresent(toric -> keys.add("grading " + toric.degrees() + " ample " + toric.ample()));
    keys.add("general " + statement.general());
    keys.add("in " + statement.in().stream().map(f -> f.toString(names)).toList());
    keys.add("point " + statement.point());
    keys.add(
        "factored "
            + statement.minus().stream()
                .filter(f -> f.factors().size() > 1)
                .map(f -> f.toString(names))
                .toList());
    return keys.stream()
        .filter(key -> !key.endsWith("[]"))
        .map(key -> key.replace(", ", ",").replace(" / ", "/"))
        .collect(Collectors.joining(" "));
  }
}
