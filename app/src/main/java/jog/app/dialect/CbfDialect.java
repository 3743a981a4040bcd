package jog.app.dialect;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.SearchPath;
import jog.core.source.LoadOptions;
import jog.core.source.ProjectLoader;
import jog.core.store.SavedScripts;
import jog.core.store.Setting;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** cbf. Where a flag's name is left out, it is picked from a menu. */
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

  @Override
  public Command parse(List<String> words, DialectContext context) {
    ParsedFlags flags = FLAGS.parse(words, unused -> true);
    List<String> named = flags.words();
    List<String> passed =
        Stream.of("--documented", "--dry-run", "--yes").filter(flags::has).toList();
    Function<List<String>, Command> jog =
        own -> context.jog(Stream.concat(passed.stream(), own.stream()).toList(), List.of());
    Set<String> saved = new SavedScripts(context.host()).all().keySet();
    String mode =
        Stream.of(
                "--help",
                "--version",
                "--list",
                "--save",
                "--delete-all",
                "--delete",
                "--print",
                "--run",
                "--shell",
                "--npm-alias",
                "--json")
            .filter(flags::has)
            .findFirst()
            .orElse("");
    return switch (mode) {
      case "--help" -> context.usage("[FLAG…] [NAME]", FLAGS);
      case "--version" -> context.version();
      case "--list" -> context.jog("--saved");
      case "--save" -> jog.apply(List.of("--save", flags.value("--save").orElseThrow()));
      case "--delete-all" -> jog.apply(List.of(mode));
      case "--delete", "--print" ->
          context.given(named, "Which script?", saved, name -> jog.apply(List.of(mode, name)));
      case "--run" ->
          jog.apply(Stream.concat(Stream.of("--from", "saved", "--"), named.stream()).toList());
      case "--shell" ->
          context.given(
              named,
              "Which shell?",
              installed(context, List.of("bash", "zsh", "sh", "fish")),
              shell -> context.jog("--setting", "shell=" + shell));
      case "--npm-alias" ->
          context.given(
              named,
              "Which package manager?",
              Setting.PACKAGE_MANAGER.choices(),
              name -> context.jog("--setting", "package-manager=" + name));
      case "--json" -> jog.apply(List.of("--from", "npm", "--hide", String.join(",", named)));
      default ->
          jog.apply(
              Stream.concat(Stream.of("--from", nearest(context).key(), "--"), named.stream())
                  .toList());
    };
  }

  private static List<String> installed(DialectContext context, List<String> programs) {
    return programs.stream()
        .filter(each -> SearchPath.of(context.host()).find(each).isPresent())
        .toList();
  }

  /** A cbf file before package.json, and that before the saved scripts. */
  private static SourceKind nearest(DialectContext context) {
    return ProjectLoader.load(context.host(), LoadOptions.DEFAULT).tree().files().stream()
        .map(TaskFile::source)
        .filter(source -> source == SourceKind.JOG || source == SourceKind.NPM)
        .findFirst()
        .orElse(SourceKind.SAVED);
  }
}
