package dev.lanelight.cli;

import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.option.Option;
import dev.lanelight.job.option.SceneOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Declares the job module's options to picocli. */
final class OptionAdapter {
  private OptionAdapter() {}

  static void add(CommandSpec command, List<Option> options) {
    add(command, options, false);
  }

  /** A hidden option is accepted, but help does not show it. */
  static void add(CommandSpec command, List<Option> options, boolean hidden) {
    for (Option option : options) {
      OptionSpec.Builder spec =
          OptionSpec.builder(option.names().toArray(new String[0]))
              .description(option.description())
              .hidden(hidden)
              .negatable(option.negatable())
              .converters(text -> apply(option, text));
      if (option.isFlag()) {
        spec.type(Boolean.class);
      } else {
        spec.type(String.class).paramLabel(option.valueLabel());
      }
      if (!option.choices().isEmpty()) {
        spec.completionCandidates(option.choices());
      }
      command.addOption(spec.build());
    }
  }

  /** Adds the options of a command that renders. */
  static void add(
      CommandSpec command, InputOptions input, BackendOptions backend, SceneOptions scene) {
    add(command, input.options());
    // A command's own form of an option comes first: bench takes a list of thread counts.
    List<Option> running = new ArrayList<>(backend.options());
    running.removeIf(option -> command.optionsMap().containsKey(option.names().getFirst()));
    add(command, running);
    for (Map.Entry<String, List<Option>> group : scene.optionGroups().entrySet()) {
      addGroup(command, group.getKey(), group.getValue());
    }
  }

  /** Adds options as a mixin, which help shows under its name. */
  static void addGroup(CommandSpec command, String name, List<Option> options) {
    CommandSpec mixin = CommandSpec.create();
    add(mixin, options);
    command.addMixin(name, mixin);
  }

  /**
   * picocli converts each occurrence of an option once, and reports a failure with the option's
   * name.
   */
  private static Object apply(Option option, String text) {
    try {
      option.apply(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
    return option.isFlag() ? Boolean.valueOf(text) : text;
  }
}
