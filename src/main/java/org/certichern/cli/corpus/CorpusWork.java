package org.certichern.cli.corpus;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.BadInputException;
import org.certichern.cli.options.Interrupt;
import org.certichern.cli.options.Seconds;
import org.certichern.cli.output.Text;
import org.certichern.corpus.cases.CaseFiles;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.run.RunFolder;
import org.certichern.corpus.run.Runner;
import org.certichern.corpus.solve.Limits;
import picocli.CommandLine.Option;

/** How cases are shared out and limited, and the run itself. A picocli mixin. */
final class CorpusWork {
  private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})(?:([mg])(?:i?b)?)?");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only part I of N, from 1/N to N/N.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of cases at a time. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"--time-limit", "--tool-time-limit"},
      paramLabel = "S",
      converter = Seconds.class,
      description = "Seconds for each case. Default: 60.")
  private Duration timeLimit = Duration.ofMinutes(1);

  @Option(
      names = "--memory-limit",
      paramLabel = "SIZE",
      description = "Memory for each case, such as 500m or 8g. Default: 2g.")
  private String memoryLimit = "2g";

  Shard shard() {
    return Shard.parse(shard);
  }

  /** Returns the settings for workers that {@link CorpusWorker} starts with these arguments. */
  Runner.Settings settings(List<String> arguments, boolean retry) {
    Matcher size = SIZE.matcher(memoryLimit.toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new BadInputException("--memory-limit takes a size such as 500m or 8g");
    }
    if (threads < 1) {
      throw new BadInputException("--threads must be at least 1");
    }
    long mebibytes = Long.parseLong(size.group(1)) << ("g".equals(size.group(2)) ? 10 : 0);
    List<String> worker = new ArrayList<>(List.of(CorpusWorker.class.getName()));
    worker.addAll(arguments);
    return new Runner.Settings(worker, threads, new Limits(timeLimit.toMillis(), mebibytes), retry);
  }

  /** Runs the cases that lack a result, until they are done or Ctrl-C comes. */
  static void run(RunFolder folder, CaseFiles cases, Runner.Settings settings, PrintWriter err)
      throws IOException, InterruptedException {
    folder.plan(cases);
    BooleanSupplier interrupted = Interrupt.watch();
    try (CorpusProgress progress = new CorpusProgress(folder.path(), err)) {
      Runner.run(folder, settings, progress, interrupted);
    }
    if (interrupted.getAsBoolean()) {
      err.println("certichern: interrupted; the cases that are left count as missing");
    }
  }

  /** Explains a fault that is no case's, such as a full disk. */
  static BadInputException stopped(IOException e, String advice) {
    String file = e instanceof FileSystemException named ? named.getFile() + ": " : "";
    return new BadInputException(file + Text.cause(e) + advice);
  }
}
