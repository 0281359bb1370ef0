package org.certichern.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.certichern.cli.output.AtomicFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the man page and the shell completion from the commands themselves, for the build. */
public final class Manuals {
  private static final String ENDING =
      """
      .SH EXIT STATUS
      .TP
      0
      Proved or confirmed; or no proof was asked for, and there is an answer.
      .TP
      1
      A certificate is rejected, a claim is refuted, or methods disagree.
      .TP
      2
      Bad input or usage.
      .TP
      3
      An answer without the proof that was asked for.
      .TP
      4
      No answer within the limits of time or memory.
      .TP
      70
      The program could not start, or met a bug.
      .SH ENVIRONMENT
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx8g.
      .TP
      .B JAVA_HOME
      The Java to use, 17 or later. By default, that on the PATH.
      .SH EXAMPLE
      certichern csm \\-e \\(aqy\\(ha2*z \\- x\\(ha3 \\- x\\(ha2*z\\(aq \\-\\-variables x,y,z
      """;

  private Manuals() {}

  /** Writes both files into the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    CommandLine tree = Commands.tree("");
    AtomicFile.write(Path.of(args[0], "certichern.1"), manPage(tree.getCommandSpec()));
    AtomicFile.write(Path.of(args[0], "certichern.bash"), AutoComplete.bash("certichern", tree));
  }

  static String manPage(CommandSpec root) {
    StringBuilder page = new StringBuilder(".TH CERTICHERN 1\n.SH NAME\n");
    page.append("certichern \\- proved characteristic classes\n.SH SYNOPSIS\n");
    page.append(".B certichern\n.I COMMAND\n[\\fIOPTIONS\\fR]\n.SH DESCRIPTION\n");
    page.append(line(root.usageMessage().description())).append(".SH COMMANDS\n");
    describeCommands(root, page);
    return page.append(ENDING).toString();
  }

  private static void describeCommands(CommandSpec parent, StringBuilder page) {
    for (CommandLine child : parent.subcommands().values()) {
      CommandSpec command = child.getCommandSpec();
      page.append(".SS ").append(line(command.qualifiedName()));
      page.append(line(command.usageMessage().description()));
      for (ArgSpec argument : command.args()) {
        if (!argument.hidden()) {
          page.append(".TP\n.B ")
              .append(line(label(argument)))
              .append(line(argument.description()));
        }
      }
      describeCommands(command, page);
    }
  }

  private static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? String.join(", ", option.names())
            + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
        : argument.paramLabel();
  }

  /** Returns the words as one line that roff takes for text. */
  private static String line(String... words) {
    String text = String.join(" ", words).replace("%n", " ").replace('\n', ' ');
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
