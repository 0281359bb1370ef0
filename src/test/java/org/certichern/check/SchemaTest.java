package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.certichern.Certichern;
import org.certichern.Options;
import org.certichern.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema must fit whatever the checker accepts, and no document of another layout. */
@Tag("slow")
class SchemaTest {
  private static final String TEXT = Stored.text(Path.of("docs/certificate.schema.json"));
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
  static final JsonSchema SCHEMA = FACTORY.getSchema(TEXT);

  private static void assertFits(Draft draft) {
    assertEquals(Set.of(), SCHEMA.validate(draft.tree()));
  }

  private static void assertBothRefuse(Draft draft, String what) {
    assertNotEquals(Set.of(), SCHEMA.validate(draft.tree()), what);
    assertEquals(Verdict.Status.REJECTED, draft.check().status(), what);
  }

  @Test
  void isASchemaOfTheDocumentedRules() {
    JsonNode schema = Draft.json(TEXT);
    // The library maps this name to a copy in its own jar.
    assertEquals(
        Set.of(),
        FACTORY.getSchema(SchemaLocation.of(schema.get("$schema").asText())).validate(schema));
    assertEquals(
        Stored.rules(),
        schema
            .at("/$defs/step/properties/rule/enum")
            .valueStream()
            .map(JsonNode::asText)
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodal-cubic", "affine-elliptic-curve", "torus-line", "twisted-cubic"})
  void fitsWhatTheProgramWrites(String example) {
    Problem problem = Problem.read(Path.of("examples", example + ".txt"));
    for (boolean quick : new boolean[] {false, true}) {
      byte[] bytes =
          Certichern.csm(problem, Options.DEFAULT.withSeed(1).withThreads(1).withQuick(quick))
              .certificate();
      assertFits(Draft.whole(new String(bytes, UTF_8)));
    }
  }

  @Test
  void fitsTheExampleOfTheFormat() {
    String page = Stored.text(Path.of("docs/format.md"));
    Draft example = Draft.whole(page.split("```(json)?", -1)[1]);
    assertFits(example);
    assertEquals(Verdict.Status.PROVED, example.check().status());
  }

  /** Tries each place in the layout once: each field of each rule, and each kind of entry. */
  @Test
  void fitsEveryRuleAndRefusesEachWrongTypeAndUnknownField() {
    Set<String> tried = new HashSet<>();
    for (Path file : GenuineTest.files()) {
      Draft draft = Draft.whole(Stored.text(file));
      assertFits(draft);
      JsonNode tree = draft.tree();
      for (String path : Draft.paths(tree)) {
        if (!path.isEmpty() && tried.add(Draft.kind(tree, path))) {
          JsonNode value = tree.at(path);
          assertBothRefuse(draft.with(path, value.isTextual() ? "7" : "'7'"), path);
          if (value.isObject()) {
            assertBothRefuse(draft.with(path + "/note", 1), path);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/version",
        "/record/seed",
        "/statement/minus",
        "s0/id",
        "s1/modulus",
        "s3/cuts",
        "s3/derivation/order",
        "s7/minors/0/rows",
        "s11/closed"
      })
  void refusesAMissingField(String path) {
    assertBothRefuse(Draft.genuine("twisted-cubic").without(path), path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      /version                   | 3
      /claim                     | {}
      /claim/euler               | 1.5
      /statement/space           | 'weighted'
      /statement/variables/0     | '0x'
      /statement/variables/0     | 'x1'
      s0/id                      | 'a b'
      s0/rule                    | 'sorry'
      s0/ambient                 | [1, 2]
      s0/generators/0            | '1/2*x0'
      s1/prime                   | 2147483659
      s1/dimension               | 0
      s3/derivation/rounds/0     | []
      s3/derivation/rounds/0/0   | 's0*x0'
      """)
  void refusesAValueOutOfRange(String path, String value) {
    assertBothRefuse(Draft.genuine("twisted-cubic").with(path, value), path);
  }

  @Test
  void refusesBothOrNeitherOfTwoAlternatives() {
    assertBothRefuse(Draft.genuine("conic-by-rank").without("csm/rank"), "neither");
    assertBothRefuse(Draft.genuine("embedded-point-assumed").with("s1/csm", "[0, 1, 2]"), "both");
  }
}
