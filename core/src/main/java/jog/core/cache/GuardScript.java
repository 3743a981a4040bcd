package jog.core.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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

  private final AccessLog accessLog;
  private final StringBuilder script = new StringBuilder();

  private GuardScript(AccessLog accessLog) {
    this.accessLog = accessLog;
  }

  /** Returns the code; empty if a shell could miss a change to something in the log. */
  static Optional<String> of(AccessLog accessLog, PlanCache cache) throws IOException {
    if (!accessLog.isCacheable()
        || !hasReliableTimes(accessLog)
        || !hasShellVariableNames(accessLog)) {
      return Optional.empty();
    }
    GuardScript guards = new GuardScript(accessLog);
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
    accessLog.variables().forEach(this::guardValue);
    accessLog.variablePresence().forEach(this::guardPresence);
  }

  private void guardValue(String name, Optional<String> value) {
    // The `=` tells an empty variable from one that is not set.
    String expected = value.isPresent() ? "=" + value.get() : "";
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
    StringJoiner absentLoop =
        new StringJoiner(
            " ",
            "for _jog_path in ",
            "; do if [ -e \"$_jog_path\" ] || [ -L \"$_jog_path\" ]; then return; fi; done\n");
    for (Map.Entry<Path, Host.FileKind> entry : accessLog.kinds().entrySet()) {
      String path = quote(entry.getKey());
      switch (entry.getValue()) {
        case ABSENT -> absentLoop.add(path);
        case FILE -> require("[ -f " + path + " ]");
        case FOLDER -> require("[ -d " + path + " ]");
        // A plan that depends on a pipe or a broken link is not worth caching.
        case DANGLING_LINK, OTHER -> require("false");
      }
    }
    accessLog.unlistedNames().forEach(path -> absentLoop.add(exactCasePattern(path)));
    script.append(absentLoop);
  }

  /** Returns if the name is there in a case in which it was not before. */
  private void guardSpellings(Path path, List<Path> found) {
    script.append("for _jog_path in ").append(quote(FilePaths.parent(path)));
    script.append(FilePaths.parent(path).getParent() == null ? "" : "/");
    for (char c : FilePaths.name(path).toCharArray()) {
      script.append(Character.isLetter(c) ? "[" + c + Character.toUpperCase(c) + "]" : c);
    }
    script.append(FilePaths.name(path).endsWith(".") ? "*; do " : "; do ");
    found.forEach(known -> script.append("[ \"$_jog_path\" = " + quote(known) + " ] || "));
    script.append("if [ -e \"$_jog_path\" ] || [ -L \"$_jog_path\" ]; then return; fi; done\n");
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
    return quote(path);
  }

  private void guardPermissions() {
    accessLog.executables().forEach(this::guardExecutable);
    accessLog.ownerChecks().forEach(path -> require("[ -O " + quote(path) + " ]"));
  }

  private void guardExecutable(Path path, boolean isExecutable) {
    String test = "{ [ -f " + quote(path) + " ] && [ -x " + quote(path) + " ]; }";
    require(isExecutable ? test : "! " + test);
  }

  /**
   * A path keeps its real path while both are the same file, and the real one has no link in it.
   */
  private void guardRealPaths() {
    Set<Path> nonLinks = new LinkedHashSet<>();
    for (Map.Entry<Path, Path> entry : accessLog.realPaths().entrySet()) {
      require("[ " + quote(entry.getKey()) + " -ef " + quote(entry.getValue()) + " ]");
      nonLinks.addAll(FilePaths.selfAndAncestors(entry.getValue()));
    }
    nonLinks.forEach(path -> require("! [ -L " + quote(path) + " ]"));
  }

  private void require(String test) {
    script.append(test).append(" || return\n");
  }

  private static String quote(Path path) {
    return PosixQuoting.quoteIfNeeded(path.toString());
  }
}
