package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.source.LoadOptions;
import jog.core.source.ProjectLoader;
import jog.core.store.SavedScripts;
import jog.core.store.Setting;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** cbf's command line. Where a flag's argument is left out, the user picks it from a menu. */
final class CbfDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "cbf",
          "-V --version",
          "-D --delete",
          "-A --delete-all",
          "-d --documented",
          "-R --dry-run",
          "-j --json",
          "-l --list",
          "-N --npm-alias",
          "-p --print",
          "-r --run",
          "-s --save FILE",
          "-S --shell",
          "-y --yes",
          "-h --help");

  /** The flags that mean the same to jog. */
  private static final List<String> SHARED_FLAGS = List.of("--documented", "--dry-run", "--yes");

  private static final List<String> SHELLS = List.of("bash", "zsh", "sh", "fish");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    ParsedFlags flags = FLAGS.parseInterspersed(arguments);
    List<String> savedTitles = List.copyOf(new SavedScripts(context.host()).all().keySet());
    if (flags.has("--help")) {
      return context.printUsage("[FLAG…] [NAME]", FLAGS);
    } else if (flags.has("--version")) {
      return context.printVersion();
    } else if (flags.has("--list")) {
      return context.jog("--saved");
    } else if (flags.has("--save")) {
      return jog(context, flags, List.of("--save", flags.value("--save").orElseThrow()));
    } else if (flags.has("--delete-all")) {
      return jog(context, flags, List.of("--delete-all"));
    } else if (flags.has("--delete") || flags.has("--print")) {
      String action = flags.has("--delete") ? "--delete" : "--print";
      return givenOrChosen(
          context,
          flags,
          "Which script?",
          savedTitles,
          title -> jog(context, flags, List.of(action, title)));
    } else if (flags.has("--run")) {
      return runFrom(SourceKind.SAVED, context, flags);
    } else if (flags.has("--shell")) {
      return givenOrChosen(
          context,
          flags,
          "Which shell?",
          installedShells(context.host()),
          shell -> context.jog("--setting", "shell=" + shell));
    } else if (flags.has("--npm-alias")) {
      return givenOrChosen(
          context,
          flags,
          "Which package manager?",
          Setting.PACKAGE_MANAGER.choices(),
          name -> context.jog("--setting", "package-manager=" + name));
    } else if (flags.has("--json")) {
      return jog(
          context,
          flags,
          List.of("--from", "npm", "--hide", String.join(",", flags.positionals())));
    }
    return runFrom(nearestSource(context.host()), context, flags);
  }

  private static Command runFrom(SourceKind source, DialectContext context, ParsedFlags flags) {
    List<String> arguments = new ArrayList<>(List.of("--from", source.key(), "--"));
    arguments.addAll(flags.positionals());
    return jog(context, flags, arguments);
  }

  /** Returns jog's command for these arguments, preceded by the shared flags that were given. */
  private static Command jog(DialectContext context, ParsedFlags flags, List<String> arguments) {
    return context.jog(
        Stream.concat(SHARED_FLAGS.stream().filter(flags::has), arguments.stream()).toList(),
        List.of());
  }

  /** Continues with the first positional argument, or else with the user's choice. */
  private static Command givenOrChosen(
      DialectContext context,
      ParsedFlags flags,
      String question,
      List<String> choices,
      Function<String, Command> next) {
    return flags.positionals().isEmpty()
        ? new ChooseCommand(context, question, choices, next)
        : next.apply(flags.positionals().get(0));
  }

  private static List<String> installedShells(Host host) {
    return SHELLS.stream().filter(shell -> SearchPath.of(host).find(shell).isPresent()).toList();
  }

  /** A cbf file takes precedence over package.json, and that over the saved scripts. */
  private static SourceKind nearestSource(Host host) {
    return ProjectLoader.load(host, LoadOptions.DEFAULT).tree().files().stream()
        .map(TaskFile::source)
        .filter(source -> source == SourceKind.JOG || source == SourceKind.NPM)
        .findFirst()
        .orElse(SourceKind.SAVED);
  }
}
