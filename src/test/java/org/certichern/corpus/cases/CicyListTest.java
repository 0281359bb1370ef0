package org.certichern.corpus.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CicyListTest {
  /** The quintic, and a hypersurface of bidegree (2, 4) in P^1 x P^3. */
  private static final String LIST =
      """
      Num    : 1
      NumPs  : 1
      NumPol : 1
      Eta    : -200
      C2     : {50}
      {5}

      Num    : 2
      NumPs  : 2
      NumPol : 1
      Eta    : -168
      {2}
      {4}
      """;

  private static List<String> read(String text) throws IOException {
    List<String> lines = new ArrayList<>();
    CicyList.read(new BufferedReader(new StringReader(text)), "list", lines::add);
    return lines;
  }

  @Test
  void eachEntryBecomesACaseWhoseNumberIsProved() throws IOException {
    List<Case> cases = read(LIST).stream().map(line -> Case.of(line, "list", "")).toList();
    assertEquals(List.of("cicy-1", "cicy-2"), cases.stream().map(Case::id).toList());
    assertEquals(List.of(List.of(2, 4)), cases.get(1).problem().general());
    for (Case item : cases) {
      assertEquals(item.expected(), new Values(Certichern.chi(item.problem()).values()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{4}|{4, 1}|list:8: the matrix",
        "{4}|4|list:13: expected",
        "{4}|{4,}|list:13: expected integers",
        "{2}|{1}|list:8: row 1",
        "-168|many|list:8: the entry needs an integer as Eta"
      })
  void aFaultIsNamedWithItsLine(String good, String bad, String message) {
    String said =
        assertThrows(BadInputException.class, () -> read(LIST.replace(good, bad))).getMessage();
    assertTrue(said.startsWith(message), said);
  }
}
