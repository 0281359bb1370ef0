package org.certichern.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** We read a script as its own program does, or we refuse it. */
final class PeersTest {
  private static final Pattern BLANK = Pattern.compile("@[pqfvIn]");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"MACAULAY2", "SINGULAR"})
  void theSamples(Peer peer) throws Exception {
    List<Peer.Trial> trials =
        Sample.of(peer.dialect)
            .filter(s -> s.isGood() && s.peer() && s.options().equals(ReadOptions.DEFAULT))
            .map(s -> new Peer.Trial(s.text(), s.read().statement(), false))
            .toList();
    List<Optional<Boolean>> verdicts = peer.judge(trials, folder);
    assertEquals(
        List.of(),
        IntStream.range(0, trials.size())
            .filter(k -> !verdicts.get(k).orElse(false))
            .mapToObj(k -> trials.get(k).script())
            .toList());
  }

  /**
   * Draws scripts from {@code DIALECT.statements}, whose first line starts each: reassignment,
   * loops, mutation, functions and several rings. {@code -Dscripts} sets how many we must have
   * read, and {@code -Dseed} the draw.
   */
  @ParameterizedTest
  @EnumSource
  void generatedScripts(Peer peer) throws Exception {
    List<String> statements = statements(peer.dialect);
    Random random = new Random(Integer.getInteger("seed", 1));
    int wanted = Integer.getInteger("scripts", 80);
    List<Peer.Trial> trials = new ArrayList<>();
    int drawn = 0;
    for (; trials.size() < wanted && drawn < 4 * wanted; drawn++) {
      StringBuilder template = new StringBuilder(statements.get(0));
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        template.append(" ¶ ").append(statements.get(1 + random.nextInt(statements.size() - 1)));
      }
      // Most changes show only in an ideal that is built after them.
      if (random.nextBoolean()) {
        template.append(
            peer == Peer.SINGULAR
                ? " ¶ I = I, f, g*x, L[1];"
                : " ¶ I = I + ideal(f, g*x) + ideal(L)");
      }
      String script = filled(template.toString().replace(" ¶ ", "\n"), random);
      boolean asks = script.contains(peer.question);
      ReadOptions options =
          ReadOptions.DEFAULT
              .withFormat(peer.dialect)
              .withSpace(Statement.Space.AFFINE)
              .withIdeal(asks ? null : "I");
      try {
        trials.add(new Peer.Trial(script, Input.read(script, "-", options).statement(), asks));
      } catch (InputException refusal) {
        assertTrue(refusal.line() <= script.lines().count(), refusal::getMessage);
      }
    }
    List<Optional<Boolean>> verdicts = peer.judge(trials, folder);
    long agreed = verdicts.stream().filter(Optional.of(true)::equals).count();
    List<String> misread =
        IntStream.range(0, trials.size())
            .filter(k -> !verdicts.get(k).orElse(true))
            .mapToObj(k -> trials.get(k).script())
            .sorted(Comparator.comparing(String::length))
            .toList();
    System.out.printf(
        "%s: %d scripts, %d read, %d confirmed, %d misread%n",
        peer, drawn, trials.size(), agreed, misread.size());
    assertEquals("", String.join("\n\n", misread));
    // Refusing everything would agree too.
    assertTrue(agreed >= 0.8 * wanted, agreed + " of " + drawn);
  }

  private static List<String> statements(Dialect dialect) throws IOException {
    try (InputStream in =
        PeersTest.class.getResourceAsStream("/input/" + dialect.label() + ".statements")) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /**
   * Puts in a polynomial in the variables for p, one that may hold f and g for q, and names and
   * numbers.
   */
  private static String filled(String template, Random random) {
    return BLANK
        .matcher(template)
        .replaceAll(
            blank ->
                switch (blank.group().charAt(1)) {
                  case 'p' -> filled("(@n*@v*@v - @v^@n + @n*@v)", random);
                  case 'q' -> filled(random.nextBoolean() ? "@p" : "(@f*@v + @v)", random);
                  case 'f' -> random.nextBoolean() ? "f" : "g";
                  case 'v' -> List.of("x", "y", "z").get(random.nextInt(3));
                  case 'I' -> random.nextInt(3) > 0 ? "I" : "J";
                  default -> String.valueOf(1 + random.nextInt(2));
                });
  }
}
