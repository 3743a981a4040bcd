package jog.core.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.report.calls.Call;
import jog.core.report.calls.Callee;
import jog.core.report.calls.Outline;
import jog.core.report.calls.Outlines;
import jog.core.task.Condition;
import jog.core.task.Delegation;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders commands with the tasks that they call below them. One instance serves one plan. */
final class CallTreeText {
  static final int MAX_DEPTH = 10;

  /** Of all the called tasks of a plan. */
  static final int MAX_LINES = 300;

  /** Of one called task's own text. */
  static final int MAX_BODY_LINES = 30;

  private static final Line PROMPT = Line.of("$ ", Style.SUCCESS);
  private static final Line BLANK = Line.of("  ");
  private static final Line BODY_MARGIN = Line.of("│ ", Style.DIM);

  private final Host host;
  private final Set<String> shown = new HashSet<>();

  /** The names of the tasks that lead to the one being rendered, by their keys. */
  private final Map<String, String> callers = new LinkedHashMap<>();

  private String tool = "";
  private int lineCount;

  CallTreeText(Host host) {
    this.host = host;
  }

  /** A process's command, and what it calls or what its tool will do. */
  List<Line> of(Step.Run run, Optional<Callee> origin) {
    callers.clear();
    origin.ifPresent(callee -> callers.put(callee.key(), callee.task().name()));
    tool = "";
    Map<Integer, List<Call>> calls =
        origin.map(Callee::project).map(project -> Outlines.callsIn(run, project)).orElse(Map.of());

    List<Line> lines = new ArrayList<>();
    int row = 0;
    for (String command : run.lines()) {
      Line start = PROMPT;
      int firstRow = row;
      for (Line line : rows(command, Outlines.isShellText(run.command()))) {
        lines.add(hanging(line, start, BLANK));
        lines.addAll(branches(calls.getOrDefault(row++, List.of())));
        start = BLANK;
      }
      row = firstRow + command.split("\n", -1).length;
    }
    run.delegation()
        .ifPresent(
            delegation -> {
              tool = delegation.tool();
              Outline outline = Outlines.ofDelegation(run, delegation, origin);
              lines.addAll(DelegationText.of(delegation, outline(outline, /* isCalled= */ false)));
            });
    return lines;
  }

  private List<Line> outline(Outline outline, boolean isCalled) {
    List<Line> lines = new ArrayList<>();
    List<String> parameters = outline.delegation().map(Delegation::parameters).orElse(List.of());
    if (!parameters.isEmpty()) {
      lines.add(Line.of("takes ", Style.DIM).add(String.join(", ", parameters)));
    }
    lines.addAll(branches(outline.before()));
    int rowCount = 0;
    int hiddenCount = 0;
    for (Outline.Command command : outline.commands()) {
      Line margin = isCalled ? BLANK : BODY_MARGIN;
      Line start = isCalled && command.isShell() ? PROMPT : margin;
      int row = 0;
      for (Line line : rows(command.text(), command.isShell() && rowCount < MAX_LINES)) {
        if (++rowCount > MAX_BODY_LINES && isCalled) {
          hiddenCount++;
          continue;
        }
        lineCount += isCalled ? 1 : 0;
        lines.add(hanging(line, start, margin));
        for (Line each : branches(command.calls().getOrDefault(row++, List.of()))) {
          lines.add(isCalled ? each : each.withPrefix(margin));
        }
        start = margin;
      }
    }
    if (hiddenCount > 0) {
      lines.add(
          Line.of(
              "… " + hiddenCount + (hiddenCount == 1 ? " more line" : " more lines"), Style.DIM));
    }
    lines.addAll(branches(outline.after()));
    return lines;
  }

  private static List<Line> rows(String text, boolean isShell) {
    return isShell ? ShellColours.of(text) : Line.split(text, Style.PLAIN);
  }

  /** An indented line of a script goes on below its own start. */
  private static Line hanging(Line line, Line start, Line margin) {
    String text = line.plain();
    int indent = text.length() - text.stripLeading().length();
    Line rest =
        indent == 0 ? line : line.slice(indent, text.length()).withPrefix(line.slice(0, indent));
    return rest.withPrefix(start, margin);
  }

  /** Prerequisites that are no tasks share a line, which needs no tree if it is the only one. */
  private List<Line> branches(List<Call> calls) {
    List<List<Line>> branches = new ArrayList<>();
    boolean hasTask = false;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      Callee callee = call.callee();
      if (callee == null) {
        StringJoiner labels = new StringJoiner(", ").add(call.label());
        while (i + 1 < calls.size()
            && calls.get(i + 1).callee() == null
            && calls.get(i + 1).relation() == call.relation()) {
          labels.add(calls.get(++i).label());
        }
        branches.add(List.of(Branches.title(call.relation(), labels.toString(), Style.PLAIN)));
        continue;
      }
      hasTask = true;
      if (lineCount >= MAX_LINES) {
        branches.add(List.of(Line.of("… " + (calls.size() - i) + " more; see --graph", Style.DIM)));
        break;
      }
      branches.add(branch(call, callee));
    }
    return hasTask ? Branches.of(branches) : branches.stream().flatMap(List::stream).toList();
  }

  private List<Line> branch(Call call, Callee callee) {
    lineCount++;
    Line title = Branches.title(call.relation(), call.label(), Style.ACCENT);
    String key = callee.key();
    if (callers.containsKey(key)) {
      return List.of(title.add(Branches.cycle(callers, key)));
    } else if (shown.contains(key + call.arguments())) {
      return List.of(title.add("  as above", Style.DIM));
    }
    title = title.add("  " + ProblemText.location(callee.task().location(), host), Style.DIM);
    if (callers.size() > MAX_DEPTH) {
      return List.of(title.add("  … see --graph", Style.DIM));
    }
    shown.add(key + call.arguments());
    Outline outline = Outlines.of(callee, call.arguments());
    String outerTool = tool;
    tool = outline.delegation().map(Delegation::tool).orElse("");
    String reason = outline.delegation().map(Delegation::reason).orElse("");
    if (!tool.isEmpty() && !(tool.equals(outerTool) && reason.isEmpty())) {
      title = title.add("  by " + tool + DelegationText.note(reason), Style.DIM);
    }
    List<Line> lines = new ArrayList<>(List.of(title));
    for (Condition condition : callee.task().flow().preconditions().conditions()) {
      lines.add(Line.of(condition.describe(), Style.WARNING));
    }
    callers.put(key, callee.task().name());
    List<Line> below = outline(outline, /* isCalled= */ true);
    callers.remove(key);
    tool = outerTool;
    lines.addAll(below);
    return lines;
  }
}
