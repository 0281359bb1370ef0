package org.certichern.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.certichern.testing.Outcome;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses what {@code mvn package} made as a user would, outside the checkout. */
class DistributionIT {
  private static final Path TARGET = Path.of(System.getProperty("certichern.target", "target"));
  private static final String VERSION = System.getProperty("certichern.version");
  private static final Path CUBIC = Path.of("examples/nodal-cubic.txt").toAbsolutePath();

  @TempDir static Path root;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws Exception {
    Path place = Files.createDirectory(root.resolve("programs"));
    Path archive = TARGET.resolve("certichern-" + VERSION + "-bin.tar.gz").toAbsolutePath();
    assertEquals(0, Outcome.of(place, "tar", "xzf", archive).code());
    home = place.resolve("certichern-" + VERSION);
    Path bin = Files.createDirectory(root.resolve("bin"));
    Files.createSymbolicLink(
        bin.resolve("certichern"), bin.relativize(home.resolve("bin/certichern")));
  }

  /** Runs a script in an empty folder, with a link to the launcher on the PATH. */
  private Outcome shell(String script) throws Exception {
    return Outcome.of(
        folder,
        "env",
        "PATH=" + root.resolve("bin") + ":" + System.getenv("PATH"),
        "XDG_CACHE_HOME=" + root.resolve("my cache"),
        "CUBIC=" + CUBIC,
        "PREFIX=" + home,
        "JAVA=" + Outcome.JAVA,
        "LC_ALL=C",
        "bash",
        "-c",
        script);
  }

  @Test
  void theLauncherProvesAndTheCheckerStandsAlone() throws Exception {
    Outcome run = shell("certichern csm - --json < \"$CUBIC\"");
    assertEquals(new Outcome(0, run.out(), ""), run);
    assertEquals("[0,3,1]", new ObjectMapper().readTree(run.out()).get("csm").toString());
    String check = "\"$JAVA\" -jar certichern-check.jar ";
    assertEquals(0, shell("cp \"$PREFIX\"/lib/*check.jar . && " + check + "certificates/*").code());
    assertEquals(1, shell("head -c 99 certificates/* > cut && " + check + "cut").code());
  }

  @Test
  void theCheckersJarHoldsNothingElse() throws Exception {
    String allowed = "(META-INF|org/certichern/check|com/fasterxml/jackson/core)/.*";
    try (ZipFile jar = new ZipFile(home.resolve("lib/certichern-check.jar").toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.endsWith("/") && !name.matches(allowed))
              .toList());
    }
  }

  @Test
  void theJarRunsByItself() throws Exception {
    Outcome run = shell("\"$JAVA\" -jar \"$PREFIX\"/lib/certichern.jar --version");
    assertEquals("certichern " + VERSION, run.out().strip());
  }

  @Test
  void aShortRunLoadsLittleAndFromTheArchive() throws Exception {
    shell("JAVA_OPTS='-Xlog:class+load:file=loaded -XX:+UseSerialGC' certichern csm \"$CUBIC\"");
    String loaded = Files.readString(folder.resolve("loaded"));
    assertTrue(loaded.contains("org.certichern.check.Checker source: shared objects file"));
    for (String unused :
        List.of("jackson.databind", "me.tongfei.progressbar.ProgressBar ", "VerifyCommand")) {
      assertFalse(loaded.contains(unused), unused);
    }
  }

  @Test
  void theJvmKeepsOffStandardOutput() throws Exception {
    Outcome run = shell("JAVA_OPTS=-Xmx1k certichern --version");
    assertEquals("", run.out());
    assertTrue(run.err().contains("heap"), run.err());
  }

  @Test
  void namesOutsideAsciiWorkInTheCLocale() throws Exception {
    Outcome run = shell("f=$'\\xc3\\xa9.txt'; cp \"$CUBIC\" \"$f\"; certichern csm \"$f\"");
    assertTrue(run.out().contains("certificates/é-"), run.toString());
  }

  @Test
  void aSignalEndsTheRunInOrder() throws Exception {
    // The JVM's log tells when the search has begun; on this input it would last very long.
    Outcome run =
        shell(
            """
            JAVA_OPTS=-Xlog:class+load:file=loaded certichern csm --method blowup \\
              -e '(a+b+c+d+e)^7+a^7+2*b^6*c+c^3*d^4+a*b*e^5' &
            until grep -qs reference.Blowup loaded; do kill -0 $! || break; sleep 0.1; done
            kill -TERM $!; wait $!
            """);
    assertEquals(4, run.code(), run.toString());
    assertTrue(run.err().contains("interrupted"), run.err());
  }

  @Test
  void theArchiveHasThePythonCheckerAndTheIntegrations() throws Exception {
    assertTrue(Files.exists(home.resolve("share/Macaulay2/Certichern.m2")));
    assertTrue(Files.exists(home.resolve("share/certichern/python/certichern/__init__.py")));
    Programs.require("python3");
    Outcome run =
        shell(
            "certichern csm \"$CUBIC\" --certificate c.json >/dev/null && python3 \"$PREFIX\"/share/certichern/python/certichern_check.py c.json");
    assertEquals(0, run.code(), run.toString());
  }

  @Test
  void theArchivesCorpusVerifiesAndItsClusterScriptsCanRun() throws Exception {
    Outcome run =
        shell(
            """
            cd "$PREFIX"/share/doc/certichern && test -x corpus/cluster/parallel.sh &&
              test -x corpus/cluster/slurm.sbatch && certichern corpus verify corpus/cones.jsonl
            """);
    assertEquals(0, run.code(), run.toString());
  }

  @Test
  void theArchivesManualHasNoDeadLink() throws Exception {
    Pattern link = Pattern.compile("\\]\\((?![a-z]+:)([^)#\\s]+)[^)\\s]*\\)");
    List<String> dead = new ArrayList<>();
    int links = 0;
    try (Stream<Path> files = Files.walk(home)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        // Brackets in code are no links.
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`|\n    [^\n]*", "");
        for (MatchResult found : link.matcher(prose).results().toList()) {
          links++;
          if (!Files.exists(page.resolveSibling(found.group(1)))) {
            dead.add(home.relativize(page) + ": " + found.group(1));
          }
        }
      }
    }
    assertEquals(List.of(), dead);
    assertTrue(links > 20, "only " + links + " links were found");
  }

  @Test
  void theArchiveHasAManPageAndCompletion() throws Exception {
    assertTrue(Files.readString(home.resolve("share/man/man1/certichern.1")).startsWith(".TH"));
    Outcome run =
        shell(
            """
            . "$PREFIX"/share/bash-completion/completions/certichern
            COMP_LINE='certichern csm --cro' COMP_WORDS=(certichern csm --cro) COMP_CWORD=2
            _complete_certichern; echo "${COMPREPLY[@]}"
            """);
    assertEquals("--cross-check", run.out().strip(), run.err());
  }
}
