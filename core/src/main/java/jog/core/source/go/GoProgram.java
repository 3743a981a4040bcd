package jog.core.source.go;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * A main package.
 *
 * @param name the name of the binary that go builds from it
 * @param path its folder, as go takes it on a command line
 */
record GoProgram(String name, String path, Path source) {
  /** Enough for a licence and a package's documentation. */
  private static final int HEADER_BYTES = 256 << 10;

  /** The byte order mark, as {@link Host#readStart} decodes it. */
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  /**
   * Those of a module: in its root, in {@code cmd}, and in each folder of {@code cmd}.
   *
   * @param path the module's folder, as go takes it on a command line
   */
  static List<GoProgram> inModule(Host host, Path module, String path) {
    List<GoProgram> programs = new ArrayList<>();
    mainSource(host, module)
        .ifPresent(source -> programs.add(new GoProgram(binaryName(host, module), path, source)));
    Path commands = module.resolve("cmd");
    if (!host.isFolder(commands) || isModule(host, commands)) {
      return programs;
    }
    mainSource(host, commands)
        .ifPresent(source -> programs.add(new GoProgram("cmd", path + "/cmd", source)));
    for (Path folder : host.list(commands)) {
      String name = FilePaths.name(folder);
      boolean isIgnored = name.startsWith(".") || name.startsWith("_") || name.equals("testdata");
      if (!isIgnored && host.isFolder(folder) && !isModule(host, folder)) {
        mainSource(host, folder)
            .ifPresent(source -> programs.add(new GoProgram(name, path + "/cmd/" + name, source)));
      }
    }
    return programs;
  }

  static boolean isModule(Host host, Path folder) {
    return host.isFile(folder.resolve(GoReader.MODULE_FILE));
  }

  /** The last part of the module's path, before any major version. */
  private static String binaryName(Host host, Path module) {
    return GoDirectives.read(host, module.resolve(GoReader.MODULE_FILE), "module").stream()
        .map(value -> value.text().replaceFirst("/v\\d+$", ""))
        .map(path -> path.substring(path.lastIndexOf('/') + 1))
        .findFirst()
        .orElse(FilePaths.name(module));
  }

  /** All the files that are compiled have one package name, so the first of them decides. */
  private static Optional<Path> mainSource(Host host, Path folder) {
    GoBuildContext context = GoBuildContext.of(host);
    List<Path> files = new ArrayList<>(host.list(folder));
    files.sort(Comparator.comparing(file -> !file.endsWith("main.go")));
    for (Path file : files) {
      if (context.includesFile(FilePaths.name(file))) {
        Optional<String> name = packageName(host.readStart(file, HEADER_BYTES), context);
        if (name.isPresent()) {
          return name.get().equals("main") ? Optional.of(file) : Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** Empty if the file has no package clause, or a constraint leaves it out. */
  private static Optional<String> packageName(String text, GoBuildContext context) {
    Optional<Boolean> allowed = Optional.empty();
    boolean allowedByLegacy = true;
    boolean followsKeyword = false;
    int start = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    while (start < text.length()) {
      int end = start + 1;
      if (text.startsWith("//", start)) {
        end = indexAfter(text, "\n", start);
        String comment = text.substring(start + 2, end).strip();
        if (text.startsWith("//go:build ", start)) {
          allowed = Optional.of(context.satisfies(comment.substring("go:build".length())));
        } else if (comment.startsWith("+build ")) {
          allowedByLegacy &= context.satisfiesLegacy(comment.substring("+build".length()));
        }
      } else if (text.startsWith("/*", start)) {
        end = indexAfter(text, "*/", start + 2);
      } else if (!Character.isWhitespace(text.charAt(start))) {
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
          end++;
        }
        String word = text.substring(start, end);
        if (followsKeyword || !word.equals("package")) {
          return followsKeyword && allowed.orElse(allowedByLegacy)
              ? Optional.of(word)
              : Optional.empty();
        }
        followsKeyword = true;
      }
      start = end;
    }
    return Optional.empty();
  }

  private static int indexAfter(String text, String marker, int from) {
    int index = text.indexOf(marker, from);
    return index < 0 ? text.length() : index + marker.length();
  }
}
