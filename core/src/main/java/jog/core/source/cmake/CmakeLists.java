package jog.core.source.cmake;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;

/** What a folder's {@code CMakeLists.txt} declares, with the local files that it includes. */
final class CmakeLists {
  private static final int MAX_FILES = 100;
  private static final Pattern TARGET_NAME = Pattern.compile("[\\w.+-]+");
  private static final Pattern FOLDER_VARIABLE =
      Pattern.compile(
          "\\$\\{(CMAKE_CURRENT_LIST_DIR|(?:CMAKE|CMAKE_CURRENT|PROJECT)_SOURCE_DIR)}/");

  private final Host host;
  private final Path folder;
  private final Set<Path> files = new HashSet<>();
  private final Set<Path> subdirectories = new LinkedHashSet<>();
  private final List<CustomTarget> targets = new ArrayList<>();
  private final TestOptionFinder testOption = new TestOptionFinder();
  private boolean hasProject;
  private boolean hasMinimumVersion;
  private boolean checksIfTopLevel;
  private boolean enablesTesting;

  private CmakeLists(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
  }

  static CmakeLists read(Host host, Path folder) {
    CmakeLists lists = new CmakeLists(host, folder);
    lists.addCalls(
        CmakeParser.read(host, folder.resolve(CmakeReader.LISTS_NAME)), IfCondition.NONE);
    return lists;
  }

  /** Another folder's file; an empty one if it is missing or unreadable. */
  private CmakeLists readOther(Path otherFolder) {
    CmakeLists lists = new CmakeLists(host, otherFolder);
    lists.addFile(otherFolder.resolve(CmakeReader.LISTS_NAME), IfCondition.NONE);
    return lists;
  }

  private void addFile(Path file, IfCondition condition) {
    try {
      if (files.size() < MAX_FILES && host.isFile(file) && files.add(file)) {
        addCalls(CmakeParser.read(host, file), condition);
      }
    } catch (RefusalException ignored) {
      // CMake reports a file that it cannot read.
    }
  }

  private void addCalls(List<CmakeCommand> calls, IfCondition outerCondition) {
    Deque<IfCondition> conditions = new ArrayDeque<>();
    int functionDepth = 0;
    for (CmakeCommand call : calls) {
      switch (call.name()) {
        case "function", "macro" -> functionDepth++;
        case "endfunction", "endmacro" -> functionDepth--;
        case "if", "elseif" -> {
          if (call.name().equals("elseif")) {
            conditions.poll();
          }
          String condition = String.join(" ", call.arguments());
          conditions.push(IfCondition.of(call.arguments()));
          checksIfTopLevel |=
              condition.contains("IS_TOP_LEVEL")
                  || (condition.contains("CMAKE_SOURCE_DIR") && condition.contains("EQUAL"));
        }
        case "else" ->
            conditions.push(
                Objects.requireNonNullElse(conditions.poll(), IfCondition.NONE).negated());
        case "endif" -> conditions.poll();
        default -> {
          if (functionDepth <= 0) {
            addCall(call, Objects.requireNonNullElse(conditions.peek(), outerCondition));
          }
        }
      }
    }
  }

  private void addCall(CmakeCommand call, IfCondition condition) {
    String argument = call.firstArgument();
    enablesTesting |= call.enablesTesting();
    testOption.add(call, condition);
    switch (call.name()) {
      case "project" -> hasProject = true;
      case "cmake_minimum_required" -> hasMinimumVersion = true;
      case "add_subdirectory" -> resolve(call, argument).ifPresent(subdirectories::add);
      case "include" -> {
        // Projects keep their own modules in cmake/, by convention.
        resolve(call, argument.contains(".") ? argument : "cmake/" + argument + ".cmake")
            .ifPresent(file -> addFile(file, condition));
      }
      case "add_custom_target" -> {
        if (TARGET_NAME.matcher(argument).matches()) {
          targets.add(new CustomTarget(call, condition.shown()));
          Limits.checkCount(targets, "targets", call.location());
        }
      }
      default -> {}
    }
  }

  private Optional<Path> resolve(CmakeCommand call, String path) {
    Matcher variable = FOLDER_VARIABLE.matcher(path);
    boolean hasVariable = variable.lookingAt();
    String rest = path.substring(hasVariable ? variable.end() : 0);
    Path base =
        hasVariable && variable.group(1).contains("LIST")
            ? FilePaths.parent(call.location().file())
            : folder;
    try {
      return rest.contains("$") ? Optional.empty() : Optional.of(base.resolve(rest).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Whether a build starts here. Many parts of a larger build call {@code project()} too. */
  boolean isTopLevel() {
    if (!hasProject) {
      return false;
    } else if (checksIfTopLevel || host.isFile(folder.resolve(CmakeReader.PRESETS_NAME))) {
      return true;
    }
    for (Path child = folder;
        child.getParent() != null && !host.isRepositoryRoot(child);
        child = child.getParent()) {
      Path parent = FilePaths.parent(child);
      if (host.isFile(parent.resolve(CmakeReader.LISTS_NAME))) {
        boolean isAdded = readOther(parent).subdirectories.contains(folder);
        return !isAdded && (hasMinimumVersion || !child.equals(folder));
      }
    }
    return true;
  }

  /** Where ctest finds tests, relative to the build folder; empty if testing is never enabled. */
  Optional<String> testFolder() {
    if (enablesTesting) {
      return Optional.of("");
    }
    List<Path> withTests =
        subdirectories.stream()
            .filter(
                each ->
                    each.startsWith(folder)
                        && FilePaths.name(each).toLowerCase(Locale.ROOT).contains("test"))
            .limit(MAX_FILES)
            .filter(each -> readOther(each).enablesTesting)
            .toList();
    return withTests.size() == 1
        ? Optional.of(folder.relativize(withTests.get(0)).toString())
        : Optional.empty();
  }

  /** The option that turns the tests on, if they are off by default. */
  Optional<String> testOption() {
    return testOption.find();
  }

  List<CustomTarget> targets() {
    return targets;
  }
}
