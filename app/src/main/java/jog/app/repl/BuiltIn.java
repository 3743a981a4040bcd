package jog.app.repl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.repl.toolbox.JwtCommand;
import jog.core.problem.RefusalException;

/**
 * The REPL's built-in commands. A new one must start with a colon, since a new bare name could
 * shadow someone's task.
 */
public enum BuiltIn {
  HELP("help [NAME]", "Show the built-ins, or one of them", 0, 1),
  RUN("run NAME [ARG…]", "Run a task, also by a prefix of its name", 1, 1),
  SHOW("show TASK [ARG…]", "Print what a task would do", 1, Integer.MAX_VALUE),
  MENU("menu [NAME]", "Pick from the menu, and come back", 0, Integer.MAX_VALUE),
  AGAIN("again", "Repeat this project's last task", 0, 0),
  DRY_RUN("dry-run [on|off]", "Print commands instead of running them", 0, 1),
  PASSTHRU("passthru COMMAND…", "Give a command to the shell, whatever its name", 0, 0),
  LIST(
      "list [projects|scripts|files|aliases|passthrus]",
      "List one of these; scripts by default",
      0,
      2),
  USE("use NAME|PATH|-", "Go to another project; `use -` goes back", 1, 1),
  CD("cd [PATH|@NAME|-]", "Change the folder; with no path, to the project's", 0, 1),
  PWD("pwd", "Print the folder; also `cwd`", 0, 0),
  INFO("info", "Describe the project", 0, 0),
  ALIAS(
      "alias [--project] [NAME[=TEXT]]",
      "Keep an alias, for all projects or this one; or show them",
      0,
      Integer.MAX_VALUE),
  UNALIAS("unalias NAME…", "Remove aliases", 1, Integer.MAX_VALUE),
  GET("get [NAME…]", "Print variables", 0, Integer.MAX_VALUE),
  SET("set [--global] NAME VALUE", "Set a variable for this session", 1, Integer.MAX_VALUE),
  UNSET("unset [--global] NAME", "Clear a variable for this session", 1, 2),
  WRITE(
      "write [--global] NAME [VALUE]",
      "Keep a variable; with no value, remove it",
      1,
      Integer.MAX_VALUE),
  FIND(
      ":find [FLAG…] NAME [FOLDER]",
      "Find upward, or --down or --both; --files, --folders, --first, --regex, --ignore REGEX",
      1,
      Integer.MAX_VALUE),
  HTTP(
      ":http [METHOD] URL [FLAG…]",
      "Send a request; -H HEADER, -d TEXT|@FILE|@-, -t TEMPLATE, --token, --info, --headers",
      1,
      Integer.MAX_VALUE),
  JWT(":jwt decode|sign|verify …", JwtCommand.USAGE, 1, Integer.MAX_VALUE),
  LICENSES(
      ":licenses [names] [FILTER…]", "List the licences in node_modules", 0, Integer.MAX_VALUE),
  HISTORY("history [N|list|clear]", "Show this project's last lines, or forget them", 0, 1),
  CLEAR("clear [screen|history]", "Clear the screen, or forget this project's lines", 0, 1),
  VERSION("version", "Print jog's version", 0, 1),
  EXIT("exit [STATUS]", "Leave; also `quit` and Ctrl-D", 0, 1);

  private static final Map<String, String> SYNONYMS = Map.of("cwd", "pwd", "quit", "exit");

  private final String usage;
  private final String description;
  private final int minArguments;
  private final int maxArguments;

  BuiltIn(String usage, String description, int minArguments, int maxArguments) {
    this.usage = usage;
    this.description = description;
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
  }

  /** Finds a built-in by name. Any name may be written with a colon; some have to be. */
  static Optional<BuiltIn> find(String word) {
    String prefix = word.startsWith(":") ? ":" : "";
    String bare = word.substring(prefix.length());
    String name = SYNONYMS.getOrDefault(bare, bare);
    return Stream.of(values())
        .filter(each -> each.commandName().equals(name) || each.commandName().equals(prefix + name))
        .findFirst();
  }

  static RefusalException unknownNameError(String word) {
    List<String> names = Stream.of(values()).map(each -> each.nameInStyleOf(word)).toList();
    return new RefusalException(new ReplProblem.UnknownBuiltIn(word, names));
  }

  /** The name that the user types, such as {@code cd} or {@code :http}. */
  public String commandName() {
    return usage.split(" ")[0];
  }

  /** The name, with a leading colon if the typed word has one. */
  String nameInStyleOf(String typed) {
    String name = commandName();
    return typed.startsWith(":") && !name.startsWith(":") ? ":" + name : name;
  }

  public String usage() {
    return usage;
  }

  public String description() {
    return description;
  }

  RefusalException usageError() {
    return new RefusalException(new ReplProblem.WrongUsage(this));
  }

  /** Returns the exit status. {@link Interpreter} handles RUN and PASSTHRU that have arguments. */
  int run(Session session, List<String> arguments) {
    if (arguments.size() < minArguments || arguments.size() > maxArguments) {
      throw usageError();
    }
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    return switch (this) {
      case HELP -> SessionBuiltIns.help(session, first);
      case RUN -> throw usageError();
      case SHOW -> TaskBuiltIns.show(session, arguments);
      case MENU -> TaskBuiltIns.menu(session, arguments);
      case AGAIN -> TaskBuiltIns.again(session);
      case DRY_RUN -> SessionBuiltIns.dryRun(session, first);
      case PASSTHRU -> ListBuiltIn.run(session, List.of("passthrus"));
      case LIST -> ListBuiltIn.run(session, arguments);
      case USE -> NavigationBuiltIns.use(session, first);
      case CD -> NavigationBuiltIns.cd(session, first);
      case PWD -> NavigationBuiltIns.pwd(session);
      case INFO -> NavigationBuiltIns.info(session);
      case ALIAS -> AliasBuiltIns.alias(session, arguments);
      case UNALIAS -> AliasBuiltIns.unalias(session, arguments);
      case GET -> VariableBuiltIns.get(session, arguments);
      case SET -> VariableBuiltIns.set(session, arguments);
      case UNSET -> VariableBuiltIns.unset(session, arguments);
      case WRITE -> VariableBuiltIns.write(session, arguments);
      case FIND -> FindBuiltIn.run(session, arguments);
      case HTTP -> ToolboxBuiltIns.http(session, arguments);
      case JWT -> ToolboxBuiltIns.jwt(session, arguments);
      case LICENSES -> ToolboxBuiltIns.licenses(session, arguments);
      case HISTORY -> SessionBuiltIns.history(session, first);
      case CLEAR -> SessionBuiltIns.clear(session, first);
      case VERSION -> SessionBuiltIns.version(session, first);
      case EXIT -> SessionBuiltIns.exit(session, first);
    };
  }
}
