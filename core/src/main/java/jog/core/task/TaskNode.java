package jog.core.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in the task tree: a task, a submenu, or both. It is changed only while the tree is built.
 */
public final class TaskNode {
  private final String label;
  private final String name;
  private final List<TaskNode> children = new ArrayList<>(0);
  private @Nullable Task task;
  private Metadata metadata = Metadata.EMPTY;

  TaskNode(String label, String name) {
    this.label = label;
    this.name = name;
  }

  /** The last part of its name. */
  public String label() {
    return label;
  }

  /** The full name; empty for the top. */
  public String name() {
    return name;
  }

  public Optional<Task> task() {
    return Optional.ofNullable(task);
  }

  public Metadata metadata() {
    return metadata;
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

  /** The listed entries at any depth below this one, parents first. */
  public List<TaskNode> listedDescendants() {
    List<TaskNode> all = new ArrayList<>();
    addDescendants(all);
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

  public boolean isSubmenu() {
    for (TaskNode child : children) {
      if (child.isListed()) {
        return true;
      }
    }
    return false;
  }

  private boolean isListed() {
    return listedTask().isPresent() || isSubmenu();
  }

  private void addDescendants(List<TaskNode> all) {
    for (TaskNode child : listedChildren()) {
      all.add(child);
      child.addDescendants(all);
    }
  }

  void addChild(TaskNode child) {
    children.add(child);
  }

  void setTask(Task held) {
    task = held;
    metadata = held.metadata();
  }

  void setMetadata(Metadata described) {
    metadata = described;
  }
}
