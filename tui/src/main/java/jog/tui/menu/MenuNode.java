package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.TaskListing;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.text.Line;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * Something that a menu shows: an entry, or a workspace's member, whose tasks are read when it is
 * opened.
 */
public final class MenuNode {
  private final Project project;
  private final Optional<Member> member;

  /** Null for a member itself. */
  private final @Nullable TaskNode node;

  private final List<Member> members;

  private MenuNode(
      Project project, Optional<Member> member, @Nullable TaskNode node, List<Member> members) {
    this.project = project;
    this.member = member;
    this.node = node;
    this.members = members;
  }

  public static MenuNode root(Project project) {
    List<Member> members;
    try {
      members = MemberGraph.ofWorkspaceRoot(project).all();
    } catch (RefusalException broken) {
      // The project's own tasks are still worth offering, and -r tells what is wrong.
      members = List.of();
    }
    return new MenuNode(project, Optional.empty(), project.tree().root(), members);
  }

  public Project project() {
    return member.map(Member::project).orElse(project);
  }

  /** Whether it is a member, whose files have perhaps not been read. */
  public boolean isMember() {
    return node == null;
  }

  public Metadata metadata() {
    return node == null ? Metadata.EMPTY : node.metadata();
  }

  public String label() {
    return node == null ? name() : node.name().isEmpty() ? project.title() : node.label();
  }

  public String name() {
    return node == null
        ? member.orElseThrow().name()
        : member.map(each -> each.name() + "#").orElse("") + node.name();
  }

  public Optional<Task> task() {
    return node == null ? Optional.empty() : node.listedTask();
  }

  public Target target() {
    return new Target(task().orElseThrow(), List.of(), member);
  }

  public boolean isSubmenu() {
    return node == null || node.isSubmenu() || !members.isEmpty();
  }

  /** What the submenu asks. A task's message is printed when it runs instead. */
  public String question() {
    return entry().task().isPresent() ? "" : entry().metadata().message().strip();
  }

  /** What stands beside its name. */
  public Line summary(boolean documented) {
    return node == null
        ? Line.of(project.host().displayPath(member.orElseThrow().folder()), Style.DIM)
        : TaskListing.summary(node, documented);
  }

  public List<MenuNode> children() {
    return places(entry().listedChildren());
  }

  /** All that a filter searches. */
  public List<MenuNode> descendants() {
    return places(entry().listedDescendants());
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal entries.
  public boolean isSameAs(MenuNode other) {
    return node == other.node && name().equals(other.name());
  }

  /** Whether the entry of this name is this one or lies below it. */
  public boolean leadsTo(String name) {
    return name.equals(name()) || name.startsWith(name() + (node == null ? "#" : ":"));
  }

  /** The places from this one down to the entry of that name, as far as they are listed. */
  public List<MenuNode> pathTo(String name) {
    List<MenuNode> path = new ArrayList<>(List.of(this));
    children().stream()
        .filter(child -> child.leadsTo(name))
        .findFirst()
        .ifPresent(child -> path.addAll(child.pathTo(name)));
    return path;
  }

  private TaskNode entry() {
    return node == null ? project().tree().root() : node;
  }

  private List<MenuNode> places(List<TaskNode> entries) {
    List<MenuNode> places = new ArrayList<>(entries.size());
    for (TaskNode each : entries) {
      places.add(new MenuNode(project, member, each, List.of()));
    }
    for (Member each : members) {
      places.add(new MenuNode(project, Optional.of(each), null, List.of()));
    }
    return places;
  }
}
