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
import jog.core.shell.Shlex;
import jog.core.source.npm.Manifest;
import jog.core.source.npm.NpmReader;
import jog.core.store.Config;
import jog.core.store.OlderTools;
import jog.core.task.About;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.EnvVar;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** What {@code .nrun.json}, at home and in the project, does to one package.json. */
public final class NrunSettings {
  private static final String ORIGIN = ".nrun.json";
  private static final String OVERRIDE = "OVERRIDE_";

  private final Host host;
  private final Config config;
  private final Path folder;
  private final Set<String> sections;
  private final List<Node> files = new ArrayList<>();
  private final Map<String, String> vars = new HashMap<>();

  /**
   * @param sections those that apply
   */
  public NrunSettings(Host host, Config config, Path folder, Set<String> sections) {
    this.host = host;
    this.config = config;
    this.folder = folder;
    this.sections = sections;
    if (!sections.isEmpty()) {
      files.add(config.older().nrun());
      for (Path each :
          folder.equals(host.directory()) ? List.of(folder) : List.of(folder, host.directory())) {
        files.add(
            host.isFile(each.resolve(ORIGIN)) && host.isPlanted(each.resolve(ORIGIN))
                ? files.get(0)
                : config.older().read(each.resolve(ORIGIN)));
      }
      files.removeIf(file -> file instanceof Node.Nothing);
      files.forEach(file -> vars.putAll(file.get("vars").textsByKey()));
    }
  }

  /** A section's entries for this project, with variables filled in. */
  public Map<String, Node.Field> section(String name) {
    Map<String, Node.Field> merged = new LinkedHashMap<>();
    for (Node file : sections.contains(name) ? files : List.<Node>of()) {
      List<Node> parts = new ArrayList<>(List.of(file.get(name).get("*")));
      file.get(name).fields().stream()
          .filter(field -> Stream.of(field.key().split(",")).anyMatch(this::isHere))
          .forEach(field -> parts.add(field.value()));
      for (Node part : parts) {
        for (Node.Field field :
            (name.equals("package.json") ? part.get("scripts") : part).fields()) {
          field
              .value()
              .text()
              .ifPresent(
                  text ->
                      merged.put(
                          field.key(),
                          new Node.Field(
                              field.key(),
                              new Node.Text(filled(text), true, field.at()),
                              field.at())));
        }
      }
    }
    return merged;
  }

  public String filled(String text) {
    return OlderTools.withVars(text, vars);
  }

  public TaskFile applyTo(TaskFile plain) {
    if (files.isEmpty()) {
      return plain;
    }
    Map<String, Node.Field> overrides = section("package.json");
    Map<String, Node.Field> env = section("env");
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Task task :
        overrides.isEmpty()
            ? plain.tasks()
            : NpmReader.tasks(host, Manifest.read(host, plain.path()).withScripts(overrides))
                .tasks()) {
      About about =
          overrides.containsKey(task.name())
              ? About.described("Overridden in " + ORIGIN + ": " + task.commandLine())
              : task.about();
      tasks.put(
          task.name(),
          new Task(
              task.name(),
              task.source(),
              task.at(),
              about,
              env.isEmpty() ? task.recipe() : new WithEnv(task.recipe(), env)));
    }
    Map<String, Task> targets = Map.copyOf(tasks);
    section("path")
        .forEach(
            (name, field) ->
                Optional.ofNullable(targets.get(field.value().text().orElse("")))
                    .ifPresent(
                        target ->
                            tasks.put(
                                name,
                                new Task(
                                    name,
                                    Source.NPM,
                                    field.at(),
                                    About.described("Leads to " + target.name() + ", by " + ORIGIN),
                                    target.recipe()))));
    return plain.withTasks(List.copyOf(tasks.values()));
  }

  private boolean isHere(String written) {
    String key = written.strip();
    Path path =
        key.startsWith("@")
            ? config.projects().get(key.substring(1))
            : key.equals("*") ? null : host.resolve(folder, filled(key));
    return path != null && host.realPath(path).equals(folder);
  }

  /**
   * Each script, hooks too, gets the entry of its own name, or of that name with underscores for
   * colons.
   */
  private record WithEnv(Recipe inner, Map<String, Node.Field> entries) implements Recipe {
    @Override
    public List<String> written() {
      return inner.written();
    }

    @Override
    public List<String> hooks() {
      return inner.hooks();
    }

    @Override
    public List<Call> calls(Circumstances circumstances) {
      List<Call> calls = new ArrayList<>();
      for (Call call : inner.calls(circumstances)) {
        List<EnvVar> environment = new ArrayList<>(call.environment());
        Stream.of(call.label(), call.label().replace(':', '_'))
            .distinct()
            .map(entries::get)
            .filter(Objects::nonNull)
            .flatMap(field -> Shlex.split(field.value().text().orElse(""), field.at()).stream())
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
                            EnvVar.Kind.WRITTEN)));
        calls.add(new Call(call.label(), call.command(), call.folder(), environment, call.role()));
      }
      return calls;
    }
  }
}
