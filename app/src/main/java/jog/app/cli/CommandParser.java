package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.problem.RefusalException;
import jog.core.store.Setting;
import jog.core.task.EnvVar;
import jog.core.text.Line;
import jog.core.workflow.RunOptions;

/** Turns jog's own command line into a {@link Command}. It reads no task file. */
public final class CommandParser {
  private final CommandLine line;
  private final Host host;
  private final List<EnvVar> environment;

  private CommandParser(CommandLine line, Host host, List<EnvVar> environment) {
    this.line = line;
    this.host = host;
    this.environment = environment;
  }

  /**
   * Parses a command line, or refuses it if it is invalid.
   *
   * @param environment the variables that a dialect adds for every process
   */
  public static Command parse(List<String> arguments, Host host, List<EnvVar> environment) {
    if (!arguments.isEmpty() && arguments.get(0).equals(CompleteCommand.FLAG)) {
      return new CompleteCommand(arguments);
    }
    CommandLine line = new CommandLine(arguments);
    ColorMode color = line.color();
    Optional<Command> information = informationCommand(line, host);
    if (information.isPresent()) {
      return new ScopedCommand(
          ProjectLocator.at(host), color, /* needsSupervisor= */ false, information.get());
    }
    ProjectLocator locator = line.locator(host);
    return new ScopedCommand(
        locator,
        color,
        line.needsSupervisor(),
        new CommandParser(line, locator.host(), environment).command());
  }

  /** Returns the help, the version or a script for a shell. These ignore the rest of the line. */
  private static Optional<Command> informationCommand(CommandLine line, Host host) {
    if (line.has(Flag.HELP)) {
      return Optional.of(PrintCommand.of(Help.lines()));
    } else if (line.has(Flag.VERSION)) {
      return Optional.of(PrintCommand.of(List.of(Line.of("jog " + host.installation().version()))));
    }
    Flag script = line.has(Flag.WIDGET) ? Flag.WIDGET : Flag.COMPLETION;
    return line.value(script).map(shell -> new ShellScriptCommand(script, shell));
  }

  private Command command() {
    List<Command> storeCommands = storeCommands();
    line.refuseFlagsThatExcludeMembers();
    if (!storeCommands.isEmpty()) {
      return inMembersIfSelected(new SequenceCommand(storeCommands), Optional.empty());
    } else if (line.has(Flag.DOCS)) {
      Command docs =
          new DocsCommand(
              line.positionals(),
              line.value(Flag.OUT),
              line.has(Flag.CHECK),
              line.mode(),
              line.has(Flag.QUIET));
      return inMembersIfSelected(docs, Optional.of(Flag.DOCS));
    } else if (line.has(Flag.GRAPH)) {
      return inMembersIfSelected(new GraphCommand(line.positionals()), Optional.of(Flag.GRAPH));
    } else if (line.has(Flag.OUT)) {
      throw new RefusalException(new CliProblem.OutWithoutDocs());
    } else if (line.has(Flag.INIT)) {
      line.requireNoPositionals(Flag.INIT);
      return new InitCommand(line.has(Flag.DRY_RUN), line.has(Flag.QUIET));
    } else if (line.has(Flag.CHECK)) {
      line.requireNoPositionals(Flag.CHECK);
      return new CheckCommand(
          line.has(Flag.QUIET),
          line.selectsMembers() ? Optional.of(line.memberSelection()) : Optional.empty());
    } else if (line.has(Flag.EDIT)) {
      return inMembersIfSelected(
          new EditCommand(line.positionals(), line.runOptions()), Optional.of(Flag.EDIT));
    } else if (line.has(Flag.HISTORY)) {
      line.requireNoPositionals(Flag.HISTORY);
      return inMembersIfSelected(
          new HistoryCommand(line.runOptions(), line.has(Flag.LIST)), Optional.of(Flag.HISTORY));
    } else if (line.has(Flag.AGAIN)) {
      line.requireNoPositionals(Flag.AGAIN);
      return new AgainCommand(line.flagsForRepeat());
    } else if (line.hasAny(Flag.REPL, Flag.COMMAND, Flag.SCRIPT)) {
      return new ReplCommand(
          replInput(), planOptions(), line.runOptions(), line.has(Flag.DOCUMENTED));
    }
    return line.selectsMembers() ? memberCommand() : taskCommand();
  }

