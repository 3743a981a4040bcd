package jog.core.report.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Glob;
import jog.core.source.Project;
import jog.core.task.SourceKind;

/** The scripts that {@code npm-run-all}, {@code run-s} and {@code run-p} run. */
final class RunAllCalls {
  private static final Set<String> SWITCHES =
      Set.of(
          "--aggregate-output",
          "--continue-on-error",
          "--print-label",
          "--print-name",
          "--race",
          "--silent",
          "--color",
          "--no-color");

  private RunAllCalls() {}

  static List<Call> of(Project project, Invocation invocation) {
    ToolFile file = ToolFile.in(project, invocation.folder(), SourceKind.NPM).orElse(null);
    if (file == null) {
      return List.of();
    }
    boolean hasGroups = invocation.program().startsWith("npm-run-all");
    Call.Relation relation =
        invocation.program().equals("run-p") ? Call.Relation.PARALLEL : Call.Relation.CALLS;
    List<Call> calls = new ArrayList<>();
    // Within a group, a script runs again only if the same pattern is given again.
    Map<String, String> patternsByScript = new HashMap<>();
    Deque<Word> words = new ArrayDeque<>(invocation.words());
    while (!words.isEmpty() && !words.getFirst().is("--")) {
      Word word = words.removeFirst();
      String text = word.text();
      if (!word.isLiteral()) {
        return List.of();
      } else if (!word.isFlag()) {
        List<Call> matches = matches(file, text, relation);
        for (Call call : matches) {
          String first = patternsByScript.putIfAbsent(call.label() + " " + call.arguments(), text);
          if (first == null || first.equals(text)) {
            calls.addAll(PackageScriptCalls.withHooks(file, call, Optional.of("")));
          }
        }
      } else if (hasGroups && text.matches("--(parallel|serial|sequential)|-[clnr]*[ps][clnr]*")) {
        relation =
            text.matches("--parallel|-\\w*p\\w*") ? Call.Relation.PARALLEL : Call.Relation.CALLS;
        patternsByScript.clear();
      } else if (text.equals("--max-parallel")) {
        words.pollFirst();
      } else if (!SWITCHES.contains(text) && !text.matches("-[clnrs]+|--max-parallel=\\d+")) {
        return List.of();
      }
    }
    return calls;
  }

  /** A pattern may have arguments, which are npm's own unless they follow {@code --}. */
  private static List<Call> matches(ToolFile file, String written, Call.Relation relation) {
    String[] parts = written.strip().split("\\s+", 3);
    String pattern = parts[0];
    if ((parts.length > 1 && !parts[1].equals("--")) || pattern.matches("!.*|.*\\(.*")) {
      return List.of();
    }
    String arguments = parts.length > 2 ? parts[2] : "";
    List<Callee> scripts =
        Glob.isPattern(pattern)
            ? file.matching(pattern, ':')
            : file.find(pattern).stream().toList();
    return scripts.stream()
        .map(callee -> new Call(relation, callee.task().name(), callee, arguments))
        .toList();
  }
}
