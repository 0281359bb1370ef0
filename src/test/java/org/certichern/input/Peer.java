package org.certichern.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.algebra.Statement;
import org.certichern.testing.Programs;

/** A real program, which runs many scripts in one process and compares each with our reading. */
enum Peer {
  MACAULAY2(
      Dialect.MACAULAY2,
      "csm",
      "(ring it)_%d",
      0,
      """
      asked = {}; csm = it -> (asked = append(asked, it););
      fresh = {symbol a, symbol b, symbol c, symbol d, symbol e, symbol f, symbol g, symbol h, symbol i, symbol p, symbol w,
        symbol x, symbol y, symbol z, symbol I, symbol J, symbol L, symbol R, symbol S, symbol X};
      compare = (file, asks, ours) -> (
        scan(fresh, t -> t <- t); asked = {}; finalIdeal = null; print("@@ " | file);
        if (try (load file; true) else false) then scan(if asks then asked else {if finalIdeal === null then value symbol I else finalIdeal}, it ->
          print("@ " | try (toString gens ring it | " " | toString(instance(ring it, PolynomialRing) and it == ideal(if #(ours it) > 1 then drop(ours it, 1) else ours it))) else "other")));
      """,
      "compare(\"%s\", %s, it -> {0_(ring it)%s})\n",
      "M2",
      "--script"),
  SINGULAR(
      Dialect.SINGULAR,
      "CSMA",
      "var(%d)",
      1,
      """
      option(noredefine); option(noloadLib); int asks; string ours;
      proc compare(ideal it) {
        execute("ideal mine = " + ours + ";");
        int same = size(reduce(it, std(mine))) + size(reduce(mine, std(it))) + size(ideal(basering)) == 0;
        list words = "false", "true";
        print("@ " + varstr(basering) + " " + words[same + 1]);
      }
      proc CSMA(ideal it) { if (asks) { compare(it); } }
      """,
      """
      print("@@ %1$s"); asks = "%2$s" == "true"; ours = "0%3$s";
      < "%1$s";
      if (!asks) { compare(I); }
      if (defined(S)) { kill S; }
      if (defined(Q)) { kill Q; }
      """,
      "Singular",
      "-q"),
  SAGE(
      Dialect.SAGE,
      "csm",
      "it.ring().gen(%d)",
      0,
      """
      import sage.all
      from sage.repl.preparse import preparse_file
      from sage.rings.quotient_ring import is_QuotientRing
      def compare(file, asks, ours):
          print("@@", file)
          asked = []
          names = dict(vars(sage.all), csm=asked.append)
          sage.repl.user_globals.set_globals(names)
          try:
              exec(preparse_file(open(file).read()), names)
          except Exception:
              return
          for it in asked if asks == "true" else [names["I"]]:
              try:
                  same = not is_QuotientRing(it.ring()) and it == it.ring().ideal(sage.all.sage_eval(ours, {"it": it}))
                  print("@", ",".join(it.ring().variable_names()), str(same).lower())
              except Exception:
                  print("@ other")
      import sage.repl.user_globals
      """,
      "compare(\"%s\", \"%s\", \"[0%s]\")\n",
      "sage.all",
      "-u");

  /**
   * A script and our reading of it.
   *
   * @param asks whether we read what it asks about, and not the last value of {@code I}
   */
  record Trial(String script, Statement ours, boolean asks) {}

  final Dialect dialect;

  /** The function with which a script asks about an ideal. */
  final String question;

  private final String variable;
  private final int base;
  private final String prelude;
  private final String call;
  private final String program;
  private final String flag;

  Peer(
      Dialect dialect,
      String question,
      String variable,
      int base,
      String prelude,
      String call,
      String program,
      String flag) {
    this.dialect = dialect;
    this.question = question;
    this.variable = variable;
    this.base = base;
    this.prelude = prelude;
    this.call = call;
    this.program = program;
    this.flag = flag;
  }

  /**
   * Returns for each trial whether the program agrees with us; nothing if it finds the script
   * faulty.
   */
  List<Optional<Boolean>> judge(List<Trial> trials, Path folder)
      throws IOException, InterruptedException {

    StringBuilder driver = new StringBuilder(prelude);
    for (int k = 0; k < trials.size(); k++) {
      Trial trial = trials.get(k);
      Files.writeString(
          folder.resolve(k + ".txt"),
          trial.script + (this == MACAULAY2 ? "\nfinalIdeal = I\n" : "\n"));
      List<String> names =
          IntStream.range(0, trial.ours.variables().size())
              .mapToObj(v -> variable.formatted(v + base))
              .toList();
      String generators =
          trial.ours.ideal().stream()
              .map(f -> ", " + f.toString(names))
              .collect(Collectors.joining());
      driver.append(
          call.formatted(k + ".txt", trial.asks, generators.replaceAll("\\^(\\d+)", "^($1)")));
    }
    String[] outputs = run(driver, folder).split("(?m)^@@ ", -1);
    assertTrue(outputs.length == trials.size() + 1, outputs[outputs.length - 1]);
    return IntStream.range(0, trials.size())
        .mapToObj(k -> verdict(trials.get(k), outputs[k + 1]))
        .toList();
  }

  private static Optional<Boolean> verdict(Trial trial, String output) {
    List<String> answers =
        output.lines().filter(line -> line.startsWith("@ ")).map(Peer::bare).toList();
    return answers.isEmpty() || output.contains("   ? ")
        ? Optional.empty()
        : Optional.of(answers.stream().allMatch(bare(trial.ours.variables() + " true")::equals));
  }

  /** Drops the brackets and commas in which the spellings of a name differ. */
  private static String bare(String line) {
    return line.replaceAll("[\\W_]", "");
  }

  private String command() throws IOException, InterruptedException {
    if (this == SAGE) {
      return Programs.pythonWith(program);
    }
    Programs.require(program);
    return program;
  }

  private String run(CharSequence driver, Path folder) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Files.writeString(folder.resolve("driver"), driver);
    Process process =
        new ProcessBuilder(command(), flag, "driver")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), program + " hangs");
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(output, UTF_8);
  }
}
