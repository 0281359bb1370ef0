package org.certichern.check.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedTest {
  private final List<String> names = new Numbered(120);

  @Test
  void eachNameIsFoundInItsPlace() {
    assertEquals(List.of("x0", "x1", "x2"), new Numbered(3));
    for (int k = 0; k < 120; k++) {
      assertEquals(k, names.indexOf("x" + k));
    }
    assertThrows(IndexOutOfBoundsException.class, () -> names.get(120));
  }

  /** Among them are texts whose digits overflow to 1, or whose characters add up to a number. */
  @Test
  void nothingElseIsAName() {
    for (String text :
        List.of("", "x", "0", "y1", "X1", "x01", "x120", "x-1", "x+1", "x:", "x4294967297")) {
      assertEquals(-1, names.indexOf(text), text);
    }
  }
}
