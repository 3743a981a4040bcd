package jog.core.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Host} was asked while a plan was made. While every answer holds, so does the
 * plan.
 */
public final class Notes {
  /** For a host whose answers nobody will keep. */
  public static final Notes NONE = new Notes(null);

  private final @Nullable Map<String, String> environment;
  private final Map<Path, Host.Kind> kinds = new LinkedHashMap<>();
  private final Map<Path, Boolean> programs = new LinkedHashMap<>();
  private final Map<Path, Path> realPaths = new LinkedHashMap<>();
  private final Map<Path, FileTime> contents = new LinkedHashMap<>();
  private final Set<Path> owned = new LinkedHashSet<>();
  private final Map<String, Optional<String>> variables = new LinkedHashMap<>();
  private final Map<String, Boolean> presences = new LinkedHashMap<>();
  private boolean spoiled;

  /**
   * @param environment the caller's own, which is all that a guard can see
   */
  public Notes(@Nullable Map<String, String> environment) {
    this.environment = environment;
  }

  /** Whether every answer can be checked again, and may be written down. */
  public boolean isSound() {
    return environment != null && !spoiled;
  }

  public void spoil() {
    if (isSound()) {
      spoiled = true;
    }
  }

  void kind(Path path, Host.Kind kind) {
    note(kinds, path, kind);
  }

  void program(Path path, boolean executable) {
    note(programs, path, executable);
  }

  void realPath(Path path, Path real) {
    note(realPaths, path, real);
  }

  /** To be called before the file or folder is read, so that a change meanwhile fails the guard. */
  void content(Path path) {
    try {
      if (isSound() && path.toFile().exists()) {
        note(contents, path, Files.getLastModifiedTime(path));
      }
    } catch (IOException e) {
      spoil();
    }
  }

  void owned(Path path) {
    if (isSound()) {
      owned.add(path);
    }
  }

  void variable(String name) {
    if (environment != null && !name.isEmpty()) {
      note(variables, name, Optional.ofNullable(environment.get(name)));
    }
  }

  void presence(String name) {
    if (environment != null) {
      note(presences, name, !environment.getOrDefault(name, "").isEmpty());
    }
  }

  private <K, V> void note(Map<K, V> notes, K key, V answer) {
    if (isSound()) {
      V earlier = notes.put(key, answer);
      spoiled = earlier != null && !earlier.equals(answer);
    }
  }

  public Map<Path, Host.Kind> kinds() {
    return kinds;
  }

  public Map<Path, Boolean> programs() {
    return programs;
  }

  public Map<Path, Path> realPaths() {
    return realPaths;
  }

  public Map<Path, FileTime> contents() {
    return contents;
  }

  public Set<Path> owned() {
    return owned;
  }

  public Map<String, Optional<String>> variables() {
    return variables;
  }

  public Map<String, Boolean> presences() {
    return presences;
  }
}
