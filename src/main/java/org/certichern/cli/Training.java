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
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.prepare();
    for (String[] run : runs(folder)) {
      Main.run(nowhere, nowhere, run);
    }
    Interrupt.exit(Exit.OK);
  }

  /** Returns command lines that take the usual routes, and writes their inputs. */
  static String[][] runs(Path folder) throws IOException {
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
    return new String[][] {
      {"csm", cubic},
      {"csm", cubic, "--quick", "--seed", "1", "--time-limit", "60"},
      {"csm", curve, "--all", "--json", "--certificate", certificate},
      {"verify", certificate, "--input", curve},
      {"segre", curve},
      {"euler", "--space", "torus", "-e", "x^2 - (y + 1)^2"},
      {"chi", cubic, "--minus", "x*(y + z)", "--json"},
      {"csm", "-e", "x*y*(x + y + z)*(x^2*y^2 + y^2*z^2 + z^2*x^2 - x*y*z*w)"},
      {"csm", "-e", "(x^2 + y^2 + z*w)*(x^2 - y*z), x^3 + y^3 + z^3 + w^3"},
      {"csm", "-e", "x^4 - y^4 + 2*y^2*z*w - z^2*w^2, x + 2*y + 3*z + w"},
      {"csm", "-e", "a*x^2 + b*y*z", "--variables", "a,b,x,y,z", "--grading", "P^1 x P^2"},
      {"chi", "--space", "torus", "-e", "(x + y + z + 1)*(x*y + y*z + z*x + 2*x*y*z) - x*y*z"},
      {"csm", "-e", "x^2 + y^2 + z^2 + w^2, x*y*z + w^3 + x^3"},
      {"csm", "-e", "a^2 + 2*b^2 + 3*c^2 + d^2 + e^2, a*(b^3 - c^3)"},
      {"csm", "-e", "a*b*c*d + a*b*c*e + a*b*d*e + a*c*d*e + b*c*d*e"},
      {"mather", cubic},
      {"multiplicity", cubic, "--point", "0,0,1"},
      {"ml-degree", curve},
      {"--help"}
    };
  }
}
