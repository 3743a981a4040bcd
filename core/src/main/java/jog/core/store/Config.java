package jog.core.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings, projects, aliases and variables, which take precedence over those in nrg's
 * and nrun's files.
 */
public final class Config {
  /** The entries that can be defined for one project or globally. */
  public enum Kind {
    ALIASES,
    VARIABLES;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Host host;
  private final JsonStore store;
  private final Node json;
  private final LegacyConfig legacy;

  public Config(Host host) {
    this.host = host;
    this.store = new JsonStore(host, StoreFolder.CONFIG, "config.json");
    this.json = store.read();
    this.legacy = new LegacyConfig(host);
  }

  public LegacyConfig legacy() {
    return legacy;
  }

  public Optional<String> get(Setting setting) {
    Node value = json.get("settings").get(setting.key());
    return value.text().map(text -> setting.validate(text, value.location()));
  }

  /** Stores a setting, or clears it if the value is null. */
  public void set(Setting setting, @Nullable String value) {
    store.put(
        List.of("settings", setting.key()), value == null ? null : setting.validate(value, null));
  }

  /** The registered projects' folders, by name. */
  public SortedMap<String, Path> projects() {
    SortedMap<String, Path> projects = new TreeMap<>(legacy.projects());
    json.get("projects")
        .textsByKey()
        .forEach((name, folder) -> projects.put(name, host.resolve(folder)));
    return projects;
  }

  public Path project(String name) {
    Path folder = projects().get(name);
    if (folder == null) {
      throw new RefusalException(new StoreProblem.UnknownProject(name, projectNames()));
    } else if (!host.isFolder(folder)) {
      throw new RefusalException(new StoreProblem.ProjectFolderGone(name, folder));
    }
    return folder;
  }

  private List<String> projectNames() {
    return List.copyOf(projects().keySet());
  }

  /** Resolves {@code @name}, a project's name or a path. A name takes precedence over a folder. */
  public Path projectOrFolder(String reference) {
    if (reference.startsWith("@")) {
      return project(reference.substring(1));
    }
    if (projects().containsKey(reference)) {
      return project(reference);
    }
    Path path = host.resolve(reference);
    // A bare word that is not a folder is reported as an unknown project, with suggestions.
    return reference.contains("/") || host.isFolder(path) ? path : project(reference);
  }

  public void addProject(String name, Path folder) {
    if (!name.matches("[^\\s@/-][^\\s/]*")) {
      throw new RefusalException(new StoreProblem.InvalidProjectName(name));
    }
    store.put(List.of("projects", name), host.startedIn(folder).directory().toString());
  }

  public void removeProject(String name) {
    if (!json.get("projects").has(name)) {
      throw new RefusalException(
          legacy.projects().containsKey(name)
              ? new StoreProblem.DefinedInLegacyConfig(name)
              : new StoreProblem.UnknownProjectToRemove(name, projectNames()));
    }
    store.put(List.of("projects", name), null);
  }

  /** The entries that apply in a project. Its own take precedence over the global ones. */
  public SortedMap<String, String> entries(Kind kind, Path project) {
    SortedMap<String, String> all =
        new TreeMap<>(kind == Kind.ALIASES ? legacy.aliases() : legacy.variables(project));
    all.putAll(json.get(kind.key()).textsByKey());
    all.putAll(projectEntries(kind, project).textsByKey());
    return all;
  }

  /** Stores an entry for a project, or globally if the project is null. */
  public void put(Kind kind, @Nullable Path project, String name, String value) {
    store.put(keyPath(kind, project, name), value);
  }

  /** Removes the project's entry, or else the global one, and returns whether there was one. */
  public boolean remove(Kind kind, Path project, String name, boolean globalOnly) {
    boolean inProject = !globalOnly && projectEntries(kind, project).has(name);
    if (inProject || json.get(kind.key()).has(name)) {
      store.put(keyPath(kind, inProject ? project : null, name), null);
      return true;
    } else if (!globalOnly && entries(kind, project).containsKey(name)) {
      throw new RefusalException(new StoreProblem.DefinedInLegacyConfig(name));
    }
    return false;
  }

  private Node projectEntries(Kind kind, Path project) {
    return json.get("by-project").get(project.toString()).get(kind.key());
  }

  private static List<String> keyPath(Kind kind, @Nullable Path project, String name) {
    return project == null
        ? List.of(kind.key(), name)
        : List.of("by-project", project.toString(), kind.key(), name);
  }
}
