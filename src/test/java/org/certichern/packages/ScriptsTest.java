package org.certichern.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.certichern.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher and the Slurm script against stand-ins for Java, Maven and the program. */
class ScriptsTest {
  /** A checkout whose "Maven" logs each build, and whose "Java" prints its last argument. */
  private static final String CHECKOUT =
      """
      mkdir -p bin src/main .mvn target/launcher && touch pom.xml && cp "$0" certichern
      cat > bin/java <<'END'
      #!/bin/bash
      echo "${@: -1}"
      END
      cat > bin/mvn <<'END'
      #!/bin/bash
      echo built >> builds; sleep "${BUILD_SECONDS:-0}"
      for word; do [[ $word != -Dcertichern.target=* ]] || target=${word#*=}; done
      mkdir "$target" && touch "$target/certichern.jar"
      END
      chmod +x bin/*; export JAVA_HOME=$PWD PATH=$PWD/bin:$PATH
      """;

  @TempDir Path folder;

  private Outcome inCheckout(String script) throws Exception {
    return Outcome.of(
        folder, "bash", "-c", CHECKOUT + script, Path.of("certichern").toAbsolutePath());
  }

  @Test
  void aStaleLockDelaysABuildBrieflyAndNotInSilence() throws Exception {
    // The lock names a living process, as it may after a restart.
    Outcome run = inCheckout("ln -s $$ target/launcher/lock; ./certichern started");
    assertEquals("started\n", run.out(), run.err());
    assertTrue(run.err().contains("waiting") && run.err().contains("launcher/lock"), run.err());
    assertFalse(Files.exists(folder.resolve("target/launcher/lock"), LinkOption.NOFOLLOW_LINKS));
  }

  @Test
  void nobodyWaitsForTheArchiveOfClassesAndAnOldLockGoes() throws Exception {
    Outcome run =
        inCheckout(
            """
            ./certichern one 2>/dev/null; cd target/launcher
            rm ./*.stamp; touch lock; ../../certichern two; ls | grep -c stamp
            touch -t 200001010000 lock; ../../certichern three; ls | grep -c stamp
            """);
    assertEquals(new Outcome(0, "one\ntwo\n0\nthree\n1\n", ""), run);
  }

  @Test
  void aSlowBuildKeepsItsLock() throws Exception {
    Outcome run =
        inCheckout("export BUILD_SECONDS=4; ./certichern a & ./certichern a; wait; cat builds");
    assertEquals("a\na\nbuilt\n", run.out(), run.err());
  }

  @Test
  void theSlurmScriptAddsItsOffsetToTheTask() throws Exception {
    String script = Path.of("corpus/cluster/slurm.sbatch").toAbsolutePath().toString();
    String task = "CERTICHERN=echo SLURM_ARRAY_TASK_ID=7 bash \"$0\" ";
    assertEquals(
        "corpus run a.jsonl --shard 1007/3000 --threads 1 --output out/shard-1007\n",
        Outcome.of(folder, "bash", "-c", task + "--offset 1000 3000 out a.jsonl", script).out());
    assertEquals(2, Outcome.of(folder, "bash", "-c", task + "--offset x 3 out", script).code());
  }
}
