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
import jog.core.task.Sections;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.text.Line;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * A row of a menu: a node of the task tree, or a workspace member. A member's files are read only
 * when it is opened or searched.
 */
public final class MenuNode {
  private final Project project;

  /** The member that this node is, or belongs to. */
  private final Optional<Member> member;

  /** Null for a member itself. */
  private final @Nullable TaskNode node;

  /** The workspace's members, which only the root lists. */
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
      members =
          MemberGraph.ofWorkspaceRoot(project).all().stream().filter(Member::mayHaveTasks).toList();
    } catch (RefusalException broken) {
      // The project's own tasks are still worth offering, and -r reports the problem.
      members = List.of();
    }
    return new MenuNode(project, Optional.empty(), project.tree().root(), members);
  }

  public Project project() {
    return member.map(Member::project).orElse(project);
  }

  /** Whether this is a workspace member itself, whose files may not have been read yet. */
  public boolean isMember() {
    return node == null;
  }

  public Metadata metadata() {
    return node == null ? Metadata.EMPTY : node.metadata();
  }

  /** The heading that it stands under; empty for none. */
  String section() {
    return node == null ? "" : node.section();
  }

  public String label() {
    if (node == null) {
      return name();
    }
    return node.name().isEmpty() ? project.title() : node.label();
  }

  /** The full name, as typed on the command line. */
  public String name() {
    if (node == null) {
      return member.orElseThrow().name();
    }
    return member.isPresent() ? member.get().name() + "#" + node.name() : node.name();
  }

  /** What the names of all nodes below this one start with. */
  String childPrefix() {
    return name() + (isMember() ? "#" : ":");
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

  /**
   * The submenu's {@code message}. It is empty for a task, whose message is printed when it runs.
   */
  public String message() {
    return taskNode().task().isPresent() ? "" : taskNode().metadata().message().strip();
  }

  /** The text shown beside the label. */
  public Line summary(boolean showsCommands) {
    return node == null
        ? Line.of(project.host().displayPath(member.orElseThrow().folder()), Style.DIM)
        : TaskListing.summary(node, showsCommands);
  }

  public List<MenuNode> children() {
    List<MenuNode> children = new ArrayList<>();
    Sections.group(withMembers(taskNode().listedChildren()), MenuNode::section)
        .values()
        .forEach(children::addAll);
    return children;
  }

  /** The nodes that a filter searches. */
  public List<MenuNode> descendants() {
    List<MenuNode> nodes = new ArrayList<>();
    for (MenuNode descendant : withMembers(taskNode().listedDescendants())) {
      nodes.add(descendant);
      if (descendant.isMember()) {
        nodes.addAll(descendant.descendants());
      }
    }
    return nodes;
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal entries.
  public boolean isSameAs(MenuNode other) {
    return node == other.node && name().equals(other.name());
  }

  /** Whether the name is that of this node or of one below it. */
  public boolean isOrContains(String name) {
    return name.equals(name()) || name.startsWith(childPrefix());
  }

  /** The nodes from this one down to the named one, as far as they are listed. */
  public List<MenuNode> pathTo(String name) {
    List<MenuNode> path = new ArrayList<>(List.of(this));
    children().stream()
        .filter(child -> child.isOrContains(name))
        .findFirst()
        .ifPresent(child -> path.addAll(child.pathTo(name)));
    return path;
  }

  private TaskNode taskNode() {
    return node == null ? project().tree().root() : node;
  }

  private List<MenuNode> withMembers(List<TaskNode> entries) {
    List<MenuNode> nodes = new ArrayList<>(entries.size());
    for (TaskNode child : entries) {
      nodes.add(new MenuNode(project, member, child, List.of()));
    }
    for (Member listed : members) {
      nodes.add(new MenuNode(project, Optional.of(listed), null, List.of()));
    }
    return nodes;
  }
}
