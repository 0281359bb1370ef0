package org.certichern.promise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against the first release still compiles, links and finds its flags. */
class SurfaceTest {
  private static final Pattern OUR_TYPE =
      Pattern.compile("org\\.certichern(\\.[a-z]\\w*)*\\.[A-Z]\\w*");

  private static List<String> released() throws IOException {
    return Files.readAllLines(ReleasedRunsTest.RELEASED.resolve("surface.txt"));
  }

  @Test
  void everyReleasedSignatureCommandAndFlagIsStillThere() throws Exception {
    List<String> gone = new ArrayList<>(released());
    assertTrue(gone.size() > 400);
    gone.removeAll(Surface.lines());
    assertEquals(List.of(), gone);
  }

  @Test
  void nothingNewMustBeImplementedOrGiven() throws Exception {
    Set<String> added = Surface.lines();
    added.removeAll(Set.copyOf(released()));
    added.removeIf(line -> !line.contains(" abstract ") && !line.startsWith("required: "));
    // A new command may require what it likes.
    List<String> commands = released();
    added.removeIf(
        line ->
            line.startsWith("required: ")
                && !commands.contains(line.replaceAll("required: | --.*", "")));
    assertEquals(Set.of(), added);
  }

  @Test
  void theRootPackageIsPublicAndNoPromisedSignatureHasAnInternalType() throws Exception {
    Set<String> lines = new TreeSet<>();
    Set<String> promised = new TreeSet<>(Surface.TYPES);
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/certichern"))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.java"))
          .forEach(name -> promised.add("org.certichern." + name.replace(".java", "")));
    }
    for (String name : promised) {
      assertTrue(Modifier.isPublic(Class.forName(name).getModifiers()), name);
      Surface.addType(Class.forName(name), lines);
    }
    lines.removeIf(
        line -> OUR_TYPE.matcher(line).results().allMatch(type -> promised.contains(type.group())));
    assertEquals(Set.of(), lines);
  }
}
