package org.certichern.input.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.certichern.algebra.Deadline;
import org.certichern.input.draft.Draft;
import org.certichern.input.run.Report.Entry;
import org.certichern.input.run.Report.Kind;
import org.certichern.input.run.Splitter.Statement;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Transcript;
import org.certichern.process.ProcessRunner;
import org.certichern.process.ProcessRunner.Ending;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.process.Scratch;

/** Runs a script in its own program and its own folder, and fills in a draft from the report. */
public final class ScriptRun {
  private static final int REPORT_LIMIT = 64 << 20;
  private static final int NOT_FOUND = 127;
  private static final Pattern DRAWS =
      Pattern.compile("(?i)rand|\\bsparse(?:id|poly|mat)|\\bgenericid|\\bgeneralIdeal");
  private static final Pattern LOADS = Pattern.compile("\\b(?:load|needs|input)\\b");
  private static final Pattern NUMBER = Pattern.compile("\\b\\d{1,30}+");
  private static final Pattern COEFFICIENT =
      Pattern.compile("(?<![\\w^])\\d{1,30}+(?= *+\\*|\\p{L})|(?<=[-+*] ?)\\d{1,30}+(?!\\w)");
  private static final Pattern AFFINE =
      Pattern.compile("\\b(?:Spec|AffineSpace|EulerAff|EulerAffine)\\b");

  private final Draft draft;
  private final Language language;
  private final List<Statement> statements;
  private final Choice choice;

  private ScriptRun(Draft draft, Language language, String script) {
    this.draft = draft;
    this.language = language;
    this.statements = Splitter.split(script, language);
    // Examples often stand after the end of a file of Macaulay2. A line among them is a way there.
    statements.removeIf(
        s -> s.code().matches("end;?") && draft.source().line(s.offset()) < draft.wantedLine());
    if (statements.isEmpty()) {
      throw new Refusal("the script is empty");
    }
    this.choice = new Choice(draft, language, statements);
  }

  /**
   * Reads the draft's source.
   *
   * @throws Deadline.Expired if the script is still running at the deadline
   */
  public static void read(Draft draft) {
    Language language =
        switch (draft.dialect()) {
          case MACAULAY2 -> Language.MACAULAY2;
          case SINGULAR -> Language.SINGULAR;
          case SAGE -> Language.SAGE;
          default ->
              throw new Refusal(
                  "--run is for scripts of Macaulay2, Singular and Sage, and this input is taken"
                      + " for "
                      + draft.dialect().label()
                      + "; leave out --run, or name the dialect with --format");
        };
    String script = Transcript.script(draft.source().text(), draft.dialect());
    if (language == Language.SAGE && !script.equals(draft.source().text())) {
      script = unindented(script);
    }
    ScriptRun run = new ScriptRun(draft, language, script);
    Entry chosen = run.run();
    String p = chosen.zeros().prime();
    if (!p.isEmpty() && !chosen.zeros().hasSmallResidues()) {
      // The residues do not tell the polynomials over Q, but the script does.
      Refusal unliftable =
          new Refusal(
              run.choice.offset(chosen.statement()),
              "the coefficients of %s are residues modulo %s that stand for no small integers, and"
                      .formatted(Source.excerpt(chosen.name()), p)
                  + " answers are over Q; change the script's field to the rationals");
      String rational = language.overRationals(script, p);
      run = new ScriptRun(draft, language, rational);
      if (rational.equals(script) || run.writesResidues(new BigInteger(p))) {
        throw unliftable;
      }
      chosen = run.run();
      if (!chosen.zeros().prime().isEmpty()) {
        throw unliftable;
      }
      draft.note(
          "warning: the script's field has characteristic "
              + p
              + "; it was run again with Q in its place, and the answer is over Q");
    }
    run.state(chosen);
  }

  /** Moves what followed Sage's prompts to the margin, and keeps the offset of each line. */
  private static String unindented(String script) {
    return script.replaceAll("(?m)^( {6})(.*+)$", "$2$1");
  }

  /** Tells whether the script holds a number that may stand for a negative one modulo p. */
  private boolean writesResidues(BigInteger p) {
    // Beside a small p, most such numbers are exponents and indices.
    Pattern number = p.bitLength() > 6 ? NUMBER : COEFFICIENT;
    return statements.stream()
        .flatMap(statement -> number.matcher(statement.code()).results())
        .map(digits -> new BigInteger(digits.group()))
        .anyMatch(c -> c.bitLength() > 1 && c.shiftLeft(1).compareTo(p) > 0);
  }

