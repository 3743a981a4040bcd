package jog.core.host;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.text.RawBytes;

/** The folders in which programs are looked for. */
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
        // Shells pass over such an entry too.
      }
    }
    return folders;
  }

  /** As things were when the project was read. */
  public Optional<Path> find(String program) {
    boolean anywhere =
        program.indexOf('/') < 0
            && value.startsWith("/")
            && value.replace(":/", "").indexOf(':') < 0;
    return host.memo()
        .computeIfAbsent(
            "program " + program + "\0" + value + "\0" + (anywhere ? "" : host.directory()),
            () -> find(program, found -> true));
  }

  public Optional<Path> find(String program, Predicate<Path> wanted) {
    if (program.isEmpty() || program.indexOf('\0') >= 0 || RawBytes.occurIn(program)) {
      return Optional.empty();
    }
    boolean windows = host.os() == Os.WINDOWS;
    List<Path> folders =
        program.contains("/") || (windows && program.contains("\\"))
            ? List.of(host.directory())
            : folders();
    for (Path folder : folders) {
      for (String name : windows ? withEndings(program) : List.of(program)) {
        Path file = folder.resolve(name);
        if (host.isExecutable(file) && wanted.test(file)) {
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
   * Windows runs only files that end as {@code PATHEXT} says. npm puts a shell script with no
   * ending beside each.
   */
  private List<String> withEndings(String program) {
    List<String> endings =
        List.of(
            host.nonEmptyEnv("PATHEXT")
                .orElse(".COM;.EXE;.BAT;.CMD")
                .toLowerCase(Locale.ROOT)
                .split(";"));
    return program.matches(".*[\"<>|*?].*")
        ? List.of()
        : endings.stream().anyMatch(program.toLowerCase(Locale.ROOT)::endsWith)
            ? List.of(program)
            : endings.stream().map(ending -> program + ending).toList();
  }
}
