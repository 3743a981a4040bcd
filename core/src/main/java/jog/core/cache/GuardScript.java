package jog.core.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import jog.core.host.AccessLog;
import jog.core.host.FilePaths;
import jog.core.shell.PosixQuoting;

/**
 * A host's notes as tests that a shell's built-ins can make. Each line returns if its test fails.
 */
final class GuardScript {
  /** A file that is this fresh may change again within one tick of its clock. */
  private static final Duration SETTLED = Duration.ofSeconds(2);

  /** Archives and package stores give every file one early date. */
  private static final Instant EARLIEST = Instant.ofEpochSecond(1_000_000_000);

  private final StringBuilder script = new StringBuilder();

  private GuardScript() {}

  /** Empty where something cannot be guarded. */
  static Optional<String> of(AccessLog accessLog, PlanCache cache) throws IOException {
    Instant latest = Instant.now().minus(SETTLED);
    for (FileTime time : accessLog.contents().values()) {
      if (time.toInstant().isAfter(latest) || time.toInstant().isBefore(EARLIEST)) {
        return Optional.empty();
      }
    }
    GuardScript guards = new GuardScript();
    if (!accessLog.isCacheable() || !guards.variables(accessLog)) {
      return Optional.empty();
    }
    for (Map.Entry<Path, FileTime> each : accessLog.contents().entrySet()) {
      String file = word(each.getKey());
      String stamp = word(cache.stamp(each.getValue()));
      guards.require(
          "[ -r "
              + file
              + " ] && [ -e "
              + stamp
              + " ] && ! [ "
              + file
              + " -nt "
              + stamp
              + " ] && ! [ "
              + file
              + " -ot "
              + stamp
              + " ]");
    }
    guards.paths(accessLog);
    return Optional.of(guards.script.toString());
  }

  private boolean variables(AccessLog accessLog) {
    accessLog
        .variables()
        .forEach(
            (name, value) ->
                require(
                    "[ \"${"
                        + name
                        + "+=$"
                        + name
                        + "}\" = "
                        + PosixQuoting.quote(value.isPresent() ? "=" + value.get() : "")
                        + " ]"));
    accessLog
        .presences()
        .forEach(
            (name, filled) -> require("[ " + (filled ? "-n" : "-z") + " \"${" + name + "-}\" ]"));
    return accessLog.variables().keySet().stream().allMatch(PosixQuoting::isExportable)
        && accessLog.presences().keySet().stream().allMatch(PosixQuoting::isExportable);
  }

  private void paths(AccessLog accessLog) {
    StringJoiner absent =
        new StringJoiner(
            " ",
            "for _jog_path in ",
            "; do if [ -e \"$_jog_path\" ] || [ -L \"$_jog_path\" ]; then return; fi; done\n");
    accessLog
        .kinds()
        .forEach(
            (path, kind) -> {
              switch (kind) {
                case ABSENT -> absent.add(word(path));
                case FILE -> require("[ -f " + word(path) + " ]");
                case FOLDER -> require("[ -d " + word(path) + " ]");
                // Nothing that depends on a pipe or a broken link is worth keeping.
                case DANGLING_LINK, OTHER -> require("false");
              }
            });
    script.append(absent);
    accessLog
        .programs()
        .forEach(
            (path, is) ->
                require(
                    (is ? "" : "! ")
                        + "{ [ -f "
                        + word(path)
                        + " ] && [ -x "
                        + word(path)
                        + " ]; }"));
    accessLog.owned().forEach(path -> require("[ -O " + word(path) + " ]"));
    Set<Path> plain = new LinkedHashSet<>();
    accessLog
        .realPaths()
        .forEach(
            (path, real) -> {
              require("[ " + word(path) + " -ef " + word(real) + " ]");
              plain.addAll(FilePaths.selfAndAncestors(real));
            });
    plain.forEach(path -> require("! [ -L " + word(path) + " ]"));
  }

  private void require(String test) {
    script.append(test).append(" || return\n");
  }

  private static String word(Path path) {
    return PosixQuoting.quoteIfNeeded(path.toString());
  }
}
