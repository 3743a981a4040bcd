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
import java.util.function.Supplier;
import jog.core.problem.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of a project's files, merged into one tree. At first it has only the primary sources:
 * the {@linkplain SourceKind#isFallback fallback sources} are read on first use.
 */
public final class TaskTree {
  private final List<TaskFile> files;
  private final TaskNode root = new TaskNode("", "");
  private final Map<String, TaskNode> byName = new LinkedHashMap<>();
  private final Map<String, TaskNode> byAlias = new HashMap<>();
  private final List<Task> shadowedTasks = new ArrayList<>();
  private final Supplier<List<TaskFile>> allFiles;
  private @Nullable List<TaskFile> loadedFiles;
  private @Nullable TaskTree primary;
  private @Nullable TaskTree fallback;
  private @Nullable TaskTree complete;

  /** A tree of these files, with nothing more to read. */
  public TaskTree(List<TaskFile> files) {
    this(files, () -> files);
  }

  /**
   * Merges files. A task whose name is taken is shadowed: it moves to a submenu named after its
   * file.
   *
   * @param files in order of precedence, except that a primary source always comes before a
   *     fallback one
   * @param allFiles reads the fallback sources, and gives their files among the others
   */
  public TaskTree(List<TaskFile> files, Supplier<List<TaskFile>> allFiles) {
    this.files = List.copyOf(files);
    this.allFiles = allFiles;
    List<TaskFile> primaryFiles = select(files, /* isFallback= */ false);
    if (primaryFiles.size() < files.size()) {
      primary = new TaskTree(primaryFiles);
    }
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
        } else if ((file.source().isFallback() && primary().isShadowed(task)) || !tryAdd(task)) {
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

  /** The tree of the primary sources alone. */
  public TaskTree primary() {
    return primary == null ? this : primary;
  }

  /** The tree of the fallback sources alone. */
  public TaskTree fallback() {
    if (fallback == null) {
      fallback = new TaskTree(select(loadedFiles(), /* isFallback= */ true));
    }
    return fallback;
  }

  /** The tree of all sources, to show. */
  public TaskTree complete() {
    if (complete == null) {
      complete = loadedFiles().size() == files.size() ? this : new TaskTree(loadedFiles());
    }
    return complete;
  }

  private List<TaskFile> loadedFiles() {
    if (loadedFiles == null) {
      loadedFiles = allFiles.get();
    }
    return loadedFiles;
  }

  private static List<TaskFile> select(List<TaskFile> files, boolean isFallback) {
    List<TaskFile> selected = new ArrayList<>();
    for (TaskFile file : files) {
      if (file.source().isFallback() == isFallback) {
        selected.add(file);
      }
    }
    return selected;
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

  /** The node of a name that is known to exist; the root for the empty name. */
  public TaskNode submenu(String name) {
    return name.isEmpty() ? root : findByName(name).orElseThrow();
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
