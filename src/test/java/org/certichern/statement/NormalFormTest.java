package org.certichern.statement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.Problem;
import org.certichern.algebra.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalFormTest {
  private static Problem problem(String lines) {
    return Problem.parse(lines.replace("; ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variables: x,y; minus: (x-y)*(x+y)             | variables: y,x; minus: 2*y^2 - 2*x^2                |
          variables: x,y; minus: (x-y)*(x+y)             | variables: x,y; minus: (x-y)*(x+2*y)                | under minus
          variables: x,y; minus: (x-y)*(x-y)             | variables: x,y; minus: x-y                          | under minus
          variables: x,y,z; general: 2, 3                | variables: x,y,z; general: 3, 2                     |
          variables: x,y,z; general: 2, 2                | variables: x,y,z; general: 2                        | general forms
          variables: x,y,z; in: x*y; ideal: x            | variables: x,y,z; ideal: x, x*y                     | generator
          variables: x,y,z; in: x*y; ideal: x            | variables: x,y,z; in: x*z; ideal: x                 | under in
          variables: x,y; point: 1, 2; x*y               | variables: y,x; point: -1, -1/2; x*y                |
          variables: x,y; point: 1, 2; x*y               | variables: y,x; point: 1, 2; x*y                    | points
          space: affine; variables: x; point: 1; x       | space: affine; variables: x; point: 2; x            | points
          variables: (a,b),(c,d); a*c                    | variables: (b,a),(d,c); a*c                         |
          variables: (a,b),(c,d); a*c                    | variables: (a,d),(c,b); a*c                         | gradings
          """)
  void theHashAgreesWithTheDifference(String one, String other, String difference) {
    Problem a = problem(one);
    Problem b = problem(other);
    assertEquals(difference == null, a.hash().equals(b.hash()));
    assertEquals(difference == null, b.difference(a).isEmpty());
    assertTrue(a.difference(b).map(said -> said.contains(difference)).orElse(difference == null));
    assertEquals(Optional.empty(), Problem.parse(a.toJson()).difference(a));
    assertEquals(
        Optional.empty(),
        NormalForm.difference(Spelling.read(Spelling.of(a.statement())), a.statement()));
  }

  /** Expanded, the product would have about 10^17 terms. */
  @Test
  @Timeout(60)
  void aHugeProductIsComparedAndNamedWithoutItsExpansion() {
    String head = "space: affine; variables: x1..x30; minus: ";
    String sum =
        IntStream.rangeClosed(1, 30).mapToObj(k -> "x" + k).collect(Collectors.joining("+"));
    String rest =
        IntStream.rangeClosed(1, 30)
            .mapToObj(k -> "*(" + sum + "+" + k + ")")
            .collect(Collectors.joining());
    Statement factored = problem(head + "(x1-1)*(x1+1)" + rest).statement();
    Statement partly = problem(head + "(x1^2-1)" + rest).statement();
    Statement other = problem(head + "(x1^2-2)" + rest).statement();
    assertEquals(Optional.empty(), NormalForm.difference(factored, partly));
    assertEquals(NormalForm.quickHash(factored), NormalForm.quickHash(partly));
    assertTrue(NormalForm.difference(factored, other).isPresent());
    assertNotEquals(NormalForm.quickHash(factored), NormalForm.quickHash(other));
    assertTrue(Spelling.of(factored).minus().get(0).startsWith("("));
  }
}
