package org.certichern.cli.options;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option that is added to a command by a call, and its value after parsing. The commands that
 * compute use these, since reading picocli's annotations would take a fifth of a short run.
 */
public final class Flag<T> {
  private final ArgSpec argument;

  Flag(ArgSpec argument) {
    this.argument = argument;
  }

  /** Adds an option that takes a value. */
  public static <T> Flag<T> of(
      CommandSpec command, String name, String label, Class<T> type, String description) {
    return of(command, OptionSpec.builder(name).paramLabel(label), type, description);
  }

  static <T> Flag<T> of(
      CommandSpec command, OptionSpec.Builder builder, Class<? super T> type, String description) {
    OptionSpec option = builder.type(type).description(description).build();
    command.addOption(option);
    return new Flag<>(option);
  }

  /** Adds an option that takes a text. */
  public static Flag<String> text(
      CommandSpec command, String name, String label, String description) {
    return of(command, name, label, String.class, description);
  }

  /** Adds an option that takes a text each time that it is given. */
  static Flag<List<String>> texts(
      CommandSpec command, String name, String label, String description) {
    OptionSpec.Builder builder =
        OptionSpec.builder(name).paramLabel(label).auxiliaryTypes(String.class);
    return of(command, builder, List.class, description);
  }

  /** Adds an option that takes no value. */
  public static Flag<Boolean> toggle(CommandSpec command, String name, String description) {
    return of(command, OptionSpec.builder(name).initialValue(false), boolean.class, description);
  }

  /** Returns the value, or null if none was given. */
  public @Nullable T get() {
    return argument.getValue();
  }

  public boolean isGiven() {
    return get() != null;
  }

  /** Returns the value of an option that {@link #isGiven}. */
  public T value() {
    return Objects.requireNonNull(get());
  }

  public T or(T otherwise) {
    T value = get();
    return value == null ? otherwise : value;
  }

  /** Tells whether a {@link #toggle} is on. */
  public boolean isOn() {
    return Boolean.TRUE.equals(get());
  }
}
