package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.SequenceCommand;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.env.EnvFiles;
import jog.core.env.EnvRoot;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** The tools that load their own list of {@code .env} files, and then run a command. */
final class EnvLoaders {
  private EnvLoaders() {}

  static Command withEnv(List<String> words, DialectContext context) {
    FlagParser parser =
        new FlagParser(
            "with-env",
            "--env-file FILE",
            "--skip-production BOOLEAN",
            "--inherit-stdio BOOLEAN",
            "-h --help");
    ParsedFlags flags = parser.parse(words);
    Host host = context.host();
    if (flags.has("--help") || flags.words().isEmpty()) {
      Command usage = context.usage("[FLAG…] COMMAND [ARG…]", parser);
      return flags.has("--help")
          ? usage
          : new SequenceCommand(
              List.of(usage, context.printNotices(List.of(), DialectContext.FAILED)));
    } else if (host.nonEmptyEnv(EnvFiles.MODE_VARIABLE).orElse("").equals("production")
        && !flags.value("--skip-production").orElse("").equals("false")) {
      return context.exec(flags.words(), Map.of());
    }
    EnvRoot root = root(host, host.directory());
    List<String> names =
        flags.has("--env-file")
            ? flags.values("--env-file")
            : List.of(".env.default", ".env", ".env.local");
    return context.exec(
        flags.words(),
        new EnvFiles(host)
            .loadUnexpanded(
                names.stream()
                    .map(name -> host.resolve(root.folder(), name))
                    .filter(host::isFile)
                    .toList()));
  }

  static Command envtree(List<String> words, DialectContext context) {
    FlagParser parser =
        new FlagParser(
            "envtree",
            "-V --version",
            "-c --convention TYPE",
            "--node-env MODE",
            "-d --dir DIR",
            "--verbose",
            "-h --help");
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    ParsedFlags flags = parser.parse(words.subList(0, end), unused -> true);
    if (flags.has("--help") || flags.has("--version")) {
      return flags.has("--help")
          ? context.usage("[info] [FLAG…] [DIR] [-- COMMAND…]", parser)
          : context.version();
    } else if (!flags.value("--convention").orElse("nextjs").equals("nextjs")) {
      throw new RefusalException("the only convention is nextjs", "");
    }
    Host host = context.host();
    boolean info = flags.words().indexOf("info") == 0;
    Path folder =
        host.startedIn(
                host.resolve(
                    flags
                        .value("--dir")
                        .or(() -> flags.words().stream().skip(info ? 1 : 0).findFirst())
                        .orElse(".")))
            .directory();
    EnvRoot root = root(host, folder);
    EnvFiles loader = new EnvFiles(host);
    List<Path> files =
        loader.cascade(
            root.folder(),
            folder,
            flags
                .value("--node-env")
                .or(() -> host.nonEmptyEnv(EnvFiles.MODE_VARIABLE))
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
      return context.print(facts.stream());
    }

    Map<String, String> values = loader.loadUnexpanded(files);
    Command command =
        end + 1 < words.size()
            ? context.exec(words.subList(end + 1, words.size()), values)
            : context.print(
                values.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()));
    return flags.has("--verbose") ? context.afterNotices(facts, command) : command;
  }

  static Command nextenv(List<String> words, DialectContext context) {
    List<String> command = words.subList(words.indexOf("--") == 0 ? 1 : 0, words.size());
    if (command.isEmpty()) {
      return context.print(Stream.of("Usage: nextenv [--] COMMAND [ARG…]"));
    }
    Host host = context.host();
    String mode =
        host.nonEmptyEnv(EnvFiles.MODE_VARIABLE).orElse("").equals("test")
            ? "test"
            : command.contains("dev") ? "development" : "production";
    Stream<String> names =
        Stream.of(
            ".env." + mode + ".local",
            mode.equals("test") ? ".env.test" : ".env.local",
            ".env." + mode,
            ".env");
    return context.exec(
        command,
        new EnvFiles(host)
            .loadAsNextJs(names.distinct().map(host::resolve).filter(host::isFile).toList()));
  }

  private static EnvRoot root(Host host, Path folder) {
    EnvRoot root = EnvRoot.find(host, folder, folder);
    if (root.marker().isEmpty()) {
      throw new RefusalException("there is no lockfile or workspace marker here or above", "");
    }
    return root;
  }
}
