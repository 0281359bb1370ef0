package org.certichern.input.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.input.run.Splitter.Statement;
import org.certichern.process.Scratch;

/** A program that can run a script: how to start it, and what to know of its language. */
enum Language {
  MACAULAY2(
      "Macaulay2",
      "CSM|Euler|EulerAffine|Segre|Chern|segre|euler|ChernSchwartzMacPherson|EulerCharacteristic"
          + "|SegreClass",
      "\\bZZ *+/ *+(?:\\( *+%1$s *+\\)|%1$s\\b)|\\bGF *+(?:\\( *+%1$s *+\\)|%1$s\\b)",
      "QQ",
      "(?m)error: (.*(?:\\n(?:--)? +\\S.*){0,3})"),
  SINGULAR(
      "Singular",
      "CSMA|SegreA|FultonA|EulerProj|EulerAff",
      "(?<=\\bring\\s{1,9}\\w{1,40}\\s{0,9}=[\\s(]{0,9})%1$s\\b",
      "0",
      "(?m)^ +\\? (?!error occurred|leaving|last reserved|skipping)(.*)"),
  SAGE(
      "Sage",
      "(?!)",
      "\\b(?:GF|FiniteField|Integers|Zmod)\\( *+%1$s *+\\)",
      "QQ",
      "(?m)^Error: (.*)");

  /** Sage is a command of its own, or else a module of some Python. */
  private static final String FIND_SAGE =
      """
      if command -v sage >/dev/null; then exec sage -python "$@"; fi
      for python in python3 /usr/bin/python3; do
        if "$python" -c 'import sage' 2>/dev/null; then exec "$python" "$@"; fi
      done
      exit 127
      """;

  private static final Pattern INNER_QUIT = Pattern.compile("\\b(?:quit|exit)\\s*+;");
  private static final Pattern SINGULAR_QUIT = Pattern.compile("(?:quit|exit)\\s*+;?|\\$.*+");

  /**
   * How to start a run.
   *
   * @param input the program's standard input
   */
  record Launch(List<String> command, String input) {}

  private final String title;
  private final String askers;
  private final String finiteField;
  private final String rationals;
  private final String complaint;

  Language(String title, String askers, String finiteField, String rationals, String complaint) {
    this.title = title;
    this.askers = askers;
    this.finiteField = finiteField;
    this.rationals = rationals;
    this.complaint = complaint;
  }

  String title() {
    return title;
  }

  /** Matches the functions that ask for an invariant, and that the driver answers at once. */
  Pattern askers() {
    return Pattern.compile("\\b(?:" + askers + ")\\b");
  }

  String askerNames() {
    return askers;
  }

  /** Returns the script with Q wherever it names the field of p elements. */
  String overRationals(String script, String p) {
    return Pattern.compile(finiteField.formatted(p))
        .matcher(script)
        .replaceAll(field -> rationals + " ".repeat(field.group().length() - rationals.length()));
  }

  /** Returns the program's own words for a failure, from the end of its output. */
  String complaint(String output) {
    Matcher found = Pattern.compile(complaint).matcher(output);
    return found.find() ? found.group(1).replaceAll("(?:\\s|--)++", " ").strip() : "";
  }

  Launch launch(List<Statement> statements, String name, Scratch scratch) throws IOException {
    StringBuilder script = new StringBuilder();
    for (int k = 0; k < statements.size(); k++) {
      script.append(framed(statements.get(k), k));
    }
    return switch (this) {
      case MACAULAY2 ->
          new Launch(
              List.of(
                  "M2",
                  "--silent",
                  "--no-readline",
                  "--no-debug",
                  "--no-prompts",
                  "--no-randomize",
                  copy("driver.m2", scratch).toString()),
              script + framed(new Statement(0, "", ""), statements.size()));
      case SINGULAR -> {
        Path whole =
            scratch.write("script.sing", resource("driver.sing") + script + "@finish();\n");
        yield new Launch(
            List.of("Singular", "--quiet", "--no-tty", "--no-warn", "--random=1", whole.toString()),
            "");
      }
      case SAGE -> {
        String driver = copy("driver.py", scratch).toString();
        String syntax = name.endsWith(".py") ? "python" : "sage";
        yield new Launch(
            List.of("sh", "-c", FIND_SAGE, "sh", "-B", driver, syntax, name), script.toString());
      }
    };
  }

  /** Returns a statement as the driver takes it. */
  private String framed(Statement statement, int k) {
    return switch (this) {
      case MACAULAY2 -> "Core#\"certichern\"(" + k + ", () -> null);\n" + statement.text() + "\n";
      case SINGULAR ->
          SINGULAR_QUIT.matcher(statement.code()).matches()
              ? "@finish();\n"
              : "@begin(%s); execute(\"%s\n; @ok = 1;\");\nexecute(@end());\n"
                  .formatted(
                      k, withoutQuitting(statement).replace("\\", "\\\\").replace("\"", "\\\""));
      case SAGE -> statement.text().replace('\0', ' ') + "\n\0";
    };
  }

  /** Has the driver report before Singular quits within a block, unless a string may be touched. */
  private static String withoutQuitting(Statement statement) {
    Matcher inText = INNER_QUIT.matcher(statement.text());
    return inText.results().count() == INNER_QUIT.matcher(statement.code()).results().count()
        ? inText.replaceAll("@finish();")
        : statement.text();
  }

  static Path copy(String name, Scratch scratch) throws IOException {
    return scratch.write(name, resource(name));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Language.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
