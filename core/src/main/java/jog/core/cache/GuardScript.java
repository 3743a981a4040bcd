package jog.core.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.AccessLog;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;

/**
 * Writes an {@link AccessLog} as shell code that returns if anything in the log has changed. It
 * uses only built-ins, so that checking a cached plan starts no process.
 */
final class GuardScript {
  /** A younger file may change again within one tick of its file system's clock. */
  private static final Duration MIN_FILE_AGE = Duration.ofSeconds(2);

  /** Archives and package stores give every file the same early date, whatever its content. */
  private static final Instant MIN_FILE_TIME = Instant.ofEpochSecond(1_000_000_000);

  private static final String EXISTS = "[ -e \"$_jog_path\" ] || [ -L \"$_jog_path\" ]";

  private final AccessLog accessLog;
  private final Path directory;
  private final StringBuilder script = new StringBuilder();

  private GuardScript(AccessLog accessLog, Path directory) {
    this.accessLog = accessLog;
    this.directory = directory;
  }

  /**
   * Returns the code; empty if a shell could miss a change to something in the log.
   *
   * @param directory the folder that the code will run in
   */
  static Optional<String> of(AccessLog accessLog, PlanCache cache, Path directory)
      throws IOException {
    if (!accessLog.isCacheable()
        || !hasReliableTimes(accessLog)
        || !hasShellVariableNames(accessLog)) {
      return Optional.empty();
    }
    GuardScript guards = new GuardScript(accessLog, directory);
    guards.guardVariables();
    guards.guardModificationTimes(cache);
    guards.guardFileKinds();
    accessLog.spellings().forEach(guards::guardSpellings);
    guards.guardPermissions();
    guards.guardRealPaths();
    return Optional.of(guards.script.toString());
  }

