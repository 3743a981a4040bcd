package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.SequenceCommand;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.source.Project;
import jog.core.task.Task;

/** {@code nps help}: describes one script, or all of them. */
record NpsHelp(DialectContext context, Project project, FlagParser parser) {
  Command command(ParsedFlags flags) {
    List<String> arguments = flags.positionals().stream().skip(1).toList();
    String style = style(arguments, flags);
    if (!arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
      Task task = new NpsScripts(project, Optional.empty()).find(arguments.get(0));
      return context.print(List.of(describe(task, style)));
    }
    List<String> lines =
        new ArrayList<>(List.of("Available scripts (camel or kebab case accepted)", ""));
    for (Task task : project.tasksInFileOrder(project.tree().root())) {
      lines.add(describe(task, style));
    }
    if (!style.equals("all")) {
      return context.print(lines);
    }
    Command usage =
        context.printUsage("[FLAG…] SCRIPT… | help [SCRIPT] | init | completion", parser);
    return new SequenceCommand(List.of(usage, context.print(lines)));
  }

  /** The style may also come as one argument, as in {@code p-s help "--help-style basic"}. */
  private static String style(List<String> arguments, ParsedFlags flags) {
    for (String argument : arguments) {
      if (argument.startsWith("--help-style ")) {
        return argument.split(" ", -1)[1];
      }
    }
    return flags.value("--help-style").orElse("all");
  }

  private static String describe(Task task, String style) {
    String commandLine = style.equals("basic") ? "" : task.commandLine();
    return Stream.of(NpsScripts.dottedName(task), task.metadata().description(), commandLine)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" - "));
  }
}
