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

  private HelpLayout() {}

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

  /** The mixins are the groups, and their names the headings. */
  private static String options(Help help) {
    List<OptionSpec> general = new ArrayList<>(help.commandSpec().options());
    StringBuilder groups = new StringBuilder();
    for (Map.Entry<String, CommandSpec> group : help.commandSpec().mixins().entrySet()) {
      List<OptionSpec> options = group.getValue().options();
      // picocli's own commands keep --help and --version in a mixin.
      if (group.getValue().findOption("--help") == null) {
        general.removeAll(options);
        groups.append(help.createHeading("%n" + group.getKey() + ":%n"));
        groups.append(help.optionListExcludingGroups(options));
      }
    }
    return help.optionListExcludingGroups(general) + groups;
  }
}
