package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.problem.Refusal;

/** The tools that load their own list of {@code .env} files, and then run a command. */
final class EnvLoaders {
  private EnvLoaders() {}

  static int withEnv(List<String> words, Stand stand) {
    Grammar grammar =
        new Grammar(
            "with-env",
            "--env-file FILE",
            "--skip-production BOOLEAN",
            "--inherit-stdio BOOLEAN",
            "-h --help");
    Given given = grammar.parse(words);
    Host host = stand.host();
    if (given.has("--help") || given.words().isEmpty()) {
      stand.usage("[FLAG…] COMMAND [ARG…]", grammar);
      return given.has("--help") ? 0 : Stand.FAILED;
    } else if (host.filled(EnvFiles.MODE).orElse("").equals("production")
        && !given.value("--skip-production").orElse("").equals("false")) {
      return stand.exec(given.words(), Map.of());
    }
    EnvRoot root = root(host, host.directory());
    List<String> names =
        given.has("--env-file")
            ? given.values("--env-file")
            : List.of(".env.default", ".env", ".env.local");
    return stand.exec(
        given.words(),
        new EnvFiles(host)
            .unexpanded(
                names.stream()
                    .map(name -> host.resolve(root.folder(), name))
                    .filter(host::isFile)
                    .toList()));
  }

  static int envtree(List<String> words, Stand stand) {
    Grammar grammar =
        new Grammar(
            "envtree",
            "-V --version",
            "-c --convention TYPE",
            "--node-env MODE",
            "-d --dir DIR",
            "--verbose",
            "-h --help");
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    Given given = grammar.parse(words.subList(0, end), unused -> true);
    if (given.has("--help") || given.has("--version")) {
      return given.has("--help")
          ? stand.usage("[info] [FLAG…] [DIR] [-- COMMAND…]", grammar)
          : stand.version();
    } else if (!given.value("--convention").orElse("nextjs").equals("nextjs")) {
      throw new Refusal("the only convention is nextjs", "");
    }
    Host host = stand.host();
    boolean info = given.words().indexOf("info") == 0;
    Path folder =
        host.in(
                host.resolve(
                    given
                        .value("--dir")
                        .or(() -> given.words().stream().skip(info ? 1 : 0).findFirst())
                        .orElse(".")))
            .directory();
    EnvRoot root = root(host, folder);
    EnvFiles loader = new EnvFiles(host);
    List<Path> files =
        loader.cascade(
            root.folder(),
            folder,
            given
                .value("--node-env")
                .or(() -> host.filled(EnvFiles.MODE))
                .orElse(EnvFiles.DEFAULT_MODE));
    List<String> facts =
        Stream.concat(
                Stream.of(
                    "Workspace root: " + root.folder(),
                    "Detection method: "
                        + (root.isByLockfile() ? "lockfile" : "workspace-indicators")
                        + " ("
                        + root.marker()
                        + ")"),
                files.stream().map(file -> "File: " + file))
            .toList();
    if (info) {
      return stand.print(facts.stream());
    }
    facts.forEach(fact -> stand.desk().remark(fact, !given.has("--verbose")));
    Map<String, String> values = loader.unexpanded(files);
    return end + 1 < words.size()
        ? stand.exec(words.subList(end + 1, words.size()), values)
        : stand.print(
            values.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()));
  }

  static int nextenv(List<String> words, Stand stand) {
    List<String> command = words.subList(words.indexOf("--") == 0 ? 1 : 0, words.size());
    if (command.isEmpty()) {
      return stand.print(Stream.of("Usage: nextenv [--] COMMAND [ARG…]"));
    }
    Host host = stand.host();
    String mode =
        host.filled(EnvFiles.MODE).orElse("").equals("test")
            ? "test"
            : command.contains("dev") ? "development" : "production";
    Stream<String> names =
        Stream.of(
            ".env." + mode + ".local",
            mode.equals("test") ? ".env.test" : ".env.local",
            ".env." + mode,
            ".env");
    return stand.exec(
        command,
        new EnvFiles(host)
            .asNextDoes(names.distinct().map(host::resolve).filter(host::isFile).toList()));
  }

  private static EnvRoot root(Host host, Path folder) {
    EnvRoot root = EnvRoot.find(host, folder, folder);
    if (root.marker().isEmpty()) {
      throw new Refusal("there is no lockfile or workspace marker here or above", "");
    }
    return root;
  }
}
