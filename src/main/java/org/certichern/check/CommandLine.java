package org.certichern.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** The command line of the stand-alone checker. */
final class CommandLine {
  private static final int BAD_USAGE = 2;
  private static final String USAGE =
      """
      usage: java -jar certichern-check.jar [--limit NAME=VALUE]... CERTIFICATE
      Checks a certificate, which may be gzipped; - reads standard input.
      Limits: size, nesting, degree, variables, digits, terms, work, memory.
      Exit codes: 0 proved, 1 rejected, 2 bad usage, 3 valid but no proof, 4 past a limit.
      """;

  private CommandLine() {}

  /** Returns the exit code, which is 0 only for a proof; so even {@code --help} gives 2. */
  static int run(List<String> args, InputStream in, PrintStream out, PrintStream err) {
    Limits limits = Limits.DEFAULT;
    List<String> files = new ArrayList<>();
    try {
      for (int i = 0; i < args.size(); i++) {
        if (args.get(i).equals("--limit") && i + 1 < args.size()) {
          limits = withLimit(limits, args.get(++i));
        } else {
          files.add(args.get(i));
        }
      }
    } catch (IllegalArgumentException e) {
      err.println("error: " + e.getMessage());
      return BAD_USAGE;
    }
    if (files.size() != 1 || files.get(0).startsWith("--") || files.get(0).equals("-h")) {
      err.print(USAGE);
      return BAD_USAGE;
    }
    try (InputStream file = files.get(0).equals("-") ? in : new FileInputStream(files.get(0))) {
      Verdict verdict = Checker.check(file, limits, () -> false);
      out.print(verdict.describe());
      return verdict.exitCode();
    } catch (IOException e) {
      err.println("error: cannot open " + e.getMessage());
      return BAD_USAGE;
    }
  }

  private static Limits withLimit(Limits limits, String setting) {
    int equals = setting.indexOf('=');
    try {
      long value = Long.parseLong(setting.substring(equals + 1));
      return limits.with(setting.substring(0, Math.max(equals, 0)), value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("--limit takes NAME=VALUE, with an integer value", e);
    }
  }
}
