package org.certichern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.certichern.statement.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  private static Problem parse(String lines) {
    return Problem.parse(lines.replace(";", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variables: x,y,z; x*y, z            | variables: x,y,z; -3/4*z, 0, 2*y*x, z
          variables: x,y,z; x - 2*y           | variables: z,y,x; x - 2*y
          variables: x,y; 0; minus: x, y      | variables: x,y; 0, 0; minus: 5*y, x, 0
          space: torus; variables: x,y; x + y | space: torus; variables: x,y; 1 + y*x^-1
          """)
  void spellingDoesNotCount(String one, String other) {
    assertEquals(Optional.empty(), parse(one).difference(parse(other)));
    assertEquals(parse(one).hash(), parse(other).hash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variables: x,y; x                | variables: x,y,z; x                | variables
          variables: x,y; x                | variables: x,y; x^2                | generator
          variables: x,y; x                | variables: x,y; x, y               | generator y
          variables: x,y; x - 2*y          | variables: y,x; y - 2*x            | generator
          variables: x,y; x                | space: affine; variables: x,y; x   | spaces
          variables: x,y; x                | variables: x,y; x; minus: 0        | removes
          variables: x,y; x; minus: y      | variables: x,y; x; minus: x + y    | minus
          variables: x,y; x; minus: y      | variables: x,y; y; minus: x        | generator
          space: affine; variables: x; x-1 | space: affine; variables: x; x^2-x | generator
          """)
  void anotherSetDiffers(String one, String other, String cause) {
    assertTrue(parse(one).difference(parse(other)).orElseThrow().contains(cause));
    assertTrue(parse(other).difference(parse(one)).orElseThrow().contains(cause));
    assertNotEquals(parse(one).hash(), parse(other).hash());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variables: x, y; 0",
        "variables: a_1, β; -a_1^2/6 + 3/4*β^2 - a_1*β, 7",
        "space: torus; variables: x, y; x^-2*y - 1/3; minus: x - y^-1"
      })
  void writtenFormsReadBack(String text) {
    Problem problem = parse(text);
    assertEquals(problem.statement(), Problem.parse(problem.toJson()).statement());
    assertEquals(problem.statement(), Spelling.read(Spelling.of(problem.statement())));
  }

  @Test
  void hintsReachTheReader() {
    Hints hints =
        Hints.NONE
            .withFormat("plain")
            .withVariables(List.of("x", "y", "z"))
            .withSpace(Problem.Space.AFFINE)
            .withMinus("y, z");
    Problem problem = Problem.parse("x - 1", hints);
    assertEquals(3, problem.n());
    assertEquals(List.of("y", "z"), problem.minus());
    assertFalse(problem.isClosed());
    assertFalse(Problem.parse("x*y").notes().isEmpty(), "inferred variables are noted");
  }

  @Test
  void badInputSaysWhere() {
    Exception e = assertThrows(BadInputException.class, () -> parse("variables: x; x + q"));
    assertTrue(e.getMessage().startsWith("input:2:6: "), e.getMessage());
    e = assertThrows(BadInputException.class, () -> Problem.read(Path.of("no-such-file")));
    assertTrue(e.getMessage().contains("no-such-file"));
    assertThrows(BadInputException.class, () -> Problem.parse("x", Hints.NONE.withFormat("cobol")));
  }
}
