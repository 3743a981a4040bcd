package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.report.ProblemText;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.core.text.Style;

/** The preview of the selected row: a task's plan, or a submenu's entries. */
final class Preview {
  private static final int MAX_ENTRIES = 200;
  private static final int MAX_LABEL_WIDTH = 24;
  private static final int UNLIMITED_WIDTH = 0;

  private Preview() {}

  /** The problems of the project's files, followed by the preview with no line truncated. */
  static List<Line> fullScreen(Menu menu) {
    Project project = menu.level().node().project();
    List<Line> lines = new ArrayList<>(ProblemText.of(project.problems(), project.host()));
    lines.addAll(of(menu, UNLIMITED_WIDTH));
    return lines;
  }

  static List<Line> of(Menu menu, int width) {
    MenuNode node = menu.level().selectedNode().orElse(null);
    if (node == null) {
      return List.of();
    }
    return node.task().isPresent() ? ofTask(menu.model(), node, width) : ofSubmenu(node, width);
  }

  private static List<Line> ofTask(MenuModel model, MenuNode node, int width) {
    Host host = node.project().host();
    List<Line> lines = new ArrayList<>(PlanText.heading(node.task().orElseThrow(), host, width));
    lines.add(Line.EMPTY);
    lines.addAll(ofPlan(() -> model.preview(node.target(List.of())), host));
    return lines;
  }

  /** A plan, or why there is none. */
  static List<Line> ofPlan(Supplier<Plan> plan, Host host) {
    try {
      return PlanText.of(plan.get(), host);
    } catch (RefusalException refusal) {
      return ProblemText.of(refusal.problems(), host);
    }
  }

  private static List<Line> ofSubmenu(MenuNode node, int width) {
    List<Line> lines = new ArrayList<>(List.of(Line.of(node.name(), Style.BOLD)));
    if (node.isMember()) {
      lines.addAll(ProblemText.of(node.project().problems(), node.project().host()));
    }
    String description = node.metadata().description().strip();
    String introduction = description.isEmpty() ? node.message() : description;
    if (!introduction.isEmpty()) {
      lines.addAll(Line.split(introduction, Style.PLAIN));
    }
    lines.add(Line.EMPTY);
    List<MenuNode> children = node.children();
    children = children.subList(0, Math.min(children.size(), MAX_ENTRIES));
    int widest =
        children.stream().mapToInt(child -> Line.of(child.label()).width()).max().orElse(0);
    int labelWidth = Math.min(MAX_LABEL_WIDTH, widest);
    for (MenuNode child : children) {
      Line line =
          Line.of(child.label())
              .padded(labelWidth)
              .add("  ")
              .add(child.summary(/* showsCommands= */ false).plain(), Style.DIM);
      lines.add(width > UNLIMITED_WIDTH ? line.truncated(width) : line);
    }
    return lines;
  }
}
