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
   * Refuses a command line that makes no sense.
   *
   * @param environment what a dialect adds to every process
   */
  public static Command parse(List<String> words, Host host, List<EnvVar> environment) {
    if (!words.isEmpty() && words.get(0).equals(CompleteCommand.FLAG)) {
      return new CompleteCommand.Candidates(words);
    }
    CommandLine line = new CommandLine(words);
    ColorMode color = line.color();
    Optional<Command> information = information(line, host);
    if (information.isPresent()) {
      return new ScopedCommand(ProjectLocator.at(host), color, false, information.get());
    }
    ProjectLocator locator = line.locator(host);
    return new ScopedCommand(
        locator,
        color,
        line.needsSupervisor(),
        new CommandParser(line, locator.host(), environment).command());
  }

  /** The commands that ignore the rest of the line. */
  private static Optional<Command> information(CommandLine line, Host host) {
    if (line.has(Flag.HELP)) {
      return Optional.of(PrintCommand.of(Help.lines()));
    } else if (line.has(Flag.VERSION)) {
      return Optional.of(PrintCommand.of(List.of(Line.of("jog " + host.installation().version()))));
    }
    return line.value(Flag.COMPLETION).map(CompleteCommand.Script::new);
  }

  private Command command() {
    List<Command> storeCommands = storeCommands();
    if (!storeCommands.isEmpty()) {
      return new SequenceCommand(storeCommands);
    } else if (line.has(Flag.DOCS)) {
      return new DocsCommand(
          line.words(), line.value(Flag.OUT), line.has(Flag.CHECK), line.runOptions());
    } else if (line.has(Flag.OUT)) {
      throw new RefusalException(
          "`--out` goes with `--docs`", "For how tasks' output is shown, use --output.");
    } else if (line.has(Flag.INIT)) {
      line.requireNoWords(Flag.INIT);
      return new InitCommand(line.has(Flag.DRY_RUN), line.has(Flag.QUIET));
    } else if (line.has(Flag.CHECK)) {
      line.requireNoWords(Flag.CHECK);
      return new CheckCommand(line.has(Flag.QUIET));
    } else if (line.has(Flag.AGAIN)) {
      line.requireNoWords(Flag.AGAIN);
      return new AgainCommand(line.flagsForRepeat());
    } else if (line.has(Flag.REPL) || line.has(Flag.COMMAND) || line.has(Flag.SCRIPT)) {
      return new ReplCommand(
          replInput(), planOptions(), line.runOptions(), line.has(Flag.DOCUMENTED));
    }
    return line.rangesOverMembers() ? memberCommand() : taskCommand();
  }

  private Command taskCommand() {
    List<String> words = line.words();
    if (line.has(Flag.SHOW_ENV)) {
      return new ShowEnvCommand(
          line.has(Flag.EXEC) ? List.of() : words, line.has(Flag.JSON), planOptions());
    } else if (line.has(Flag.EXEC)) {
      if (words.isEmpty()) {
        throw new RefusalException("`--exec` needs a program", "As in `jog -e eslint .`");
      }
      return new ExecCommand(words, planOptions(), line.runOptions());
    } else if (line.has(Flag.LIST) || line.has(Flag.JSON)) {
      List<String> cacheKey =
          line.has(Flag.LIST) && line.typed().size() == 1 ? line.typed() : List.of();
      return new ListCommand(
          words,
          line.has(Flag.JSON),
          line.has(Flag.DOCUMENTED) || line.has(Flag.DRY_RUN),
          cacheKey);
    } else if (words.isEmpty()) {
      return new MenuCommand(planOptions(), line.runOptions(), line.has(Flag.DOCUMENTED));
    } else if (line.namesSeveral()) {
      return new RunManyCommand(line.patterns(), planOptions(), line.runOptions());
    }
    return new RunCommand(
        words,
        line.has(Flag.IF_PRESENT),
        planOptions(),
        line.runOptions(),
        line.has(Flag.DOCUMENTED),
        line.typed());
  }

  private Command memberCommand() {
    if (line.words().isEmpty() || line.has(Flag.LIST) || line.has(Flag.JSON)) {
      return new ListMembersCommand(line.memberSelection(), line.has(Flag.JSON), taskCommand());
    }
    return new RunInMembersCommand(
        line.memberSelection(),
        line.patterns(),
        line.has(Flag.EXEC),
        line.memberWords(),
        planOptions(),
        line.runOptions());
  }

  private ReplCommand.Input replInput() {
    Optional<String> script = line.value(Flag.SCRIPT);
    if (script.isPresent()) {
      if (line.has(Flag.DRY_RUN)) {
        throw new RefusalException(
            "what a script does is computed when it runs", "Read the file instead.");
      }
      return new ReplCommand.Input.Script(script.get(), line.words());
    }
    line.requireNoWords(line.has(Flag.COMMAND) ? Flag.COMMAND : Flag.REPL);
    return line.has(Flag.COMMAND)
        ? new ReplCommand.Input.Text(String.join("\n", line.values(Flag.COMMAND)))
        : new ReplCommand.Input.StandardInput();
  }

  /** One for each use of a store flag, in the order of the help. */
  private List<Command> storeCommands() {
    List<Command> commands = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      if (flag.section() != Flag.Section.STORE || !line.has(flag)) {
        continue;
      }
      if (line.has(Flag.DRY_RUN)) {
        throw new RefusalException(flag.spelling() + " has no dry run", "");
      } else if (flag != Flag.ADD_PROJECT || line.words().size() > 1) {
        line.requireNoWords(flag);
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
          new StoreCommand.AddProject(value, line.words().isEmpty() ? "." : line.words().get(0));
      case REMOVE_PROJECT -> new StoreCommand.RemoveProject(value);
      case SETTINGS -> new StoreCommand.ListSettings();
      case SETTING -> {
        String[] pair = value.split("=", 2);
        if (pair.length < 2) {
          throw new RefusalException(
              "`--setting` takes KEY=VALUE", "`jog --settings` shows the keys.");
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
