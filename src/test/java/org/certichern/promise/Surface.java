package org.certichern.promise;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what a program can depend on, a line each: signatures, commands and flags. It uses only
 * reflection, so that it can also list a release.
 */
public final class Surface {
  /** The promised top-level types. */
  static final List<String> TYPES =
      Stream.of(
              "BadInputException",
              "Certichern",
              "CertichernException",
              "DegreeOracle",
              "Hints",
              "Invariant",
              "Method",
              "NoAnswerException",
              "Options",
              "Problem",
              "RejectedException",
              "Result",
              "Status",
              "check.Checker",
              "check.Limits",
              "check.Verdict")
          .map(name -> "org.certichern." + name)
          .toList();

  /** The public members whose Javadoc says "not promised". */
  private static final Set<String> NOT_PROMISED = Set.of("Problem.statement", "Problem.stated");

  private Surface() {}

  /** Prints the surface of the program on the class path. */
  public static void main(String[] args) throws ReflectiveOperationException {
    lines().forEach(System.out::println);
  }

  static SortedSet<String> lines() throws ReflectiveOperationException {
    SortedSet<String> lines = new TreeSet<>();
    for (String name : TYPES) {
      addType(Class.forName(name), lines);
    }
    Method tree =
        Class.forName("org.certichern.cli.Commands").getDeclaredMethod("tree", String.class);
    tree.setAccessible(true);
    addCommand(((CommandLine) tree.invoke(null, "")).getCommandSpec(), lines);
    return lines;
  }

  static void addType(Class<?> type, Set<String> lines) {
    String name = type.getName();
    lines.add((type.isInterface() ? "interface " : type.isRecord() ? "record " : "class ") + name);
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      lines.add(name + " extends " + parent.getName());
    }
    Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
    for (int k = 0; k < constants.length; k++) {
      lines.add(name + " constant " + k + " is " + ((Enum<?>) constants[k]).name());
    }
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers()) && !field.isEnumConstant()) {
        lines.add(field.toGenericString());
      }
    }
    for (Executable member :
        Stream.<Executable>concat(
                Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .toList()) {
      if (Modifier.isPublic(member.getModifiers())
          && !member.isSynthetic()
          && !NOT_PROMISED.contains(type.getSimpleName() + "." + member.getName())
          && !member.getName().matches("equals|hashCode|toString")) {
        lines.add(member.toGenericString().replace(" final ", " "));
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (Modifier.isPublic(nested.getModifiers())) {
        addType(nested, lines);
      }
    }
  }

  private static void addCommand(CommandSpec command, Set<String> lines) {
    lines.add(command.qualifiedName());
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        lines.add(
            command.qualifiedName() + " " + flag + (option.arity().max() == 0 ? "" : " VALUE"));
      }
      if (option.required()) {
        lines.add("required: " + command.qualifiedName() + " " + option.longestName());
      }
    }
    command.subcommands().values().forEach(sub -> addCommand(sub.getCommandSpec(), lines));
  }
}