  private static boolean hasReliableTimes(AccessLog accessLog) {
    Instant latest = Instant.now().minus(MIN_FILE_AGE);
    for (FileTime time : accessLog.timestamps().values()) {
      if (time.toInstant().isAfter(latest) || time.toInstant().isBefore(MIN_FILE_TIME)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasShellVariableNames(AccessLog accessLog) {
    return accessLog.variables().keySet().stream().allMatch(PosixQuoting::isExportable)
        && accessLog.variablePresence().keySet().stream().allMatch(PosixQuoting::isExportable);
  }

  private void guardVariables() {
    StringBuilder unset = new StringBuilder();
    for (Map.Entry<String, Optional<String>> entry : accessLog.variables().entrySet()) {
      if (entry.getValue().isPresent()) {
        guardValue(entry.getKey(), entry.getValue().get());
      } else {
        unset.append("${").append(entry.getKey()).append("+1}");
      }
    }
    require("[ -z \"" + unset + "\" ]");
    accessLog.variablePresence().forEach(this::guardPresence);
  }

  private void guardValue(String name, String value) {
    // The `=` tells an empty variable from one that is not set.
    String expected = "=" + value;
    require("[ \"${" + name + "+=$" + name + "}\" = " + PosixQuoting.quote(expected) + " ]");
  }

  private void guardPresence(String name, boolean isNonEmpty) {
    require("[ " + (isNonEmpty ? "-n" : "-z") + " \"${" + name + "-}\" ]");
  }

  /** A shell cannot read a file's time, but it can compare it with that of another file. */
  private void guardModificationTimes(PlanCache cache) throws IOException {
    for (Map.Entry<Path, FileTime> entry : accessLog.timestamps().entrySet()) {
      String file = quote(entry.getKey());
      String stamp = quote(cache.timestampFile(entry.getValue()));
      String bothExist = "[ -r " + file + " ] && [ -e " + stamp + " ]";
      String notNewer = "! [ " + file + " -nt " + stamp + " ]";
      String notOlder = "! [ " + file + " -ot " + stamp + " ]";
      require(bothExist + " && " + notNewer + " && " + notOlder);
    }
  }

  private void guardFileKinds() {
    List<String> absent = new ArrayList<>();
    for (Map.Entry<Path, Host.FileKind> entry : accessLog.kinds().entrySet()) {
      String path = quote(entry.getKey());
      switch (entry.getValue()) {
        case ABSENT -> absent.add(path);
        case FILE -> require("[ -f " + path + " ]");
        case FOLDER -> require("[ -d " + path + " ]");
        // A plan that depends on a pipe or a broken link is not worth caching.
        case DANGLING_LINK, OTHER -> require("false");
      }
    }
    accessLog.unlistedNames().forEach(path -> absent.add(exactCasePattern(path)));
    requireNone(absent, EXISTS);
  }

  /** Returns if the name is there in a case in which it was not before. */
  private void guardSpellings(Path path, List<Path> found) {
    Path folder = FilePaths.parent(path);
    StringBuilder pattern =
        new StringBuilder(folder.getParent() == null ? "" : quoteAbsolute(folder));
    pattern.append('/');
    for (char c : FilePaths.name(path).toCharArray()) {
      pattern.append(Character.isLetter(c) ? "[" + c + Character.toUpperCase(c) + "]" : c);
    }
    pattern.append(FilePaths.name(path).endsWith(".") ? "*" : "");
    StringBuilder isNew = new StringBuilder();
    found.forEach(known -> isNew.append("[ \"$_jog_path\" != " + quoteAbsolute(known) + " ] && "));
    requireNone(List.of(pattern.toString()), isNew + "{ " + EXISTS + "; }");
  }

  /**
   * A pattern is matched against the folder's listing, so {@code [m]akefile} does not find {@code
   * Makefile} on any disk. Without a match it stands for itself, which does not exist.
   */
  private static String exactCasePattern(Path path) {
    String text = path.toString();
    int start = text.length() - FilePaths.name(path).length();
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128 && Character.isLetter(c)) {
        String after = text.substring(i + 1);
        return PosixQuoting.quote(text.substring(0, i)) + "[" + c + "]" + PosixQuoting.quote(after);
      }
    }
    return quoteAbsolute(path);
  }

  private void guardPermissions() {
    List<String> others = new ArrayList<>();
    for (Map.Entry<Path, Boolean> entry : accessLog.executables().entrySet()) {
      String path = quote(entry.getKey());
      if (entry.getValue()) {
        require("[ -f " + path + " ] && [ -x " + path + " ]");
      } else {
        others.add(path);
      }
    }
    requireNone(others, "[ -f \"$_jog_path\" ] && [ -x \"$_jog_path\" ]");
    accessLog.ownerChecks().forEach(path -> require("[ -O " + quote(path) + " ]"));
  }

  /**
   * A path keeps its real path while both are the same file, and the real one has no link in it.
   */
  private void guardRealPaths() {
    Set<Path> nonLinks = new LinkedHashSet<>();
    for (Map.Entry<Path, Path> entry : accessLog.realPaths().entrySet()) {
      require(
          "[ " + quoteAbsolute(entry.getKey()) + " -ef " + quoteAbsolute(entry.getValue()) + " ]");
      nonLinks.addAll(FilePaths.selfAndAncestors(entry.getValue()));
    }
    requireNone(
        nonLinks.stream().map(GuardScript::quoteAbsolute).toList(), "[ -L \"$_jog_path\" ]");
  }

  private void require(String test) {
    script.append(test).append(" || return\n");
  }

  /** One loop, since a shell takes longer to parse a test than to run it. */
  private void requireNone(List<String> paths, String test) {
    if (!paths.isEmpty()) {
      script.append("for _jog_path in ").append(String.join(" ", paths));
      script.append("; do if ").append(test).append("; then return; fi; done\n");
    }
  }

  /** A short path is quicker both to parse and to look up. */
  private String quote(Path path) {
    return directory.equals(path.getParent())
        ? PosixQuoting.quoteIfNeeded("./" + FilePaths.name(path))
        : quoteAbsolute(path);
  }

  private static String quoteAbsolute(Path path) {
    return PosixQuoting.quoteIfNeeded(path.toString());
  }
}
