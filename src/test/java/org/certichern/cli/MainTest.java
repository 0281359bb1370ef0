package org.certichern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.check.Verdict;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.Report;
import org.certichern.cli.output.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandIsListedAndHasHelp() throws IOException {
    String help = Run.in(folder, "--help").out();
    String manual = Files.readString(Path.of("docs/cli.md"));
    for (String name : Commands.NAMES) {
      assertTrue(help.contains("\n  " + name + " "), help);
      assertTrue(manual.contains("certichern " + name), name);
      Run run = Run.in(folder, name, "--help");
      assertEquals(0, run.code());
      assertTrue(run.out().contains("Usage: certichern " + name), run.out());
    }
    assertEquals(2, Run.in(folder).code());
  }

  @Test
  void theManualsHaveEveryOption() throws IOException {
    String manual = Files.readString(Path.of("docs/cli.md"));
    String manPage = Manuals.manPage(Commands.tree("").getCommandSpec()).replace("\\-", "-");
    for (String name : List.of("csm", "verify")) {
      for (OptionSpec option :
          Commands.tree(name).getSubcommands().get(name).getCommandSpec().options()) {
        assertTrue(manual.contains(option.longestName()), option.longestName());
        assertTrue(manPage.contains(option.longestName()), option.longestName());
      }
    }
  }

  @Test
  void textStaysTextInJson() {
    Object value = Map.of("a\"", Arrays.asList(Path.of("b/c\n\\"), null, new BigFraction(2, 6), 1));
    assertEquals("{\"a\\\"\": [\"b/c\\n\\\\\", null, \"1/3\", 1]}", Json.write(value));
  }

  @Test
  void theBoundsOfAListArePairsInOrder() {
    Optional<BigInteger> ten = Optional.of(BigInteger.TEN);
    Map<String, Verdict.Interval> bounds = new LinkedHashMap<>();
    bounds.put("polar[0]", new Verdict.Interval(ten, ten));
    bounds.put("polar[1]", new Verdict.Interval(ten, Optional.empty()));
    bounds.put("ed_degree", new Verdict.Interval(Optional.empty(), ten));
    Map<String, Object> fields = new LinkedHashMap<>();
    Report.putBounds(fields, bounds);
    assertEquals(
        "{\"bounds\": {\"polar\": [[10, 10], [10, null]], \"ed_degree\": [null, 10]}}",
        Json.write(fields));
  }

  @Test
  void aPrintedBoundIsStillABound() {
    assertEquals("3.4e-9", Text.roundedUp(new BigFraction(1, 300_000_000)));
  }
}
