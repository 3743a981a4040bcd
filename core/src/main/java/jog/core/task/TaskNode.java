package jog.core.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jog.core.problem.Location;
import org.jspecify.annotations.Nullable;

/** A task, a submenu, or both. It is modified only while its tree is being built. */
public final class TaskNode {
  private final String label;
  private final String name;
  private final List<TaskNode> children = new ArrayList<>(0);
  private @Nullable Task task;
  private @Nullable Task defaultTask;
  private Metadata metadata = Metadata.EMPTY;

  TaskNode(String label, String name) {
    this.label = label;
    this.name = name;
  }

  /** The last level of its name. */
  public String label() {
    return label;
  }

  /** The full name; empty for the root. */
  public String name() {
    return name;
  }

  public Optional<Task> task() {
    return Optional.ofNullable(task);
  }

  /** What its name runs: its task, or else a submenu's default, which menus do not show. */
  public Optional<Task> taskToRun() {
    return Optional.ofNullable(task == null ? defaultTask : task);
  }

  public Metadata metadata() {
    return metadata;
  }

  /** The heading that it is listed under. A submenu has the one that all its entries share. */
  public String section() {
    if (listedTask().isPresent() || !metadata.section().isEmpty()) {
      return metadata.section();
    }
    String shared = null;
    for (TaskNode child : children) {
      if (child.isListed()) {
        String section = child.section();
        if (section.isEmpty() || (shared != null && !shared.equals(section))) {
          return "";
        }
        shared = section;
      }
    }
    return shared == null ? "" : shared;
  }

  public List<TaskNode> children() {
    return Collections.unmodifiableList(children);
  }

  /** The children that menus and lists show. */
  public List<TaskNode> listedChildren() {
    List<TaskNode> listed = new ArrayList<>(children.size());
    for (TaskNode child : children) {
      if (child.isListed()) {
        listed.add(child);
      }
    }
    return listed;
  }

  /** The listed nodes at any depth below this one, parents first. */
  public List<TaskNode> listedDescendants() {
    List<TaskNode> all = new ArrayList<>();
    collectListedDescendants(all);
    return all;
  }

  /** The listed tasks here and below. */
  public List<Task> listedTasks() {
    List<Task> tasks = new ArrayList<>();
    listedTask().ifPresent(tasks::add);
    for (TaskNode node : listedDescendants()) {
      node.listedTask().ifPresent(tasks::add);
    }
    return tasks;
  }

  public Optional<Task> listedTask() {
    return task != null && task.metadata().isListed() ? Optional.of(task) : Optional.empty();
  }

  /** Where its task is defined; for a mere submenu, where the first task below it is. */
  public Optional<Location> firstLocation() {
    return task()
        .map(Task::location)
        .or(
            () ->
                children.stream()
                    .filter(TaskNode::isListed)
                    .findFirst()
                    .flatMap(TaskNode::firstLocation));
  }

  /** Whether it has listed children. */
  public boolean isSubmenu() {
    for (TaskNode child : children) {
      if (child.isListed()) {
        return true;
      }
    }
    return false;
  }

  boolean isListed() {
    return listedTask().isPresent() || isSubmenu();
  }

  private void collectListedDescendants(List<TaskNode> all) {
    for (TaskNode child : listedChildren()) {
      all.add(child);
      child.collectListedDescendants(all);
    }
  }

  void addChild(TaskNode child) {
    children.add(child);
  }

  void setTask(Task task) {
    this.task = task;
    this.metadata = task.metadata();
  }

  void setDefaultTask(Task defaultTask) {
    this.defaultTask = defaultTask;
  }

  void setMetadata(Metadata metadata) {
    this.metadata = metadata;
  }
}
