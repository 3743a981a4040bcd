package jog.tui.menu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.Target;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.TaskListing;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.task.Metadata;
import jog.core.task.Sections;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.TaskTree;
import jog.core.text.Line;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * A row of a menu: a node of the task tree, a workspace member or a subproject. A member's files
 * are read only when it is selected or searched.
 */
public final class MenuNode {
  /** Rows of the first screen that fallback sources leave to members and their heading. */
  private static final int RESERVED_MEMBER_ROWS = 3;

  private static final String RECENT = "Recent";

  private final Project project;

  /** The member that this node is, or belongs to. */
  private final Optional<Member> member;

  /** Null for a member itself. */
  private final @Nullable TaskNode node;

  /** The workspace's members and the subprojects, which only the root lists. */
  private final List<Member> members;

  /** The heading of a node that is listed in a top menu under its full name; else null. */
  private final @Nullable String topSection;

  private MenuNode(
      Project project, Optional<Member> member, @Nullable TaskNode node, List<Member> members) {
    this(project, member, node, members, null);
  }

  private MenuNode(
      Project project,
      Optional<Member> member,
      @Nullable TaskNode node,
      List<Member> members,
      @Nullable String topSection) {
    this.topSection = topSection;
    this.project = project;
    this.member = member;
    this.node = node;
    this.members = members;
  }

  public static MenuNode root(Project project) {
    List<Member> members = new ArrayList<>();
    try {
      members.addAll(MemberGraph.ofWorkspaceRoot(project).all());
    } catch (RefusalException ignored) {
      // The project's own tasks are still worth offering, and -r reports the problem.
    }
    members.addAll(Subprojects.of(project));
    members.removeIf(member -> !member.hasSomethingToShow(project));
    return new MenuNode(project, Optional.empty(), project.tree().root(), members);
  }

  public Project project() {
    return member.isPresent() ? member.get().project().withFallbackSources() : project;
  }

  /** Whether this is a workspace member itself, whose files may not have been read yet. */
  public boolean isMember() {
    return node == null;
  }

  /** Whether {@link #descendants} reads no file. */
  boolean hasOnlyLoadedTasks() {
    return node != null && members.isEmpty();
  }

  boolean isSubproject() {
    return isMember() && member.orElseThrow().manifest().isEmpty();
  }

  public Metadata metadata() {
    return node == null ? Metadata.EMPTY : node.metadata();
  }

  /** The heading that it is listed under; empty for none. */
  String section() {
    if (node == null) {
      return isSubproject() ? "Subprojects" : "";
    }
    return topSection == null ? node.section() : topSection;
  }

  public String label() {
    if (node == null) {
      return name();
    }
    if (topSection != null) {
      return isRecent() ? name() : node.name();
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

  public Target target(List<String> words) {
    return new Target(task().orElseThrow(), words, member);
  }

  Optional<Location> location() {
    return node == null ? Optional.empty() : node.firstLocation();
  }

  /**
   * The named task below this node, as a row of the top menu's first section.
   *
   * @param source the key of its source, where another may have the name
   */
  Optional<MenuNode> findAsRecent(String name, Optional<String> source) {
    List<MenuNode> candidates =
        source.isPresent() ? withMembers(taskNode().listedDescendants()) : pathTo(name);
    return candidates.stream()
        .filter(found -> found.name().equals(name) && found.task().isPresent())
        .filter(found -> source.map(found.task().orElseThrow().source().key()::equals).orElse(true))
        .findFirst()
        .map(found -> new MenuNode(project, found.member, found.node, List.of(), RECENT));
  }

  /** The name of its file if another file's task has taken its name. */
  Optional<String> shadowedIn() {
    return task()
        .filter(project().tree()::isShadowed)
        .flatMap(project()::fileOf)
        .map(TaskFile::name);
  }

  boolean isRecent() {
    return RECENT.equals(topSection);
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
    if (isSubproject()) {
      return Line.EMPTY;
    }
    return node == null
        ? Line.of(project.host().displayPath(member.orElseThrow().folder()), Style.DIM)
        : TaskListing.summary(node, showsCommands);
  }

  public List<MenuNode> children() {
    List<MenuNode> children = new ArrayList<>();
    Sections.group(
            taskNode().name().isEmpty() ? topEntries() : withMembers(taskNode().listedChildren()),
            MenuNode::section)
        .values()
        .forEach(children::addAll);
    return children;
  }

  private List<MenuNode> topEntries() {
    TaskTree tree = project().tree();
    long headings =
        tree.root().listedChildren().stream()
            .map(TaskNode::section)
            .filter(section -> !section.isEmpty())
            .distinct()
            .count();
    List<MenuNode> nodes = new ArrayList<>();
    boolean followsHeading = false;
    for (TopMenuLayout.Entry entry :
        TopMenuLayout.of(tree, (int) headings + Math.min(members.size(), RESERVED_MEMBER_ROWS))) {
      // Rows without a heading come first, so after a heading these need one to keep their place.
      String section =
          entry.source().isEmpty() ? null : followsHeading ? entry.source().get().key() : "";
      nodes.add(new MenuNode(project, member, entry.node(), List.of(), section));
      followsHeading |= section == null && !entry.node().section().isEmpty();
    }
    nodes.addAll(withMembers(List.of()));
    return nodes;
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
    withMembers(taskNode().listedChildren()).stream()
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
