package org.certichern.corpus.cases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.BadInputException;

/**
 * Reads complete-intersection Calabi-Yau manifolds in the form of the list of Candelas, Dale,
 * Lütken and Schimmrigk. An entry is lines such as {@code Num : 7}, then its configuration matrix:
 * a row of degrees for each projective space, whose dimension is one less than the row's sum.
 */
public final class CicyList {
  private static final Pattern FIELD = Pattern.compile("(\\w+)\\s*:\\s*(.*)");
  private static final Pattern ROW = Pattern.compile("\\{([0-9, ]++)}");
  private static final int MAX_VARIABLES = 1000;

  private final String source;
  private final Sink<String> cases;
  private final Map<String, String> fields = new HashMap<>();
  private final List<List<Integer>> rows = new ArrayList<>();
  private long line;
  private long start;

  private CicyList(String source, Sink<String> cases) {
    this.source = source;
    this.cases = cases;
  }

  /**
   * Passes on each entry as a line of a collection, which expects the printed Euler number.
   *
   * @throws BadInputException with the line, at the first entry that is not well formed
   */
  public static void read(BufferedReader in, String source, Sink<String> cases) throws IOException {
    CicyList list = new CicyList(source, cases);
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      list.line++;
      try {
        list.take(text.strip());
      } catch (NumberFormatException e) {
        throw list.fault(list.line, "expected integers between the commas");
      }
    }
    if (list.start == 0) {
      throw list.fault(1, "there is no entry; each starts with a line such as 'Num : 1'");
    }
    list.finish();
  }

  private void take(String text) throws IOException {
    Matcher field = FIELD.matcher(text);
    Matcher row = ROW.matcher(text);
    if (field.matches() && (start > 0 || field.group(1).equals("Num"))) {
      if (field.group(1).equals("Num")) {
        if (start > 0) {
          finish();
        }
        start = line;
      }
      fields.put(field.group(1), field.group(2));
    } else if (row.matches() && start > 0) {
      rows.add(
          Stream.of(row.group(1).split(",", -1))
              .map(entry -> Integer.valueOf(entry.strip()))
              .toList());
    } else if (!text.isEmpty()) {
      throw fault(line, "expected a field such as 'Num : 1', or after it a row such as {1, 4}");
    }
  }

  private void finish() throws IOException {
    int columns = number("NumPol");
    if (rows.isEmpty()
        || rows.size() != number("NumPs")
        || rows.stream().anyMatch(row -> row.size() != columns)) {
      throw fault(start, "the matrix does not have NumPs rows of NumPol entries");
    }
    List<String> variables = new ArrayList<>();
    List<List<Integer>> grading = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Integer> unit = new ArrayList<>(Collections.nCopies(rows.size(), 0));
      unit.set(i, 1);
      long coordinates = rows.get(i).stream().mapToLong(degree -> degree).sum();
      if (coordinates < 2 || variables.size() + coordinates > MAX_VARIABLES) {
        throw fault(
            start, "row " + (i + 1) + " asks for a space with " + coordinates + " coordinates");
      }
      for (int k = 0; k < coordinates; k++) {
        variables.add("x" + (i + 1) + "_" + k);
        grading.add(unit);
      }
    }
    ObjectNode item = Codec.JSON.createObjectNode().put("id", "cicy-" + number("Num"));
    item.putPOJO("tags", List.of("cicy"))
        .put("space", "toric")
        .putPOJO("variables", variables)
        .putPOJO("grading", grading);
    item.putPOJO("ideal", List.of());
    item.putPOJO(
        "general",
        IntStream.range(0, columns)
            .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
            .toList());
    item.putObject("expected").put("euler", number("Eta"));
    item.putPOJO("source", List.of(source + ":" + start));
    cases.accept(Codec.JSON.writeValueAsString(item));
    fields.clear();
    rows.clear();
  }

  private int number(String name) {
    String text = fields.getOrDefault(name, "");
    if (!text.matches("-?[0-9]{1,9}")) {
      throw fault(start, "the entry needs an integer as " + name);
    }
    return Integer.parseInt(text);
  }

  private BadInputException fault(long at, String cause) {
    return new BadInputException(source + ":" + at + ": " + cause);
  }
}
