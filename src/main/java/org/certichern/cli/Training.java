package org.certichern.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.cli.options.Interrupt;
import org.certichern.cli.output.Exit;

/**
 * A few short runs. The launcher lists the classes that they load, and archives those so that later
 * runs start quickly.
 */
public final class Training {
  private Training() {}

  /** Writes only in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    System.setProperty("certichern.certificates", folder.toString());
    String cubic =
        Files.writeString(folder.resolve("cubic.txt"), "variables: x, y, z\ny^2*z - x^3 - x^2*z\n")
            .toString();
    String curve =
        Files.writeString(
                folder.resolve("curve.json"),
                "{\"variables\": [\"a\", \"b\", \"c\", \"d\"],"
                    + " \"ideal\": [\"a*c-b^2\", \"a*d-b*c\", \"b*d-c^2\"]}")
            .toString();
    String certificate = folder.resolve("certificate.json").toString();
    String[][] runs = {
      {"csm", cubic},
      {"csm", cubic, "--quick", "--seed", "1", "--time-limit", "60"},
      {"csm", curve, "--all", "--json", "--certificate", certificate},
      {"verify", certificate, "--input", curve},
      {"segre", curve},
      {"euler", "--space", "torus", "-e", "x^2 - (y + 1)^2"},
      {"chi", cubic, "--minus", "x*(y + z)", "--json"},
      {"--help"}
    };
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Interrupt.install();
    for (String[] run : runs) {
      Main.run(nowhere, nowhere, run);
    }
    Interrupt.exit(Exit.OK);
  }
}
