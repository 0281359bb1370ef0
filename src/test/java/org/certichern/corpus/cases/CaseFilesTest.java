package org.certichern.corpus.cases;

import static org.certichern.corpus.run.Samples.item;
import static org.certichern.corpus.run.Samples.line;
import static org.certichern.corpus.run.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFilesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id": "b"                                                 | not valid JSON
          {"id": "b"} {}                                             | not valid JSON
          {"id": "b", "id": "c"}                                     | not valid JSON
          [1]                                                        | expected a JSON object
          {"id": 7}                                                  | "id" must be
          {"id": "a\\nb"}                                            | "id" must be
          {"id": "a", "ideal": ["x"]}                                | cases.jsonl:1
          {"tags": "x"}                                              | "tags" must be
          {"tags": [1]}                                              | "tags" must be
          {"expected": {"eulr": 1}}                                  | unknown key "eulr"
          {"expected": {"euler": 1.5}}                               | must be an integer
          {"expected": {"euler": null}}                              | must be an integer
          {"expected": {"csm": 1}}                                   | must be a list of integers
          {"ideal": ["x*y"], "expected": {"csm": [0, 2, 0]}}         | n + 1 = 2 entries
          {"ideal": ["x"], "space": "torus", "expected": {"segre": [0, 0]}} | only a closed
          {"ideal": ["x*y + x"]}                                     | homogeneous
          {"id": "\u00ff"}                                           | not UTF-8
          """)
  void aBadLineHasItsPlaceAndCause(String bad, String cause) throws IOException {
    Path file = temp.resolve("cases.jsonl");
    Files.write(file, List.of(line("a"), "", bad, line("z")), StandardCharsets.ISO_8859_1);
    List<Case> cases = read(file);
    assertEquals(file + ":3", cases.get(1).place());
    String message = assertThrows(BadInputException.class, cases.get(1)::problem).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(1, cases.get(2).problem().n());
  }

  @Test
  void passesOverAnEndlessLine() throws IOException {
    String text = "x".repeat(CaseFiles.MAX_LINE + 1) + "\n" + line("a");
    List<Case> cases = read(Files.writeString(temp.resolve("cases.jsonl"), text));
    assertEquals(
        List.of("the line is longer than 8 MiB", ""), cases.stream().map(Case::error).toList());
  }

  @Test
  void readsAFolderInOrderWithoutItsSubfolders() throws IOException {
    Files.writeString(temp.resolve("b.jsonl"), "\uFEFF" + line("b") + "\r\n\r\n{\"group\": \"g\"}");
    Files.writeString(temp.resolve("a.jsonl"), line("a"));
    Files.writeString(temp.resolve("notes.txt"), "no case");
    Files.writeString(Files.createDirectory(temp.resolve("sub")).resolve("c.jsonl"), line("c"));
    assertEquals(List.of("a", "b", "b-3"), read(temp).stream().map(Case::id).toList());
    assertEquals(List.of("b-3"), read(temp, "g").stream().map(Case::id).toList());
    assertThrows(BadInputException.class, () -> read(temp, "no-such-tag"));
    assertThrows(BadInputException.class, () -> read(temp.resolve("absent")));
  }

  @Test
  void fileNamesAreSafeAndDistinct() {
    List<String> ids = List.of("a", "A", "../a", "a/b", "a b", ".", "-a", "\u03c7".repeat(200));
    List<String> names = ids.stream().map(id -> item(id).fileName()).toList();
    assertEquals("a", names.get(0));
    assertTrue(names.stream().allMatch(name -> name.matches("\\w[\\w+]{0,99}")), names::toString);
    assertEquals(
        ids.size(), names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count());
  }

  @Test
  void eachCaseIsInOneShardAndHasItsOwnSeed() {
    List<Case> cases = IntStream.range(0, 400).mapToObj(k -> item("case-" + k)).toList();
    List<Shard> shards = Stream.of("1/4", "2/4", "3/4", "4/4").map(Shard::parse).toList();
    cases.forEach(item -> assertEquals(1, shards.stream().filter(s -> s.holds(item)).count()));
    shards.forEach(shard -> assertTrue(cases.stream().filter(shard::holds).count() > 70));
    assertEquals(400, cases.stream().map(item -> item.seed(0)).distinct().count());
    assertNotEquals(item("a").seed(0), item("a").seed(1));
    for (String bad : List.of("0/4", "5/4", "4", "1/0", "-1/4", "1/99999999999")) {
      assertThrows(BadInputException.class, () -> Shard.parse(bad));
    }
  }
}
