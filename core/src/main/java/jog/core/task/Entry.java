package jog.core.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in the task tree: a task, a submenu, or both. It is changed only while the tree is built.
 */
public final class Entry {
  private final String label;
  private final String name;
  private final List<Entry> children = new ArrayList<>(0);
  private @Nullable Task task;
  private About about = About.NOTHING;

  Entry(String label, String name) {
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

  public About about() {
    return about;
  }

  public List<Entry> children() {
    return Collections.unmodifiableList(children);
  }

  /** The children that menus and lists show. */
  public List<Entry> listed() {
    List<Entry> listed = new ArrayList<>(children.size());
    for (Entry child : children) {
      if (child.isListed()) {
        listed.add(child);
      }
    }
    return listed;
  }

  /** The listed entries at any depth below this one, parents first. */
  public List<Entry> descendants() {
    List<Entry> all = new ArrayList<>();
    addDescendants(all);
    return all;
  }

  /** The listed tasks here and below. */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    listedTask().ifPresent(tasks::add);
    for (Entry entry : descendants()) {
      entry.listedTask().ifPresent(tasks::add);
    }
    return tasks;
  }

  public Optional<Task> listedTask() {
    return task != null && task.about().isListed() ? Optional.of(task) : Optional.empty();
  }

  public boolean isSubmenu() {
    for (Entry child : children) {
      if (child.isListed()) {
        return true;
      }
    }
    return false;
  }

  private boolean isListed() {
    return listedTask().isPresent() || isSubmenu();
  }

  private void addDescendants(List<Entry> all) {
    for (Entry child : listed()) {
      all.add(child);
      child.addDescendants(all);
    }
  }

  void add(Entry child) {
    children.add(child);
  }

  void hold(Task held) {
    task = held;
    about = held.about();
  }

  void describe(About described) {
    about = described;
  }
}
