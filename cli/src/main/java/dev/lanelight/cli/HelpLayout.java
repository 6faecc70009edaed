package dev.lanelight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Gives every command {@code --help} and {@code --version}, with its options under headings. */
final class HelpLayout {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 28;

  private static final int MAX_UNGROUPED = 8;

  private static final List<String> COMMON =
      List.of(
          "--output",
          "--size",
          "--view",
          "--up",
          "--turntable",
          "--studio",
          "--shadows",
          "--background",
          "--method",
          "--threads",
          "--json");
  private static final List<String> INPUTS = List.of("--confine", "--strict");
  private static final List<String> RUNNING =
      List.of("--backend", "--prepare", "--stats", "--quiet", "--help", "--version");

  private HelpLayout() {}

  /** Shows command lines under a command's description, where its first screen has them. */
  static void addExamples(CommandSpec spec, String... examples) {
    List<String> lines = new ArrayList<>(List.of(spec.usageMessage().description()));
    lines.addAll(List.of("", "Examples:"));
    for (String example : examples) {
      lines.add("  lanelight " + example);
    }
    lines.add("");
    spec.usageMessage().description(lines.toArray(new String[0]));
  }

  static void applyTo(CommandLine command, String version) {
    CommandSpec spec = command.getCommandSpec().version(version);
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
      spec.addOption(
          OptionSpec.builder("-V", "--version")
              .versionHelp(true)
              .description("Show the version.")
              .build());
    }
    spec.usageMessage().width(WIDTH).longOptionsMaxWidth(OPTION_WIDTH);
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false).showAtFileInUsageHelp(false);
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
    for (CommandLine subcommand : command.getSubcommands().values()) {
      applyTo(subcommand, version);
    }
  }

  /** A command's own options come first, with the common ones. The mixins are further groups. */
  private static String options(Help help) {
    CommandSpec spec = help.commandSpec();
    List<OptionSpec> left = new ArrayList<>(spec.options());
    left.removeIf(OptionSpec::hidden);
    if (left.size() <= MAX_UNGROUPED) {
      return help.optionListExcludingGroups(left);
    }
    List<OptionSpec> common = take(left, COMMON);
    List<OptionSpec> inputs = take(left, INPUTS);
    List<OptionSpec> running = take(left, RUNNING);
    StringBuilder groups = new StringBuilder();
    for (Map.Entry<String, CommandSpec> mixin : spec.mixins().entrySet()) {
      List<String> names =
          mixin.getValue().options().stream().map(OptionSpec::longestName).toList();
      groups.append(group(help, mixin.getKey(), take(left, names)));
    }
    left.addAll(common);
    return group(help, "Common options", left)
        + groups
        + group(help, "Untrusted inputs", inputs)
        + group(help, "Running", running);
  }

  /** Removes from a list the options that have these names, and returns them in that order. */
  private static List<OptionSpec> take(List<OptionSpec> options, List<String> names) {
    List<OptionSpec> taken = new ArrayList<>();
    for (String name : names) {
      options.stream().filter(option -> option.longestName().equals(name)).forEach(taken::add);
    }
    options.removeAll(taken);
    return taken;
  }

  private static String group(Help help, String heading, List<OptionSpec> options) {
    return options.isEmpty()
        ? ""
        : help.createHeading("%n" + heading + ":%n") + help.optionListExcludingGroups(options);
  }
}
