package jog.core.host;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.text.RawBytes;

/** The folders in which programs are looked for. */
public record SearchPath(Host host, String value) {
  public static SearchPath of(Host host) {
    return new SearchPath(
        host,
        host.filled("PATH").orElse(host.os() == Os.WINDOWS ? "" : "/usr/local/bin:/usr/bin:/bin"));
  }

  public SearchPath behind(List<Path> folders) {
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

  public SearchPath before(Path folder) {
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

  public Optional<Path> find(String program) {
    return find(program, found -> true);
  }

  public Optional<Path> find(String program, Predicate<Path> wanted) {
    if (program.isEmpty() || program.indexOf('\0') >= 0 || RawBytes.within(program)) {
      return Optional.empty();
    }
    for (Path folder : program.contains("/") ? List.of(host.directory()) : folders()) {
      Path file = folder.resolve(program);
      if (host.isProgram(file) && wanted.test(file)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }
}