  private void state(Entry chosen) {
    String name = Source.excerpt(chosen.name());
    int line = choice.line(chosen.statement());
    if (chosen.zeros().get("space").isEmpty() && draft.options().space() == null) {
      for (Statement statement : statements) {
        if (AFFINE.matcher(statement.code()).find()) {
          throw new Refusal(
              statement.offset(),
              "this statement is about affine space, but it is not clear that "
                  + name
                  + " is; name the space with --space");
        }
      }
    }
    draft.note(
        language.title()
            + " ran the script; read "
            + (chosen.kind() != Kind.ASKED
                ? name + " of line " + line
                : language.askers().matcher(name).matches()
                    ? "what " + name + " is asked on line " + line
                    : name + ", which line " + line + " asks about"));
    if (statements.stream()
        .limit(chosen.statement() + 1L)
        .anyMatch(statement -> DRAWS.matcher(statement.code()).find())) {
      draft.note(
          "warning: the script makes random draws; the statement is about the explicit polynomials"
              + " of this run, which need not be general");
    }
    if (!chosen.zeros().get("parameters").isEmpty()) {
      draft.note(
          "the script ran with its parameters free; values are put into the generators that it"
              + " found");
    }
    chosen.zeros().state(draft, name, choice.offset(chosen.statement()));
  }

  private Entry run() {
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.write("report", "");
      Language.Launch launch = language.launch(statements, fileName(), scratch);
      List<String> command =
          new ArrayList<>(
              List.of(
                  "env",
                  "CERTICHERN_REPORT=" + file,
                  "CERTICHERN_LAST=" + choice.lastNeeded(),
                  "CERTICHERN_LAST_IF_ASKED=" + choice.lastAsking(),
                  "CERTICHERN_ASKERS=" + askers(),
                  "bash",
                  Language.copy("guard.sh", scratch).toString(),
                  scratch.write("input", launch.input()).toString()));
      command.addAll(launch.command());
      Deadline deadline = draft.options().deadline();
      Outcome outcome =
          ProcessRunner.run(
              command,
              folder(),
              deadline.orWhen(() -> file.toFile().length() > REPORT_LIMIT),
              OptionalLong.empty());
      if (Files.size(file) > REPORT_LIMIT) {
        throw new Refusal(
            "the script's ideals are too large; stop it early with --ideal NAME:LINE");
      }
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return choose(new Report(statements, text.lines().toList(), outcome.succeeded()), outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Entry choose(Report report, Outcome outcome) {
    if (outcome.ending() == Ending.TIMED_OUT) {
      throw new Deadline.Expired(
          language.title()
              + (report.reached() < 0
                  ? " was still starting"
                  : " was still on line " + choice.line(report.reached()) + " of the script")
              + choice.advice("; to stop it earlier, ", report));
    }
    if (report.reached() < 0
        && (outcome.ending() == Ending.MISSING || outcome.exitCode() == NOT_FOUND)) {
      throw new Refusal("--run needs " + language.title() + " and Bash on the PATH");
    }
    String complaint = language.complaint(outcome.output());
    String cause = complaint.substring(0, Math.min(complaint.length(), 200));
    return choice.choose(
        report,
        language.title()
            + (report.reached() < 0 ? " does not start" : " stops at this statement")
            + (cause.isEmpty() ? "" : ": " + Source.printable(cause)));
  }

  /** Returns the functions that ask and that the script names, or that a file it loads may. */
  private String askers() {
    String code = statements.stream().map(Statement::code).collect(Collectors.joining("\n"));
    return language
        .askers()
        .matcher(LOADS.matcher(code).find() ? language.askerNames() : code)
        .results()
        .map(MatchResult::group)
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private String fileName() {
    return draft.source().name().replaceAll(".*/|\\x00", "");
  }

  /** Returns the script's own folder, where its relative paths start; else the current one. */
  private Path folder() {
    try {
      Path file = Path.of(draft.source().name()).toAbsolutePath();
      Path parent = file.getParent();
      return parent != null && Files.isRegularFile(file) ? parent : Path.of("");
    } catch (InvalidPathException notAFile) {
      return Path.of("");
    }
  }
}
