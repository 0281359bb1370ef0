package org.certichern.cli.options;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Question;
import org.certichern.peers.PeerMethod;
import org.certichern.peers.PeerOptions;
import org.certichern.peers.Tool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which other tool is asked, for what and how. A picocli mixin of validate and corpus run. */
public final class PeerFlags {
  @Option(names = "--tool", paramLabel = "TOOL", description = "Ask macaulay2 or singular.")
  private @Nullable String tool;

  @Option(
      names = "--class",
      paramLabel = "C",
      description =
          "What to ask it for: csm (default), segre, chi, mather, or another command's name.")
  private @Nullable String invariant;

  @Option(
      names = {"--method", "--tool-method"},
      paramLabel = "M",
      description =
          "Its method: default; for Macaulay2 also direct-complete-int, pn-residual, cremona"
              + " or cremona-certify.")
  private @Nullable String method;

  @Option(
      names = {"--field", "--characteristic"},
      paramLabel = "F",
      description = "Its field: QQ or 0, or a prime. Default: 32749.")
  private @Nullable String field;

  /** Tells whether one of the flags that need a tool is given. */
  public boolean hasDetails() {
    return invariant != null || method != null || field != null;
  }

  public Optional<Tool> tool() {
    return checked(() -> Optional.ofNullable(tool).map(Tool::named));
  }

  /** Takes the name of a command, or the key of its first value. */
  public Invariant invariant() {
    String name = invariant == null ? "csm" : invariant.toLowerCase(Locale.ROOT).replace('_', '-');
    for (Question question : Question.values()) {
      for (Invariant given : question.invariants()) {
        boolean first = given == question.invariants().get(0);
        if ((first && name.equals(question.label()))
            || ((first || question == Question.MATHER)
                && name.equals(given.key().replace('_', '-')))) {
          return given;
        }
      }
    }
    throw new BadInputException(
        "--class "
            + invariant
            + ": use csm or segre, or chi, mather, ed-degree, multiplicity, obstruction or ml-degree");
  }

  /** Returns the method and the field, once the chosen tool is known to have them. */
  public PeerOptions options() {
    return checked(
        () -> {
          PeerOptions options = PeerOptions.DEFAULT;
          options = method == null ? options : options.withMethod(PeerMethod.named(method));
          options = field == null ? options : options.withField(field);
          tool().orElseThrow().require(options);
          return options;
        });
  }

  private static <T> T checked(Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
