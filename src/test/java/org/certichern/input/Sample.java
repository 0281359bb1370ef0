package org.certichern.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.certichern.algebra.Statement;

/**
 * One case of {@code src/test/resources/input/DIALECT.cases}. After its title come options, the
 * text, and what is expected: {@code -->} a statement, {@code --~} a note or {@code --!} a refusal.
 */
record Sample(
    Dialect dialect,
    String title,
    String text,
    ReadOptions options,
    String statement,
    String note,
    String refusal,
    boolean peer) {

  static Stream<Sample> all() {
    return Stream.of(Dialect.values()).flatMap(Sample::of);
  }

  static Stream<Sample> of(Dialect dialect) {
    try (InputStream in =
        Sample.class.getResourceAsStream("/input/" + dialect.label() + ".cases")) {
      String file = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(file.split("(?m)^==== ")).skip(1).map(block -> parse(dialect, block));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Sample parse(Dialect dialect, String block) {
    List<String> lines = block.lines().toList();
    List<String> text = new ArrayList<>();
    ReadOptions options = ReadOptions.DEFAULT;
    String statement = "";
    String note = "";
    String refusal = "";
    boolean peer = true;
    for (String line : lines.subList(1, lines.size())) {
      String rest = line.substring(line.indexOf(' ') + 1);
      switch (line.split(" ", -1)[0]) {
        case "-->" -> statement = rest;
        case "--~" -> note = rest;
        case "--!" -> refusal = rest;
        case "--no-peer" -> peer = false;
        case "--format" -> options = options.withFormat(Dialect.of(rest));
        case "--ideal" -> options = options.withIdeal(rest);
        case "--minus" -> options = options.withMinus(List.of(rest));
        case "--variables" -> options = options.withVariables(List.of(rest.split(",")));
        case "--space" ->
            options = options.withSpace(Statement.Space.valueOf(rest.toUpperCase(Locale.ROOT)));
        case "--in", "--point", "--grading", "--ample", "--general", "--set" ->
            options =
                options.with(
                    ReadOptions.Key.valueOf(
                        line.substring(2, line.indexOf(' ')).toUpperCase(Locale.ROOT)),
                    rest);
        default -> text.add(line);
      }
    }
    return new Sample(
        dialect, lines.get(0), String.join("\n", text), options, statement, note, refusal, peer);
  }

  Reading read() {
    return Input.read(text, "sample", options);
  }

  boolean isGood() {
    return refusal.isEmpty();
  }

  @Override
  public String toString() {
    return dialect.label() + ": " + title;
  }
}
