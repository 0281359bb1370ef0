package org.certichern.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import org.certichern.CertichernException;
import org.certichern.NoAnswerException;
import org.certichern.algebra.Deadline;
import org.certichern.cli.options.Interrupt;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. A command is a picocli {@code Callable<Integer>} that prints through its {@code
 * CommandLine}'s writers and may simply throw: a {@link CertichernException} or an I/O error
 * becomes one line on standard error and its exit code.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    prepare();
    Interrupt.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Sets up a process of our own, which must then end through {@link Interrupt#exit}. */
  static void prepare() {
    // picocli would otherwise load converters and Groovy support that no command uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    // Java 17 generates a class for each field of a step that is read more often than this.
    System.setProperty("sun.reflect.inflationThreshold", "2000");
    Interrupt.install();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  /** Runs one command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = Commands.tree(args.length == 0 ? "" : args[0]);
    line.setOut(out).setErr(err);
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    // Or picocli would take a value such as -h^2 for the option -h.
    line.setAllowOptionsAsOptionParameters(true).setAllowSubcommandsAsOptionParameters(true);
    Handlers handlers = new Handlers(err);
    line.setExecutionStrategy(handlers);
    line.setParameterExceptionHandler(handlers).setExecutionExceptionHandler(handlers);
    int code;
    try {
      code = line.execute(args);
    } catch (VirtualMachineError | AssertionError | LinkageError e) {
      code = failure(e, err);
    }
    if (out.checkError() && code == Exit.OK) {
      err.println("certichern: cannot write to standard output");
      code = Exit.USAGE;
    }
    err.flush();
    return code;
  }

  /** A class, since the JVM cannot archive a lambda for an interface as old as picocli's. */
  private record Handlers(PrintWriter err)
      implements IExecutionStrategy, IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int execute(ParseResult parsed) {
      return Main.execute(parsed);
    }

    @Override
    public int handleParseException(ParameterException e, String[] args) {
      return misuse(e, err);
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
      return failure(e, err);
    }
  }

  /** Refuses {@code --certificate --json}, where the user has left out a value. */
  private static int execute(ParseResult parsed) {
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      CommandSpec command = level.commandSpec();
      for (OptionSpec option : level.matchedOptions()) {
        for (String value : option.originalStringValues()) {
          if (value.startsWith("--") && command.optionsMap().containsKey(value)) {
            throw new ParameterException(
                command.commandLine(), option.longestName() + " needs a value before " + value);
          }
        }
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    err.println("certichern: " + e.getMessage());
    if (command.subcommands().isEmpty()) {
      UnmatchedArgumentException.printSuggestions(e, err);
    } else {
      err.println("The commands are " + String.join(", ", command.subcommands().keySet()) + ".");
    }
    err.println("Try '" + command.qualifiedName() + " --help'.");
    return Exit.USAGE;
  }

  private static int failure(Throwable thrown, PrintWriter err) {
    for (Throwable e = thrown; e != null; e = e.getCause()) {
      if (e instanceof CertichernException known) {
        return fail(err, known.getMessage(), known.exitCode());
      } else if (e instanceof OutOfMemoryError) {
        return failure(NoAnswerException.outOfMemory(), err);
      } else if (e instanceof Deadline.Expired) {
        return fail(err, "stopped before there was an answer", Exit.NO_ANSWER);
      } else if (e instanceof IOException io) {
        String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
        return fail(err, file + Text.cause(io), Exit.USAGE);
      }
    }
    err.println("certichern: internal error; please report it with your input and this trace");
    thrown.printStackTrace(err);
    return Exit.INTERNAL;
  }

  private static int fail(PrintWriter err, @Nullable String message, int code) {
    err.println("certichern: " + message);
    return code;
  }
}
