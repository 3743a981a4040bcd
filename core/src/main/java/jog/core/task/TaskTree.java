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

/** The tasks of all of a project's files, merged into one tree. */
public final class TaskTree {
  private final List<TaskFile> files;
  private final TaskNode root = new TaskNode("", "");
  private final Map<String, TaskNode> byName = new LinkedHashMap<>();
  private final Map<String, TaskNode> byAlias = new HashMap<>();
  private final List<Task> shadowedTasks = new ArrayList<>();

  /**
   * Merges files. A task whose name is taken is shadowed: it moves to a submenu named after its
   * file.
   *
   * @param files in order of precedence
   */
  public TaskTree(List<TaskFile> files) {
    this.files = List.copyOf(files);
    List<Task> implied = new ArrayList<>();
    Map<String, List<Task>> shadowedByFile = new LinkedHashMap<>();
    for (TaskFile file : files) {
      if (root.metadata().message().isEmpty()) {
        root.setMetadata(file.metadata());
      }
      for (Task task : file.tasks()) {
        if (task.metadata().visibility() == Metadata.Visibility.IMPLIED) {
          implied.add(task);
        } else if (task.metadata().visibility() == Metadata.Visibility.SUBMENU_DEFAULT) {
          // A submenu that a file of higher precedence has begun stays a plain submenu.
          if (!byName.containsKey(task.name())) {
            getOrCreateNode(task.name(), 0).setDefaultTask(task);
          }
        } else if (!tryAdd(task)) {
          shadowedTasks.add(task);
          shadowedByFile.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(task);
        }
      }
      file.submenus().forEach(this::describeSubmenu);
    }
    for (Task task : implied) {
      if (!byName.containsKey(task.name()) && !byAlias.containsKey(task.name())) {
        tryAdd(task);
      }
    }
    shadowedByFile.forEach(this::addShadowedSubmenu);
  }

  public List<TaskFile> files() {
    return files;
  }

  public TaskNode root() {
    return root;
  }

  /** Every node that can be found by name, including hidden ones, in file order. */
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

  /** The tasks whose name belongs to a task of a file with higher precedence. */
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
        boolean hide = task.metadata().isListed() && isAtOrBelow(task.name(), names);
        tasks.add(hide ? task.withVisibility(Metadata.Visibility.HIDDEN) : task);
      }
      changed.add(file.withTasks(tasks));
    }
    return new TaskTree(changed);
  }

  private static boolean isAtOrBelow(String taskName, Collection<String> names) {
    return names.stream()
        .anyMatch(name -> taskName.equals(name) || taskName.startsWith(name + ":"));
  }

  /** Adds a task, unless its name is taken. */
  private boolean tryAdd(Task task) {
    TaskNode node = getOrCreateNode(task.name(), 0);
    if (node.task().isPresent()) {
      return false;
    }
    node.setTask(task);
    addAliases(node, task.metadata());
    return true;
  }

  private void describeSubmenu(String name, Metadata metadata) {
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

  private TaskNode getOrCreateNode(String name, int depth) {
    TaskNode node = byName.get(name);
    if (node == null) {
      int colon = name.lastIndexOf(':');
      // A name with an empty part, such as `a::b`, is not a path.
      boolean nested =
          colon > 0
              && colon < name.length() - 1
              && name.charAt(colon - 1) != ':'
              && depth < Limits.MAX_NESTING;
      TaskNode parent = nested ? getOrCreateNode(name.substring(0, colon), depth + 1) : root;
      node = new TaskNode(nested ? name.substring(colon + 1) : name, name);
      parent.addChild(node);
      byName.put(name, node);
    }
    return node;
  }

  private void addShadowedSubmenu(String fileName, List<Task> tasks) {
    TaskNode submenu = new TaskNode(fileName, fileName);
    submenu.setMetadata(Metadata.ofDescription("Tasks whose names another file has taken"));
    for (Task task : tasks) {
      TaskNode node = new TaskNode(task.name(), task.name());
      node.setTask(task);
      submenu.addChild(node);
    }
    root.addChild(submenu);
  }
}
