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
public final class AccessLog {
  /** For a host whose answers nobody will keep. */
  public static final AccessLog DISABLED = new AccessLog(null);

  private final @Nullable Map<String, String> environment;
  private final Map<Path, Host.FileKind> kinds = new LinkedHashMap<>();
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
  public AccessLog(@Nullable Map<String, String> environment) {
    this.environment = environment;
  }

  /** Whether every answer can be checked again, and may be written down. */
  public boolean isCacheable() {
    return environment != null && !spoiled;
  }

  public void markUncacheable() {
    if (isCacheable()) {
      spoiled = true;
    }
  }

  void kind(Path path, Host.FileKind kind) {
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
      if (isCacheable() && path.toFile().exists()) {
        note(contents, path, Files.getLastModifiedTime(path));
      }
    } catch (IOException e) {
      markUncacheable();
    }
  }

  void owned(Path path) {
    if (isCacheable()) {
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
    if (isCacheable()) {
      V earlier = notes.put(key, answer);
      spoiled = earlier != null && !earlier.equals(answer);
    }
  }

  public Map<Path, Host.FileKind> kinds() {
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
