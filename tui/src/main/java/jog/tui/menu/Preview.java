package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import jog.core.ask.Offer;
import jog.core.ask.Place;
import jog.core.describe.PlanText;
import jog.core.describe.ProblemText;
import jog.core.host.Host;
import jog.core.problem.Refusal;
import jog.core.source.Project;
import jog.core.text.Line;
import jog.core.text.Style;

/** What the menu shows of the selected entry: a task's real plan, or what a submenu holds. */
final class Preview {
  private static final int MOST_ENTRIES = 200;

  private Preview() {}

  /** With the files' problems in full, for a page of its own. */
  static List<Line> whole(Menu menu) {
    Project project = menu.level().place().project();
    List<Line> lines = new ArrayList<>(ProblemText.of(project.problems(), project.host()));
    lines.addAll(of(menu, 0));
    return lines;
  }

  static List<Line> of(Menu menu, int width) {
    return menu.level()
        .current()
        .map(
            place ->
                place.task().isPresent() ? task(menu.offer(), place, width) : submenu(place, width))
        .orElse(List.of());
  }

  private static List<Line> task(Offer offer, Place place, int width) {
    Host host = place.project().host();
    List<Line> lines = new ArrayList<>(PlanText.heading(place.task().orElseThrow(), host, width));
    lines.add(Line.EMPTY);
    try {
      lines.addAll(PlanText.of(offer.preview(place), host));
    } catch (Refusal refusal) {
      lines.addAll(ProblemText.of(refusal.problems(), host));
    }
    return lines;
  }

  private static List<Line> submenu(Place place, int width) {
    List<Line> lines = new ArrayList<>(List.of(Line.of(place.name(), Style.BOLD)));
    if (place.isMember()) {
      lines.addAll(List.of(Line.of("A member of this workspace"), place.summary(false)));
      return lines;
    }
    String description = place.about().description().strip();
    if (!description.isEmpty() || !place.question().isEmpty()) {
      lines.addAll(Line.each(description.isEmpty() ? place.question() : description, Style.PLAIN));
    }
    lines.add(Line.EMPTY);
    List<Place> children = place.children();
    children = children.subList(0, Math.min(children.size(), MOST_ENTRIES));
    int column =
        Math.min(
            24,
            children.stream().mapToInt(child -> Line.of(child.label()).width()).max().orElse(0));
    for (Place child : children) {
      Line line =
          Line.of(child.label())
              .padded(column)
              .add("  ")
              .add(child.summary(false).plain(), Style.DIM);
      lines.add(width > 0 ? line.cut(width) : line);
    }
    return lines;
  }
}
