package org.certichern.cli.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.certichern.check.Verdict;
import org.certichern.cli.options.HintOptions;
import org.certichern.cli.output.AtomicFile;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.OutputFile;
import org.certichern.explain.Explanation;
import org.certichern.explain.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a certificate, and writes its proof out. See docs/verifying.md. */
@Command(name = "explain", description = "Check a certificate, and write its proof for people.")
public final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CERTIFICATE", description = "Perhaps gzipped; - for standard input.")
  private Path certificate;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, latex, appendix (LaTeX to \\input) or html. Default: by the ending of --output,"
              + " or else text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Where it goes. Default: standard output.")
  private @Nullable Path output;

  @Option(names = "--full", description = "Write out every step and every term, however many.")
  private boolean full;

  @Mixin private LimitOptions limits;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Path target = output == null || HintOptions.isStandardInput(output) ? null : output;
    OutputFile.check("--output", target, certificate);
    ByteArrayOutputStream checked = new ByteArrayOutputStream();
    Verdict verdict = limits.check(certificate, checked);
    if (verdict.status() != Verdict.Status.PROVED) {
      err.println("certichern: " + verdict.status().word() + ": " + verdict.message());
    }
    if (verdict.exitCode() == Exit.REJECTED || verdict.exitCode() == Exit.NO_ANSWER) {
      return verdict.exitCode();
    }
    String name =
        HintOptions.isStandardInput(certificate)
            ? "standard input"
            : String.valueOf(certificate.getFileName());
    String document =
        limits.within(
            () -> Explanation.write(verdict, checked.toByteArray(), name, format(), full));
    if (target == null) {
      spec.commandLine().getOut().print(document);
    } else {
      AtomicFile.write(target, document);
    }
    return verdict.exitCode();
  }

  private Format format() {
    if (format != null) {
      return format;
    }
    String name = output == null ? "" : output.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".html") || name.endsWith(".htm")) {
      return Format.HTML;
    }
    return name.endsWith(".tex") ? Format.LATEX : Format.TEXT;
  }
}
