package jog.core.task;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.Limits;

/** All of a project's files as one tree. */
public final class TaskTree {
  private final List<TaskFile> files;
  private final TaskNode root = new TaskNode("", "");
  private final Map<String, TaskNode> byName = new LinkedHashMap<>();
  private final Map<String, TaskNode> byAlias = new HashMap<>();
  private final List<Task> shadowedTasks = new ArrayList<>();

  /**
   * @param files the one that wins a clash first
   */
  public TaskTree(List<TaskFile> files) {
    this.files = List.copyOf(files);
    List<Task> implied = new ArrayList<>();
    Map<String, List<Task>> losers = new LinkedHashMap<>();
    for (TaskFile file : files) {
      if (root.metadata().message().isEmpty()) {
        root.setMetadata(file.metadata());
      }
      for (Task task : file.tasks()) {
        if (task.metadata().visibility() == Metadata.Visibility.IMPLIED) {
          implied.add(task);
        } else if (!place(task)) {
          shadowedTasks.add(task);
          losers.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(task);
        }
      }
      file.submenus().forEach(this::describe);
    }
    for (Task task : implied) {
      if (!byName.containsKey(task.name()) && !byAlias.containsKey(task.name())) {
        place(task);
      }
    }
    losers.forEach(this::addLosers);
  }

  public List<TaskFile> files() {
    return files;
  }

  public TaskNode root() {
    return root;
  }

  /** Every entry that has a name, hidden ones too, in file order. */
  public Collection<TaskNode> nodes() {
    return Collections.unmodifiableCollection(byName.values());
  }

  public Optional<TaskNode> findByName(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Optional<TaskNode> findByAlias(String alias) {
    return Optional.ofNullable(byAlias.get(alias));
  }

  public Set<String> aliases() {
    return Collections.unmodifiableSet(byAlias.keySet());
  }

  /** The tasks that lost their name to another file's. */
  public List<Task> shadowedTasks() {
    return Collections.unmodifiableList(shadowedTasks);
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal tasks.
  public boolean isShadowed(Task task) {
    TaskNode node = byName.get(task.name());
    return node != null && node.task().orElse(task) != task;
  }

  /** The same tree with these names, and all below them, left out of menus and lists. */
  public TaskTree withHidden(Collection<String> names) {
    List<TaskFile> changed = new ArrayList<>();
    for (TaskFile file : files) {
      List<Task> tasks = new ArrayList<>();
      for (Task task : file.tasks()) {
        boolean hide =
            task.metadata().isListed()
                && names.stream()
                    .anyMatch(
                        name -> task.name().equals(name) || task.name().startsWith(name + ":"));
        tasks.add(
            hide
                ? new Task(
                    task.name(),
                    task.source(),
                    task.location(),
                    task.metadata().withVisibility(Metadata.Visibility.HIDDEN),
                    task.recipe(),
                    task.variables(),
                    task.flow())
                : task);
      }
      changed.add(
          new TaskFile(
              file.source(),
              file.path(),
              file.metadata(),
              tasks,
              file.submenus(),
              file.problems(),
              file.dotenv()));
    }
    return new TaskTree(changed);
  }

  private boolean place(Task task) {
    TaskNode node = entry(task.name(), 0);
    if (node.task().isPresent()) {
      return false;
    }
    node.setTask(task);
    addAliases(node, task.metadata());
    return true;
  }

  private void describe(String name, Metadata metadata) {
    TaskNode node = byName.get(name);
    if (node != null
        && node.task().isEmpty()
        && node.metadata().description().isEmpty()
        && node.metadata().message().isEmpty()) {
      node.setMetadata(metadata);
      addAliases(node, metadata);
    }
  }

  private void addAliases(TaskNode node, Metadata metadata) {
    for (String alias : metadata.aliases()) {
      byAlias.putIfAbsent(alias, node);
    }
  }

  private TaskNode entry(String name, int depth) {
    TaskNode node = byName.get(name);
    if (node == null) {
      int colon = name.lastIndexOf(':');
      // A name with an empty part, such as `a::b`, is not a path.
      boolean nested =
          colon > 0
              && colon < name.length() - 1
              && name.charAt(colon - 1) != ':'
              && depth < Limits.MAX_NESTING;
      TaskNode parent = nested ? entry(name.substring(0, colon), depth + 1) : root;
      node = new TaskNode(nested ? name.substring(colon + 1) : name, name);
      parent.addChild(node);
      byName.put(name, node);
    }
    return node;
  }

  private void addLosers(String file, List<Task> tasks) {
    TaskNode submenu = new TaskNode(file, file);
    submenu.setMetadata(Metadata.ofDescription("Tasks whose names another file has taken"));
    for (Task task : tasks) {
      TaskNode node = new TaskNode(task.name(), task.name());
      node.setTask(task);
      submenu.addChild(node);
    }
    root.addChild(submenu);
  }
}
