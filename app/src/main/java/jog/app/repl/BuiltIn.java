package jog.app.repl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.JwtCommand;
import jog.app.repl.toolbox.LicenseReport;
import jog.app.repl.toolbox.ToolContext;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;

/**
 * The REPL's own commands. The bare names are final, since a new one would shadow someone's task.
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
  HISTORY("history [N|clear]", "Show this project's last lines, or forget them", 0, 1),
  CLEAR("clear", "Clear the screen", 0, 0),
  VERSION("version", "Print jog's version", 0, 1),
  EXIT("exit [STATUS]", "Leave; also `quit` and Ctrl-D", 0, 1);

  private static final Map<String, String> OTHER_NAMES = Map.of("cwd", "pwd", "quit", "exit");

  private final String usage;
  private final String description;
  private final int fewest;
  private final int most;

  BuiltIn(String usage, String description, int fewest, int most) {
    this.usage = usage;
    this.description = description;
    this.fewest = fewest;
    this.most = most;
  }

  /** Each answers to {@code :NAME}, and most to the bare name too. */
  static Optional<BuiltIn> find(String word) {
    boolean colon = word.startsWith(":");
    String bare = word.substring(colon ? 1 : 0);
    String name = OTHER_NAMES.getOrDefault(bare, bare);
    return Stream.of(values())
        .filter(
            each -> each.spelling().equals(name) || (colon && each.spelling().equals(":" + name)))
        .findFirst();
  }

  static RefusalException unknown(String word) {
    String prefix = word.startsWith(":") ? ":" : "";
    List<String> names =
        Stream.of(values())
            .map(
                each ->
                    each.spelling().startsWith(":") ? each.spelling() : prefix + each.spelling())
            .toList();
    return new RefusalException(
        "there is no built-in `" + word + "`", Suggestions.hint(word, names, "`help` shows them."));
  }

  public String spelling() {
    return usage.split(" ")[0];
  }

  public String usage() {
    return usage;
  }

  public String description() {
    return description;
  }

  private static ToolContext bench(Session session) {
    return new ToolContext(
        session.host(),
        session.app().console(),
        session.app().input().stream(),
        session.cancellation()::isCancelled);
  }

  public RefusalException usageError() {
    return new RefusalException("it is `" + usage + "`", description + ".");
  }

  int run(Session session, List<String> words) {
    if (words.size() < fewest || words.size() > most) {
      throw usageError();
    }
    String first = words.isEmpty() ? "" : words.get(0);
    return switch (this) {
      case HELP -> SessionBuiltIns.help(session, first);
      case RUN -> throw usageError();
      case SHOW -> TaskBuiltIns.show(session, words);
      case MENU -> TaskBuiltIns.menu(session, words);
      case AGAIN -> TaskBuiltIns.again(session);
      case DRY_RUN -> SessionBuiltIns.dryRun(session, first);
      case PASSTHRU -> NavigationBuiltIns.list(session, List.of("passthrus"));
      case LIST -> NavigationBuiltIns.list(session, words);
      case USE -> NavigationBuiltIns.use(session, first);
      case CD -> NavigationBuiltIns.cd(session, first);
      case PWD -> SessionBuiltIns.print(session, session.host().directory().toString());
      case INFO -> NavigationBuiltIns.info(session);
      case ALIAS -> VariableBuiltIns.alias(session, words);
      case UNALIAS -> VariableBuiltIns.unalias(session, words);
      case GET -> VariableBuiltIns.get(session, words);
      case SET, UNSET, WRITE -> VariableBuiltIns.assign(this, session, words);
      case FIND -> FindBuiltIn.run(session, words);
      case HTTP ->
          session.isDryRun()
              ? SessionBuiltIns.print(session, "a dry run sends no request")
              : HttpCommand.run(words, bench(session), session.project().config());
      case JWT -> JwtCommand.run(words, bench(session));
      case LICENSES ->
          SessionBuiltIns.print(
              session, LicenseReport.of(session.host(), session.host().directory(), words));
      case HISTORY -> SessionBuiltIns.history(session, first);
      case CLEAR -> SessionBuiltIns.clear(session);
      case VERSION ->
          SessionBuiltIns.print(
              session,
              (first.equals("short") ? "" : "jog ") + session.baseHost().installation().version());
      case EXIT -> SessionBuiltIns.exit(session, first);
    };
  }
}
