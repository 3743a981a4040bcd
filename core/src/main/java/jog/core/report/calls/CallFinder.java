package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jog.core.problem.RefusalException;
import jog.core.source.Project;
import jog.core.task.SourceKind;

/** Finds the tasks that the commands of a shell script call. */
final class CallFinder {
  private static final Set<String> RUN_ALL =
      Set.of("run-s", "run-p", "npm-run-all", "npm-run-all2");

  private CallFinder() {}

  /**
   * Returns the calls by the script's line, from 0.
   *
   * @param variables the names of those that the script's task sets
   */
  static Map<Integer, List<Call>> in(
      Project project, String script, Path folder, Set<String> variables) {
    Map<Integer, List<Call>> calls = new TreeMap<>();
    for (Invocation invocation :
        InvocationScanner.scan(project.host(), script, folder, variables)) {
      try {
        List<Call> found = invocation.mayBeRedirected() ? List.of() : of(project, invocation);
        if (!found.isEmpty()) {
          calls.computeIfAbsent(invocation.row(), unused -> new ArrayList<>()).addAll(found);
        }
      } catch (RefusalException ignored) {
        // The call stays folded. The tool will say what is wrong with it.
      }
    }
    return calls;
  }

  private static List<Call> of(Project project, Invocation invocation) {
    if (RUN_ALL.contains(invocation.program())) {
      return RunAllCalls.of(project, invocation);
    }
    List<Word> words = invocation.words();
    return switch (invocation.program()) {
      case "npm", "pnpm", "yarn", "bun", "node" -> PackageScriptCalls.of(project, invocation);
      case "npx" ->
          !words.isEmpty() && (RUN_ALL.contains(words.get(0).text()) || words.get(0).is("nps"))
              ? of(project, invocation.from(0))
              : List.of();
      case "make", "gmake" -> new ToolCalls(project, invocation).ofMake();
      case "just" -> new ToolCalls(project, invocation).ofJust();
      case "task" -> new ToolCalls(project, invocation).ofTask();
      case "deno" -> new ToolCalls(project, invocation).ofDeno();
      case "composer" -> new ToolCalls(project, invocation).ofComposer();
      case "nps", "p-s" -> new ToolCalls(project, invocation).ofNps();
      case "jog" -> JogCalls.of(project, invocation);
      default -> invocation.program().contains("/") ? ofPath(project, invocation) : List.of();
    };
  }

  /** A script of a script folder, started from where its own task would start it. */
  private static List<Call> ofPath(Project project, Invocation invocation) {
    String path = invocation.program().replaceFirst("^\\./", "");
    if (!path.matches("[\\w-]+/[\\w.-]+")) {
      return List.of();
    }
    Path script = invocation.folder().resolve(path);
    if (!project.host().isExecutable(script)) {
      return List.of();
    }
    return ToolFile.filesOf(project, SourceKind.SCRIPTS).stream()
        .flatMap(file -> file.file().tasks().stream())
        .filter(task -> task.location().file().equals(script))
        .filter(task -> !task.recipe().delegation().orElseThrow().body().isEmpty())
        .map(task -> Call.to(new Callee(project, task)))
        .toList();
  }
}
