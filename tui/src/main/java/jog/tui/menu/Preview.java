package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.core.text.Style;

/** What the menu shows of the selected entry: a task's real plan, or what a submenu holds. */
final class Preview {
  private static final int MOST_ENTRIES = 200;

  private Preview() {}

  /** With the files' problems in full, for a page of its own. */
  static List<Line> whole(Menu menu) {
    Project project = menu.level().node().project();
    List<Line> lines = new ArrayList<>(ProblemText.of(project.problems(), project.host()));
    lines.addAll(of(menu, 0));
    return lines;
  }

  static List<Line> of(Menu menu, int width) {
    return menu.level()
        .current()
        .map(
            node ->
                node.task().isPresent() ? task(menu.model(), node, width) : submenu(node, width))
        .orElse(List.of());
  }

  private static List<Line> task(MenuModel model, MenuNode node, int width) {
    Host host = node.project().host();
    List<Line> lines = new ArrayList<>(PlanText.heading(node.task().orElseThrow(), host, width));
    lines.add(Line.EMPTY);
    try {
      lines.addAll(PlanText.of(model.preview(node), host));
    } catch (RefusalException refusal) {
      lines.addAll(ProblemText.of(refusal.problems(), host));
    }
    return lines;
  }

  private static List<Line> submenu(MenuNode node, int width) {
    List<Line> lines = new ArrayList<>(List.of(Line.of(node.name(), Style.BOLD)));
    if (node.isMember()) {
      lines.addAll(List.of(Line.of("A member of this workspace"), node.summary(false)));
      return lines;
    }
    String description = node.metadata().description().strip();
    if (!description.isEmpty() || !node.question().isEmpty()) {
      lines.addAll(Line.split(description.isEmpty() ? node.question() : description, Style.PLAIN));
    }
    lines.add(Line.EMPTY);
    List<MenuNode> children = node.children();
    children = children.subList(0, Math.min(children.size(), MOST_ENTRIES));
    int column =
        Math.min(
            24,
            children.stream().mapToInt(child -> Line.of(child.label()).width()).max().orElse(0));
    for (MenuNode child : children) {
      Line line =
          Line.of(child.label())
              .padded(column)
              .add("  ")
              .add(child.summary(false).plain(), Style.DIM);
      lines.add(width > 0 ? line.truncated(width) : line);
    }
    return lines;
  }
}
