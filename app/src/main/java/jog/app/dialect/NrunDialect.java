package jog.app.dialect;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.LicenseReport;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.store.Config;
import jog.core.task.ToolBehavior;

/** nrun's command line. As in Go, flags take one dash or two, and end at the first argument. */
final class NrunDialect implements Dialect {
  /** In the order of the help. Some are accepted only so that old command lines still work. */
  private static final List<String> FLAGS =
      List.of(
          "a",
          "l",
          "p PROJECT",
          "s",
          "h",
          "pl",
          "pa",
          "pr",
          "L",
          "V",
          "e",
          "ep",
          "x",
          "xl",
          "xm",
          "xp",
          "xs",
          "xa",
          "xr",
          "xat TOKEN",
          "T",
          "v",
          "i",
          "d",
          "path",
          "D",
          "ndv",
          "npo",
          "no",
          "sleep MS",
          "n",
          "t MS",
          "np",
          "fp",
          "w",
          "wt",
          "wi",
          "wh",
          "wnb",
          "who",
          "wa",
          "wm METHOD",
          "wf FORMAT",
          "jwt",
          "jwt-sign SECRET",
          "jwt-verify TOKEN",
          "jwt-validate TOKEN");

  private static final List<String> SHELLS = List.of("zsh", "bash", "sh");

  @Override
  public ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL.withPackageScripts(ToolBehavior.PackageScripts.PLAIN);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    Config config = new Config(context.host());
    FlagParser parser = parser(config);
    ParsedFlags flags = parser.parse(arguments);
    Supplier<Command> command = () -> command(NrunCall.of(flags, context, config), parser);
    if (!flags.has("-T") && !flags.has("-sleep")) {
      return command.get();
    }
    String delay = flags.value("-sleep").orElse("");
    return new NrunTimedCommand(
        delay.matches("\\d{1,9}") ? Long.parseLong(delay) : 0, flags.has("-T"), command);
  }

  private static FlagParser parser(Config config) {
    Stream<String> personalFlags =
        personalFlags(config).stream().map(Node.Field::key).filter(name -> name.matches("[\\w-]+"));
    return new FlagParser(
        "nrun",
        Stream.concat(FLAGS.stream(), personalFlags)
            .map(flag -> "--" + flag.split(" ")[0] + " -" + flag)
            .toArray(String[]::new));
  }

  /** Returns the flags that the user has defined, each with its shell lines. */
  private static Collection<Node.Field> personalFlags(Config config) {
    return config.legacy().nrun().get("personalflags").fields();
  }

  private static Command command(NrunCall call, FlagParser parser) {
    if (NrunToolCommand.JwtCall.isRequested(call.flags())) {
      return NrunToolCommand.JwtCall.of(call);
    }
    for (Node.Field personalFlag : personalFlags(call.config())) {
      if (call.flags().has("-" + personalFlag.key())) {
        return new NrunUserCommands(call).runPersonalFlag(personalFlag.value().texts());
      }
    }
    return commandForMode(call, parser);
  }

  private static Command commandForMode(NrunCall call, FlagParser parser) {
    DialectContext context = call.context();
    List<String> arguments = call.arguments();
    NrunFile file = new NrunFile(call);
    NrunUserCommands userCommands = new NrunUserCommands(call);
    NrunPackageScripts packageScripts = new NrunPackageScripts(call);
    return switch (NrunMode.of(call.flags())) {
      case HELP -> context.printUsage("[FLAG…] [SCRIPT [ARG…]]", parser);
      case VERSION -> context.printVersion();
      case INFO ->
          context.print(
              List.of("Current project path is " + call.inPackageFolder().host().directory()));
      case LIST_SHELLS -> context.print(installedShells(call.host()));
      case LICENSES ->
          context.print(
              LicenseReport.generate(
                  call.host(), call.inPackageFolder().host().directory(), arguments));
      case HTTP, HTTP_TEMPLATE -> new NrunToolCommand.HttpCall(call);
      case PROJECT_PATHS -> file.showProjectPaths();
      case LIST_PROJECTS -> file.listProjects();
      case LIST_USER_SCRIPTS -> file.listScripts();
      case SHOW_USER_SCRIPTS -> file.showScripts(arguments);
      case ADD_PROJECT -> file.addProject();
      case REMOVE_PROJECTS -> file.removeFrom(NrunFile.PROJECTS);
      case APPEND_TO_USER_SCRIPT -> file.appendToScript();
      case REMOVE_USER_SCRIPTS -> file.removeFrom(NrunFile.SCRIPTS);
      case EXEC -> userCommands.exec();
      case EXEC_IN_ALL_PROJECTS -> userCommands.execInAllProjects();
      case RUN_USER_SCRIPT -> userCommands.runScript();
      case RUN_USER_SCRIPTS_IN_PARALLEL -> userCommands.runScriptsInParallel();
      case RUN_USER_SCRIPT_IN_ALL_PROJECTS -> userCommands.runScriptInAllProjects();
      case RUN_ALIASES -> userCommands.runAliases();
      case LIST_VARIABLES -> packageScripts.listVariables();
      case LIST_PACKAGE_SCRIPTS -> packageScripts.list();
      case SHOW_PACKAGE_SCRIPTS -> packageScripts.show();
      case RUN_PACKAGE_SCRIPT -> packageScripts.run();
    };
  }

  private static List<String> installedShells(Host host) {
    return SHELLS.stream()
        .flatMap(shell -> SearchPath.of(host).find(shell).stream())
        .map(Path::toString)
        .toList();
  }
}
