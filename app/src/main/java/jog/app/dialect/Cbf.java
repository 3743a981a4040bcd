package jog.app.dialect;

import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.SearchPath;
import jog.core.source.Discovery;
import jog.core.source.Scope;
import jog.core.store.SavedScripts;
import jog.core.store.Setting;
import jog.core.task.Source;
import jog.core.task.TaskFile;

/** cbf. Where a flag's name is left out, it is picked from a menu. */
final class Cbf implements Dialect {
  private static final Grammar FLAGS =
      new Grammar(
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
  public int run(List<String> words, Stand stand) {
    Given given = FLAGS.parse(words, unused -> true);
    List<String> named = given.words();
    List<String> passed =
        Stream.of("--documented", "--dry-run", "--yes").filter(given::has).toList();
    ToIntFunction<List<String>> jog =
        own -> stand.jog(Stream.concat(passed.stream(), own.stream()).toList(), List.of());
    Set<String> saved = new SavedScripts(stand.host()).all().keySet();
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
            .filter(given::has)
            .findFirst()
            .orElse("");
    return switch (mode) {
      case "--help" -> stand.usage("[FLAG…] [NAME]", FLAGS);
      case "--version" -> stand.version();
      case "--list" -> stand.jog("--saved");
      case "--save" -> jog.applyAsInt(List.of("--save", given.value("--save").orElseThrow()));
      case "--delete-all" -> jog.applyAsInt(List.of(mode));
      case "--delete", "--print" ->
          stand.given(named, "Which script?", saved, name -> jog.applyAsInt(List.of(mode, name)));
      case "--run" ->
          jog.applyAsInt(
              Stream.concat(Stream.of("--from", "saved", "--"), named.stream()).toList());
      case "--shell" ->
          stand.given(
              named,
              "Which shell?",
              installed(stand, List.of("bash", "zsh", "sh", "fish")),
              shell -> stand.jog("--setting", "shell=" + shell));
      case "--npm-alias" ->
          stand.given(
              named,
              "Which package manager?",
              Setting.PACKAGE_MANAGER.choices(),
              name -> stand.jog("--setting", "package-manager=" + name));
      case "--json" -> jog.applyAsInt(List.of("--from", "npm", "--hide", String.join(",", named)));
      default ->
          jog.applyAsInt(
              Stream.concat(Stream.of("--from", nearest(stand).key(), "--"), named.stream())
                  .toList());
    };
  }

  private static List<String> installed(Stand stand, List<String> programs) {
    return programs.stream()
        .filter(each -> SearchPath.of(stand.host()).find(each).isPresent())
        .toList();
  }

  /** A cbf file before package.json, and that before the saved scripts. */
  private static Source nearest(Stand stand) {
    return Discovery.load(stand.host(), Scope.ALL).tree().files().stream()
        .map(TaskFile::source)
        .filter(source -> source == Source.JOG || source == Source.NPM)
        .findFirst()
        .orElse(Source.SAVED);
  }
}
