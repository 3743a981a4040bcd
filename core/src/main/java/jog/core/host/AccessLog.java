package jog.core.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records what a {@link Host} looked up while a plan was made. A cached plan is valid for as long
 * as every lookup would give the same result.
 */
public final class AccessLog {
  /** Records nothing, for a run whose plan will not be cached. */
  static AccessLog disabled() {
    return new AccessLog(null);
  }

  private final @Nullable Map<String, String> environment;
  private final Map<Path, Host.FileKind> kinds = new LinkedHashMap<>();
  private final Map<Path, Boolean> executables = new LinkedHashMap<>();
  private final Map<Path, Path> realPaths = new LinkedHashMap<>();
  private final Map<Path, FileTime> timestamps = new LinkedHashMap<>();
  private final Map<Path, List<Path>> spellings = new LinkedHashMap<>();
  private final Set<Path> ownerChecks = new LinkedHashSet<>();
  private final Map<String, Optional<String>> variables = new LinkedHashMap<>();
  private final Map<String, Boolean> variablePresence = new LinkedHashMap<>();
  private boolean uncacheable;

  /**
   * Creates an empty log.
   *
   * @param environment the variables that jog was started with, which are the only ones that a
   *     cached plan can check; null disables the log
   */
  public AccessLog(@Nullable Map<String, String> environment) {
    this.environment = environment;
  }

  /** Whether every lookup so far can be checked again and is safe to store. */
  public boolean isCacheable() {
    return environment != null && !uncacheable;
  }

  public void markUncacheable() {
    if (isCacheable()) {
      uncacheable = true;
    }
  }

  void recordKind(Path path, Host.FileKind kind) {
    store(kinds, path, kind);
  }

  void recordSpellings(Path path, List<Path> found) {
    store(spellings, path, found);
  }

  void recordExecutable(Path path, boolean executable) {
    store(executables, path, executable);
  }

  void recordRealPath(Path path, Path real) {
    store(realPaths, path, real);
  }

  /** Call this before reading, so that a change during the read invalidates the cached plan. */
  void recordTimestamp(Path path) {
    try {
      if (isCacheable() && path.toFile().exists()) {
        store(timestamps, path, Files.getLastModifiedTime(path));
      }
    } catch (IOException e) {
      markUncacheable();
    }
  }

  void recordOwnerCheck(Path path) {
    if (isCacheable()) {
      ownerChecks.add(path);
    }
  }

  void recordVariable(String name) {
    if (environment != null && !name.isEmpty()) {
      store(variables, name, Optional.ofNullable(environment.get(name)));
    }
  }

  void recordPresence(String name) {
    if (environment != null) {
      store(variablePresence, name, !environment.getOrDefault(name, "").isEmpty());
    }
  }

  /** No later check can match two different results for one key, so they prevent caching. */
  private <K, V> void store(Map<K, V> results, K key, V result) {
    if (isCacheable()) {
      V earlier = results.put(key, result);
      uncacheable = earlier != null && !earlier.equals(result);
    }
  }

  public Map<Path, Host.FileKind> kinds() {
    return Collections.unmodifiableMap(kinds);
  }

  /** The files that were found for each lower-case name that was looked for in any case. */
  public Map<Path, List<Path>> spellings() {
    return Collections.unmodifiableMap(spellings);
  }

  /** Whether each path was an executable file. */
  public Map<Path, Boolean> executables() {
    return Collections.unmodifiableMap(executables);
  }

  public Map<Path, Path> realPaths() {
    return Collections.unmodifiableMap(realPaths);
  }

  /** The modification time of each file that was read and each folder that was listed. */
  public Map<Path, FileTime> timestamps() {
    return Collections.unmodifiableMap(timestamps);
  }

  /** The files whose owner was checked. */
  public Set<Path> ownerChecks() {
    return Collections.unmodifiableSet(ownerChecks);
  }

  public Map<String, Optional<String>> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** Whether each variable was set and not empty, where its value was not read. */
  public Map<String, Boolean> variablePresence() {
    return Collections.unmodifiableMap(variablePresence);
  }
}
