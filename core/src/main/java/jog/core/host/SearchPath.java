package jog.core.host;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.text.RawBytes;

/** A value of {@code PATH}, and the search for programs in it. */
public record SearchPath(Host host, String value) {
  public static SearchPath of(Host host) {
    return new SearchPath(
        host,
        host.nonEmptyEnv("PATH")
            .orElse(host.os() == Os.WINDOWS ? "" : "/usr/local/bin:/usr/bin:/bin"));
  }

  public SearchPath prepend(List<Path> folders) {
    String separator = host.os().pathSeparator();
    StringBuilder joined = new StringBuilder();
    for (Path folder : folders) {
      // A folder with the separator in its name would become two other folders.
      if (!folder.toString().contains(separator)) {
        joined.append(folder).append(separator);
      }
    }
    return new SearchPath(host, joined + value);
  }

  public SearchPath append(Path folder) {
    return new SearchPath(host, value + host.os().pathSeparator() + folder);
  }

  public List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    for (String folder : value.split(host.os().pathSeparator())) {
      try {
        folders.add(host.directory().resolve(folder));
      } catch (InvalidPathException ignored) {
        // Shells skip such an entry too.
      }
    }
    return folders;
  }

  /** Finds a program. The result is memoized until the project is loaded again. */
  public Optional<Path> find(String program) {
    String directory = dependsOnDirectory(program) ? host.directory().toString() : "";
    String key = "program " + program + "\0" + value + "\0" + directory;
    return host.memo().computeIfAbsent(key, () -> find(program, found -> true));
  }

  private boolean dependsOnDirectory(String program) {
    boolean allEntriesAbsolute = value.startsWith("/") && value.replace(":/", "").indexOf(':') < 0;
    return program.contains("/") || !allEntriesAbsolute;
  }

  /** Finds the first program of this name that the filter accepts. */
  public Optional<Path> find(String program, Predicate<Path> filter) {
    if (program.isEmpty() || program.indexOf('\0') >= 0 || RawBytes.containsRaw(program)) {
      return Optional.empty();
    }
    boolean windows = host.os() == Os.WINDOWS;
    boolean isPath = program.contains("/") || (windows && program.contains("\\"));
    List<Path> folders = isPath ? List.of(host.directory()) : folders();
    List<String> names = windows ? windowsFileNames(program) : List.of(program);
    for (Path folder : folders) {
      for (String name : names) {
        Path file = folder.resolve(name);
        if (host.isExecutable(file) && filter.test(file)) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  public boolean isBatchFile(String program) {
    return find(program)
        .filter(file -> FilePaths.name(file).matches("(?i).*\\.(cmd|bat)"))
        .isPresent();
  }

  /**
   * Windows runs only files with an extension from {@code PATHEXT}. The bare name must not match,
   * because npm puts a shell script of that name beside each batch file.
   */
  private List<String> windowsFileNames(String program) {
    if (program.matches(".*[\"<>|*?].*")) {
      return List.of();
    }
    String pathExt = host.nonEmptyEnv("PATHEXT").orElse(".COM;.EXE;.BAT;.CMD");
    List<String> extensions = List.of(pathExt.toLowerCase(Locale.ROOT).split(";"));
    if (extensions.stream().anyMatch(program.toLowerCase(Locale.ROOT)::endsWith)) {
      return List.of(program);
    }
    return extensions.stream().map(extension -> program + extension).toList();
  }
}
