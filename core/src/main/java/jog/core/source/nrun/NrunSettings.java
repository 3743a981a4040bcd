package jog.core.source.nrun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.shell.WordSplitter;
import jog.core.source.npm.NpmReader;
import jog.core.source.npm.PackageJson;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** What {@code .nrun.json}, at home and in the project, does to one package.json. */
public final class NrunSettings {
  private static final String ORIGIN = ".nrun.json";
  private static final String OVERRIDE = "OVERRIDE_";

  private final Host host;
  private final Config config;
  private final Path folder;
  private final Set<NrunSection> sections;
  private final List<Node> files = new ArrayList<>();
  private final Map<String, String> vars = new HashMap<>();

  /**
   * @param sections those that apply
   */
  public NrunSettings(Host host, Config config, Path folder, Set<NrunSection> sections) {
    this.host = host;
    this.config = config;
    this.folder = folder;
    this.sections = sections;
    if (!sections.isEmpty()) {
      files.add(config.legacy().nrun());
      for (Path each :
          folder.equals(host.directory()) ? List.of(folder) : List.of(folder, host.directory())) {
        files.add(
            host.isFile(each.resolve(ORIGIN)) && host.isForeignInSharedFolder(each.resolve(ORIGIN))
                ? files.get(0)
                : config.legacy().read(each.resolve(ORIGIN)));
      }
      files.removeIf(file -> file instanceof Node.Empty);
      files.forEach(file -> vars.putAll(file.get("vars").textsByKey()));
    }
  }

  /** A section's entries for this project, with variables filled in. */
  public Map<String, Node.Field> section(NrunSection section) {
    String name = section.key();
    Map<String, Node.Field> merged = new LinkedHashMap<>();
    for (Node file : sections.contains(section) ? files : List.<Node>of()) {
      List<Node> parts = new ArrayList<>(List.of(file.get(name).get("*")));
      file.get(name).fields().stream()
          .filter(field -> Stream.of(field.key().split(",")).anyMatch(this::isHere))
          .forEach(field -> parts.add(field.value()));
      for (Node part : parts) {
        for (Node.Field field :
            (section == NrunSection.PACKAGE_JSON ? part.get("scripts") : part).fields()) {
          field
              .value()
              .text()
              .ifPresent(
                  text ->
                      merged.put(
                          field.key(),
                          new Node.Field(
                              field.key(),
                              new Node.Scalar(expandVariables(text), true, field.location()),
                              field.location())));
        }
      }
    }
    return merged;
  }

  public String expandVariables(String text) {
    return LegacyConfig.expandVariables(text, vars);
  }

  public TaskFile applyTo(TaskFile plain) {
    if (files.isEmpty()) {
      return plain;
    }
    Map<String, Node.Field> overrides = section(NrunSection.PACKAGE_JSON);
    Map<String, Node.Field> env = section(NrunSection.ENV);
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Task task :
        overrides.isEmpty()
            ? plain.tasks()
            : NpmReader.tasks(host, PackageJson.read(host, plain.path()).withScripts(overrides))
                .tasks()) {
      Metadata metadata =
          overrides.containsKey(task.name())
              ? Metadata.ofDescription("Overridden in " + ORIGIN + ": " + task.commandLine())
              : task.metadata();
      tasks.put(
          task.name(),
          new Task(
              task.name(),
              task.source(),
              task.location(),
              metadata,
              env.isEmpty() ? task.recipe() : new WithEnv(task.recipe(), env)));
    }
    Map<String, Task> targets = Map.copyOf(tasks);
    section(NrunSection.PATH)
        .forEach(
            (name, field) ->
                Optional.ofNullable(targets.get(field.value().text().orElse("")))
                    .ifPresent(
                        target ->
                            tasks.put(
                                name,
                                new Task(
                                    name,
                                    SourceKind.NPM,
                                    field.location(),
                                    Metadata.ofDescription(
                                        "Leads to " + target.name() + ", by " + ORIGIN),
                                    target.recipe()))));
    return plain.withTasks(List.copyOf(tasks.values()));
  }

  private boolean isHere(String written) {
    String key = written.strip();
    Path path =
        key.startsWith("@")
            ? config.projects().get(key.substring(1))
            : key.equals("*") ? null : host.resolve(folder, expandVariables(key));
    return path != null && host.realPath(path).equals(folder);
  }

  /**
   * Each script, hooks too, gets the entry of its own name, or of that name with underscores for
   * colons.
   */
  private record WithEnv(Recipe inner, Map<String, Node.Field> entries) implements Recipe {
    @Override
    public List<String> commandsAsWritten() {
      return inner.commandsAsWritten();
    }

    @Override
    public List<String> hookNames() {
      return inner.hookNames();
    }

    @Override
    public List<ProcessSpec> processes(RecipeContext context) {
      List<ProcessSpec> calls = new ArrayList<>();
      for (ProcessSpec spec : inner.processes(context)) {
        List<EnvVar> environment = new ArrayList<>(spec.environment());
        Stream.of(spec.label(), spec.label().replace(':', '_'))
            .distinct()
            .map(entries::get)
            .filter(Objects::nonNull)
            .flatMap(
                field ->
                    WordSplitter.split(field.value().text().orElse(""), field.location()).stream())
            .filter(word -> word.indexOf('=') > 0)
            .map(word -> word.split("=", 2))
            .sorted(Comparator.comparing(pair -> pair[0].startsWith(OVERRIDE)))
            .forEach(
                pair ->
                    environment.add(
                        new EnvVar(
                            pair[0].replaceFirst("^" + OVERRIDE + "(?=.)", ""),
                            pair[1],
                            ORIGIN,
                            EnvVar.Kind.EXPLICIT)));
        calls.add(
            new ProcessSpec(spec.label(), spec.command(), spec.folder(), environment, spec.role()));
      }
      return calls;
    }
  }
}
