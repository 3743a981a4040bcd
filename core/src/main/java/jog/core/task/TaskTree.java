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
  private final Entry root = new Entry("", "");
  private final Map<String, Entry> byName = new LinkedHashMap<>();
  private final Map<String, Entry> byAlias = new HashMap<>();
  private final List<Task> shadowed = new ArrayList<>();

  /**
   * @param files the one that wins a clash first
   */
  public TaskTree(List<TaskFile> files) {
    this.files = List.copyOf(files);
    List<Task> implied = new ArrayList<>();
    Map<String, List<Task>> losers = new LinkedHashMap<>();
    for (TaskFile file : files) {
      if (root.about().message().isEmpty()) {
        root.describe(file.root());
      }
      for (Task task : file.tasks()) {
        if (task.about().presence() == About.Presence.IMPLIED) {
          implied.add(task);
        } else if (!place(task)) {
          shadowed.add(task);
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

  public Entry root() {
    return root;
  }

  /** Every entry that has a name, hidden ones too, in file order. */
  public Collection<Entry> entries() {
    return Collections.unmodifiableCollection(byName.values());
  }

  public Optional<Entry> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Optional<Entry> aliased(String alias) {
    return Optional.ofNullable(byAlias.get(alias));
  }

  public Set<String> aliases() {
    return Collections.unmodifiableSet(byAlias.keySet());
  }

  /** The tasks that lost their name to another file's. */
  public List<Task> shadowed() {
    return Collections.unmodifiableList(shadowed);
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal tasks.
  public boolean isShadowed(Task task) {
    Entry entry = byName.get(task.name());
    return entry != null && entry.task().orElse(task) != task;
  }

  /** The same tree with these names, and all below them, left out of menus and lists. */
  public TaskTree hiding(Collection<String> names) {
    List<TaskFile> changed = new ArrayList<>();
    for (TaskFile file : files) {
      List<Task> tasks = new ArrayList<>();
      for (Task task : file.tasks()) {
        boolean hide =
            task.about().isListed()
                && names.stream()
                    .anyMatch(
                        name -> task.name().equals(name) || task.name().startsWith(name + ":"));
        tasks.add(
            hide
                ? new Task(
                    task.name(),
                    task.source(),
                    task.at(),
                    task.about().with(About.Presence.HIDDEN),
                    task.recipe(),
                    task.variables(),
                    task.flow())
                : task);
      }
      changed.add(
          new TaskFile(
              file.source(),
              file.path(),
              file.root(),
              tasks,
              file.submenus(),
              file.problems(),
              file.dotenv()));
    }
    return new TaskTree(changed);
  }

  private boolean place(Task task) {
    Entry entry = entry(task.name(), 0);
    if (entry.task().isPresent()) {
      return false;
    }
    entry.hold(task);
    addAliases(entry, task.about());
    return true;
  }

  private void describe(String name, About about) {
    Entry entry = byName.get(name);
    if (entry != null
        && entry.task().isEmpty()
        && entry.about().description().isEmpty()
        && entry.about().message().isEmpty()) {
      entry.describe(about);
      addAliases(entry, about);
    }
  }

  private void addAliases(Entry entry, About about) {
    for (String alias : about.aliases()) {
      byAlias.putIfAbsent(alias, entry);
    }
  }

  private Entry entry(String name, int depth) {
    Entry entry = byName.get(name);
    if (entry == null) {
      int colon = name.lastIndexOf(':');
      // A name with an empty part, such as `a::b`, is not a path.
      boolean nested =
          colon > 0
              && colon < name.length() - 1
              && name.charAt(colon - 1) != ':'
              && depth < Limits.NESTING;
      Entry parent = nested ? entry(name.substring(0, colon), depth + 1) : root;
      entry = new Entry(nested ? name.substring(colon + 1) : name, name);
      parent.add(entry);
      byName.put(name, entry);
    }
    return entry;
  }

  private void addLosers(String file, List<Task> tasks) {
    Entry submenu = new Entry(file, file);
    submenu.describe(About.described("Tasks whose names another file has taken"));
    for (Task task : tasks) {
      Entry entry = new Entry(task.name(), task.name());
      entry.hold(task);
      submenu.add(entry);
    }
    root.add(submenu);
  }
}
