package org.certichern;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the arrows between packages. */
class ArchitectureTest {
  private static final String BASE = "org.certichern";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

  /** Each package may use only some of those before it, so there can be no cycle. */
  private static final Map<String, Set<String>> MAY_USE = new LinkedHashMap<>();

  static {
    allow("space");
    allow("algebra", "space");
    allow("check");
    allow("markup");
    allow("process", "algebra");
    allow("input", "process", "algebra");
    allow("groebner", "algebra");
    allow("degrees", "algebra", "groebner");
    allow("certificate", "algebra");
    allow("work", "algebra");
    allow("pieces", "algebra", "groebner", "certificate", "work");
    allow("prove", "pieces", "algebra", "space", "groebner", "degrees", "certificate", "work");
    allow("reference", "algebra", "space");
    allow("statement", "algebra", "check", "certificate");
    allow("run", MAY_USE.keySet().toArray(String[]::new));
    allow("root", MAY_USE.keySet().toArray(String[]::new));
    allow("peers", "root", "algebra", "space", "process");
    allow("validate", "input", "root", "algebra", "space", "peers");
    allow("corpus", "root", "markup", "algebra", "space", "peers", "process");
    allow("explain", "certificate", "check", "markup");
    allow("experiment", "markup", "algebra", "space", "groebner", "degrees");
    allow("cli", MAY_USE.keySet().toArray(String[]::new));
  }

  private static void allow(String user, String... used) {
    if (!MAY_USE.keySet().containsAll(List.of(used))) {
      throw new IllegalStateException(user + " may use a package that comes after it");
    }
    Set<String> all = new TreeSet<>(List.of(used));
    if (all.contains("algebra")) {
      // An ideal names its space.
      all.add("space");
    }
    MAY_USE.put(user, all);
  }

  private static String part(JavaClass type) {
    String rest = type.getPackageName().substring(BASE.length());
    return rest.isEmpty() ? "root" : rest.split("\\.", -1)[1];
  }

  @Test
  void packagesUseOnlyWhatTheyMay() {
    List<String> faults = new ArrayList<>();
    Set<String> seen = new TreeSet<>();
    for (JavaClass type : MAIN) {
      String user = part(type);
      seen.add(user);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(BASE)
            && !part(target).equals(user)
            && !MAY_USE.getOrDefault(user, Set.of()).contains(part(target))) {
          faults.add(dependency.getDescription());
        }
      }
    }
    assertEquals(List.of(), faults);
    assertEquals(new TreeSet<>(MAY_USE.keySet()), seen);
  }

  @Test
  void theCheckerNeedsOnlyItsOneLibrary() {
    classes()
        .that()
        .resideInAPackage(BASE + ".check..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            BASE + ".check..", "java..", "com.fasterxml.jackson.core..", "org.jspecify.annotations")
        .check(MAIN);
  }

  @Test
  void theCheckerDrawsNothingAtRandom() {
    noClasses()
        .that()
        .resideInAPackage(BASE + ".check..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*Random.*")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callMethod(BigInteger.class, "isProbablePrime", int.class)
        .check(MAIN);
  }

  @Test
  void onlyTheCommandLineUsesItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(BASE + ".cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(MAIN);
  }
}
