package jog.core.source.nrun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.npm.NpmReader;
import jog.core.source.npm.PackageJson;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** The changes that {@code .nrun.json}, at home and in the project, makes to one package.json. */
public final class NrunSettings {
  static final String FILE_NAME = ".nrun.json";

  private static final String EVERY_PROJECT = "*";

  private final Host host;
  private final Config config;
  private final Path packageFolder;
  private final Set<NrunSection> enabledSections;

  /** In rising order of precedence. */
  private final List<Node> files = new ArrayList<>();

  private final Map<String, String> variables = new HashMap<>();

  public NrunSettings(
      Host host, Config config, Path packageFolder, Set<NrunSection> enabledSections) {
    this.host = host;
    this.config = config;
    this.packageFolder = packageFolder;
    this.enabledSections = enabledSections;
    if (!enabledSections.isEmpty()) {
      addFile(config.legacy().nrun());
      addFile(readLocalFile(packageFolder));
      if (!host.directory().equals(packageFolder)) {
        addFile(readLocalFile(host.directory()));
      }
    }
  }

  /** A file that another user could have put in a shared folder is replaced by the one at home. */
  private Node readLocalFile(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    return host.isFile(file) && host.isForeignInSharedFolder(file)
        ? config.legacy().nrun()
        : config.legacy().read(file);
  }

  private void addFile(Node json) {
    if (!(json instanceof Node.Empty)) {
      files.add(json);
      variables.putAll(json.get("vars").textsByKey());
    }
  }

  /** A section's entries for this project, merged from all files, with variables expanded. */
  public Map<String, Node.Field> section(NrunSection section) {
    Map<String, Node.Field> merged = new LinkedHashMap<>();
    if (enabledSections.contains(section)) {
      for (Node file : files) {
        for (Node block : blocksForThisProject(file.get(section.key()))) {
          addEntries(section == NrunSection.PACKAGE_JSON ? block.get("scripts") : block, merged);
        }
      }
    }
    return merged;
  }

  /** The block for every project, and then those whose key lists this one. */
  private List<Node> blocksForThisProject(Node section) {
    List<Node> blocks = new ArrayList<>();
    blocks.add(section.get(EVERY_PROJECT));
    for (Node.Field block : section.fields()) {
      if (Stream.of(block.key().split(",")).map(String::strip).anyMatch(this::isThisProject)) {
        blocks.add(block.value());
      }
    }
    return blocks;
  }

  /** The reference is a path, or the name of a registered project after an {@code @}. */
  private boolean isThisProject(String reference) {
    if (reference.equals(EVERY_PROJECT)) {
      return false;
    }
    Path folder =
        reference.startsWith("@")
            ? config.projects().get(reference.substring(1))
            : host.resolve(packageFolder, expandVariables(reference));
    return folder != null && host.realPath(folder).equals(packageFolder);
  }

  private void addEntries(Node block, Map<String, Node.Field> merged) {
    for (Node.Field entry : block.fields()) {
      if (entry.value() instanceof Node.Scalar text) {
        Node expanded = new Node.Scalar(expandVariables(text.value()), true, entry.location());
        merged.put(entry.key(), new Node.Field(entry.key(), expanded, entry.location()));
      }
    }
  }

  /** Replaces each placeholder that names one of the files' {@code vars}. */
  public String expandVariables(String text) {
    return LegacyConfig.expandVariables(text, variables);
  }

  /** Applies the enabled sections to the tasks of a package.json. */
  public TaskFile applyTo(TaskFile original) {
    if (files.isEmpty()) {
      return original;
    }
    Map<String, Node.Field> overrides = section(NrunSection.PACKAGE_JSON);
    Map<String, Node.Field> env = section(NrunSection.ENV);
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Task task : tasksWithOverrides(original, overrides)) {
      Metadata metadata =
          overrides.containsKey(task.name())
              ? Metadata.ofDescription("Overridden in " + FILE_NAME + ": " + task.commandLine())
              : task.metadata();
      Recipe recipe = env.isEmpty() ? task.recipe() : new NrunEnvRecipe(task.recipe(), env);
      tasks.put(
          task.name(), new Task(task.name(), task.source(), task.location(), metadata, recipe));
    }
    tasks.putAll(aliasTasks(tasks));
    return original.withTasks(List.copyOf(tasks.values()));
  }

  private List<Task> tasksWithOverrides(TaskFile original, Map<String, Node.Field> overrides) {
    if (overrides.isEmpty()) {
      return original.tasks();
    }
    PackageJson packageJson = PackageJson.read(host, original.path()).withScripts(overrides);
    return NpmReader.toTaskFile(host, packageJson).tasks();
  }

  /** The tasks of the {@code path} section. As in nrun, an alias cannot refer to another. */
  private Map<String, Task> aliasTasks(Map<String, Task> scripts) {
    Map<String, Task> aliases = new LinkedHashMap<>();
    for (Node.Field alias : section(NrunSection.PATH).values()) {
      Task target = scripts.get(alias.value().text().orElse(""));
      if (target != null) {
        Metadata metadata =
            Metadata.ofDescription("Leads to " + target.name() + ", by " + FILE_NAME);
        aliases.put(
            alias.key(),
            new Task(alias.key(), SourceKind.NPM, alias.location(), metadata, target.recipe()));
      }
    }
    return aliases;
  }
}
