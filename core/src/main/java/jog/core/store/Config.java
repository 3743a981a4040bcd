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
import jog.core.problem.Suggestions;
import org.jspecify.annotations.Nullable;

/** The user's settings, projects, aliases and variables, on top of what nrg and nrun have. */
public final class Config {
  /** The things that are kept by name, for one project or for all. */
  public enum Kind {
    ALIASES,
    VARIABLES;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Host host;
  private final JsonStore file;
  private final Node json;
  private final LegacyConfig legacy;

  public Config(Host host) {
    this.host = host;
    this.file = new JsonStore(host, StoreFolder.CONFIG, "config.json");
    this.json = file.read();
    this.legacy = new LegacyConfig(host);
  }

  public LegacyConfig legacy() {
    return legacy;
  }

  public Optional<String> get(Setting setting) {
    Node value = json.get("settings").get(setting.key());
    return value.text().map(text -> setting.validate(text, value.location()));
  }

  /**
   * @param value null clears it
   */
  public void set(Setting setting, @Nullable String value) {
    file.put(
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
      throw new RefusalException(
          "there is no project `" + name + "`",
          Suggestions.hint(
              name, projects().keySet(), "Register it with `jog --add-project NAME DIR`."));
    } else if (!host.isFolder(folder)) {
      throw new RefusalException(
          "the folder of the project `" + name + "` is gone: " + folder,
          "Give its new place with --add-project, or use --remove-project.");
    }
    return folder;
  }

  /** The folder of a registered project, or else a path. */
  public Path projectOrFolder(String written) {
    if (written.startsWith("@")) {
      return project(written.substring(1));
    }
    return projects().containsKey(written)
            || (!written.contains("/") && !host.isFolder(host.resolve(written)))
        ? project(written)
        : host.resolve(written);
  }

  public void addProject(String name, Path folder) {
    if (!name.matches("[^\\s@/-][^\\s/]*")) {
      throw new RefusalException(
          "`" + name + "` cannot name a project",
          "Use one word, with no `/`, that starts with neither `@` nor `-`.");
    }
    file.put(List.of("projects", name), host.startedIn(folder).directory().toString());
  }

  public void removeProject(String name) {
    if (!json.get("projects").has(name)) {
      throw legacy.projects().containsKey(name)
          ? LegacyConfig.notEditable(name)
          : new RefusalException(
              "there is no project `" + name + "`",
              Suggestions.hint(name, projects().keySet(), ""));
    }
    file.put(List.of("projects", name), null);
  }

  /** What applies in a project: its own, over the global ones. */
  public SortedMap<String, String> all(Kind kind, Path project) {
    SortedMap<String, String> all =
        new TreeMap<>(kind == Kind.ALIASES ? legacy.aliases() : legacy.variables(project));
    all.putAll(json.get(kind.key()).textsByKey());
    all.putAll(json.get("by-project").get(project.toString()).get(kind.key()).textsByKey());
    return all;
  }

  /**
   * @param project null for all projects
   */
  public void put(Kind kind, @Nullable Path project, String name, String value) {
    file.put(keys(kind, project, name), value);
  }

  /** Removes the project's own, or else the global one. Returns whether there was any. */
  public boolean remove(Kind kind, Path project, String name, boolean globalOnly) {
    boolean own =
        !globalOnly && json.get("by-project").get(project.toString()).get(kind.key()).has(name);
    if (own || json.get(kind.key()).has(name)) {
      file.put(keys(kind, own ? project : null, name), null);
      return true;
    } else if (!globalOnly && all(kind, project).containsKey(name)) {
      throw LegacyConfig.notEditable(name);
    }
    return false;
  }

  private static List<String> keys(Kind kind, @Nullable Path project, String name) {
    return project == null
        ? List.of(kind.key(), name)
        : List.of("by-project", project.toString(), kind.key(), name);
  }
}
