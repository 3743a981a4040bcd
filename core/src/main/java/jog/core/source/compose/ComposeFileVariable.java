package jog.core.source.compose;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.env.Assignment;
import jog.core.env.DotenvParser;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * The value of {@code COMPOSE_FILE}, from the environment or else from Compose's own {@code .env}.
 *
 * @param paths as written
 * @param dotenv the file that sets it, if the environment does not
 */
record ComposeFileVariable(List<String> paths, Optional<Location> dotenv) {
  static final String NAME = "COMPOSE_FILE";
  private static final String SEPARATOR = "COMPOSE_PATH_SEPARATOR";

  static Optional<ComposeFileVariable> in(Host host, Path folder, Predicate<String> present) {
    Optional<String> inherited = host.nonEmptyEnv(NAME);
    Map<String, Assignment> fromFiles = assignments(host, folder, present);
    Optional<Assignment> assigned = Optional.ofNullable(fromFiles.get(NAME));
    Optional<String> value = inherited.or(() -> assigned.map(Assignment::text));
    if (value.isEmpty() || value.get().isEmpty()) {
      return Optional.empty();
    }
    String separator =
        host.nonEmptyEnv(SEPARATOR)
            .or(() -> Optional.ofNullable(fromFiles.get(SEPARATOR)).map(Assignment::text))
            .filter(text -> !text.isEmpty())
            .orElse(host.os().pathSeparator());
    // `${A:-b}` holds a colon that separates nothing.
    List<String> paths =
        value.get().contains("$")
            ? List.of(value.get())
            : List.of(value.get().split(Pattern.quote(separator), -1));
    return Optional.of(
        new ComposeFileVariable(
            paths, inherited.isPresent() ? Optional.empty() : assigned.map(Assignment::location)));
  }

  /** Most projects' .env has nothing for Compose, and is then not parsed. */
  private static Map<String, Assignment> assignments(
      Host host, Path folder, Predicate<String> present) {
    Map<String, Assignment> byName = new HashMap<>();
    for (Path file : dotenvFiles(host, folder, present)) {
      String text = host.readStart(file, Limits.MAX_FILE_BYTES);
      if ((text.contains(NAME) || text.contains(SEPARATOR))
          && !host.isForeignInSharedFolder(file)) {
        try {
          DotenvParser.parse(host.readText(file), file, warning -> {})
              .forEach(assignment -> byName.put(assignment.name(), assignment));
        } catch (RefusalException unreadable) {
          // Compose reports that itself.
        }
      }
    }
    return byName;
  }

  private static List<Path> dotenvFiles(Host host, Path folder, Predicate<String> present) {
    Optional<String> named = host.nonEmptyEnv("COMPOSE_ENV_FILES");
    if (named.isPresent()) {
      return Stream.of(named.get().split(",")).map(path -> host.resolve(folder, path)).toList();
    }
    boolean isRead =
        present.test(".env")
            && host.nonEmptyEnv("COMPOSE_DISABLE_ENV_FILE")
                .filter(value -> List.of("1", "t", "true").contains(value.toLowerCase(Locale.ROOT)))
                .isEmpty();
    return isRead ? List.of(folder.resolve(".env")) : List.of();
  }
}