  private Command taskCommand() {
    // Refuses an invalid --output even for a command that ignores it.
    RunOptions runOptions = line.runOptions();
    List<String> positionals = line.positionals();
    if (line.has(Flag.SHOW_ENV)) {
      return new ShowEnvCommand(
          line.has(Flag.EXEC) ? List.of() : positionals, line.has(Flag.JSON), planOptions());
    } else if (line.has(Flag.EXEC)) {
      if (positionals.isEmpty()) {
        throw new RefusalException(new CliProblem.ExecWithoutProgram());
      }
      return new ExecCommand(positionals, planOptions(), runOptions);
    } else if (line.hasAny(Flag.LIST, Flag.JSON)) {
      List<String> cacheKey =
          line.has(Flag.LIST) && line.arguments().size() == 1 ? line.arguments() : List.of();
      return new ListCommand(
          positionals, line.has(Flag.JSON), line.hasAny(Flag.DOCUMENTED, Flag.DRY_RUN), cacheKey);
    } else if (positionals.isEmpty()) {
      return new MenuCommand(this::planOptions, runOptions, line.has(Flag.DOCUMENTED));
    } else if (line.namesSeveralTasks()) {
      return new RunManyCommand(line.patterns(), planOptions(), runOptions);
    }
    return new RunCommand(
        positionals,
        line.has(Flag.IF_PRESENT),
        planOptions(),
        runOptions,
        line.has(Flag.DOCUMENTED),
        line.arguments());
  }

  private Command inMembersIfSelected(Command command, Optional<Flag> takesOneMember) {
    return line.selectsMembers()
        ? new InMembersCommand(line.memberSelection(), command, takesOneMember)
        : command;
  }

  private Command memberCommand() {
    if (line.has(Flag.SHOW_ENV)) {
      return inMembersIfSelected(taskCommand(), Optional.of(Flag.SHOW_ENV));
    } else if (line.has(Flag.EXEC) && line.positionals().isEmpty()) {
      throw new RefusalException(new CliProblem.ExecWithoutProgram());
    } else if (line.positionals().isEmpty() || line.hasAny(Flag.LIST, Flag.JSON)) {
      return new ListMembersCommand(
          line.memberSelection(),
          line.positionals(),
          line.has(Flag.JSON),
          line.hasAny(Flag.DOCUMENTED, Flag.DRY_RUN),
          this::taskCommand);
    }
    return new RunInMembersCommand(
        line.memberSelection(),
        line.patterns(),
        line.has(Flag.EXEC),
        line.memberArguments(),
        planOptions(),
        line.runOptions());
  }

  private ReplCommand.Input replInput() {
    Optional<String> script = line.value(Flag.SCRIPT);
    if (script.isPresent()) {
      if (line.has(Flag.DRY_RUN)) {
        throw new RefusalException(new CliProblem.DryRunOfScript());
      }
      return new ReplCommand.Input.Script(script.get(), line.positionals());
    }
    line.requireNoPositionals(line.has(Flag.COMMAND) ? Flag.COMMAND : Flag.REPL);
    return line.has(Flag.COMMAND)
        ? new ReplCommand.Input.Text(String.join("\n", line.values(Flag.COMMAND)))
        : new ReplCommand.Input.StandardInput();
  }

  /** Returns a command for each use of a store flag, in the order of the help. */
  private List<Command> storeCommands() {
    List<Command> commands = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      if (flag.section() != Flag.Section.STORE || !line.has(flag)) {
        continue;
      }
      if (line.has(Flag.DRY_RUN)) {
        throw new RefusalException(new CliProblem.DryRunUnsupported(flag));
      } else if (flag != Flag.ADD_PROJECT || line.positionals().size() > 1) {
        line.requireNoPositionals(flag);
      }
      line.values(flag).forEach(value -> commands.add(storeCommand(flag, value)));
    }
    return commands;
  }

  private StoreCommand storeCommand(Flag flag, String value) {
    boolean assumeYes = line.has(Flag.YES);
    return switch (flag) {
      case TRUST, UNTRUST -> new StoreCommand.SetTrust(flag == Flag.TRUST, line.has(Flag.QUIET));
      case PROJECTS -> new StoreCommand.ListProjects();
      case ADD_PROJECT ->
          new StoreCommand.AddProject(
              value, line.positionals().isEmpty() ? "." : line.positionals().get(0));
      case REMOVE_PROJECT -> new StoreCommand.RemoveProject(value);
      case SETTINGS -> new StoreCommand.ListSettings();
      case SETTING -> {
        String[] pair = value.split("=", 2);
        if (pair.length < 2) {
          throw new RefusalException(new CliProblem.MalformedSetting());
        }
        yield new StoreCommand.ChangeSetting(Setting.fromKey(pair[0]), Optional.of(pair[1]));
      }
      case UNSET -> new StoreCommand.ChangeSetting(Setting.fromKey(value), Optional.empty());
      case SAVED -> new StoreCommand.ListSavedScripts();
      case PRINT -> new StoreCommand.PrintSavedScript(value);
      case SAVE ->
          new StoreCommand.SaveScript(host.resolve(value), assumeYes, line.has(Flag.QUIET));
      case DELETE -> new StoreCommand.DeleteSavedScripts(Optional.of(value), assumeYes);
      case DELETE_ALL -> new StoreCommand.DeleteSavedScripts(Optional.empty(), assumeYes);
      default -> throw new IllegalArgumentException("Not a store flag: " + flag);
    };
  }

  private PlanOptions planOptions() {
    return line.planOptions(host, environment);
  }
}
