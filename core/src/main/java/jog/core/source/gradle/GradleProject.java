package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** What the scripts that configure one project show of it. */
final class GradleProject {
  private static final int MAX_SCRIPTS = 100;

  private static final Set<String> JAVA_CONFIGURATIONS =
      Set.of("api", "implementation", "testImplementation");

  private final Host host;
  private final GradleSettings settings;
  private final PluginIds pluginIds;
  private final Path folder;
  private final Set<String> plugins = new HashSet<>();
  private final Set<String> blocks = new HashSet<>();
  private final Map<GradleScript, Set<GradleScript.Scope>> scripts = new LinkedHashMap<>();
  private boolean hasJavaDependencies;

  /** Starts with nothing known of the project in a folder. */
  GradleProject(Host host, GradleSettings settings, PluginIds pluginIds, Path folder) {
    this.host = host;
    this.settings = settings;
    this.pluginIds = pluginIds;
    this.folder = folder;
  }

  /** Adds a folder's build script, as far as its statements have one of these scopes. */
  GradleProject with(Path scriptFolder, Set<GradleScript.Scope> scopes) {
    GradleScript.find(host, scriptFolder, "build")
        // Large builds often name each script after its folder.
        .or(() -> GradleScript.find(host, scriptFolder, FilePaths.name(scriptFolder)))
        .ifPresent(file -> addScript(file, scopes));
    return this;
  }

  private void addScript(Path file, Set<GradleScript.Scope> scopes) {
    GradleScript script = GradleScript.readIfUsable(host, file).orElse(null);
    if (script == null
        || scripts.size() >= MAX_SCRIPTS
        || scripts.putIfAbsent(script, scopes) != null) {
      return;
    }
    for (int i = 0; i < script.size(); i++) {
      if (script.get(i).isWord()) {
        addStatement(script, i, scopes);
      }
    }
  }

  private void addStatement(GradleScript script, int index, Set<GradleScript.Scope> scopes) {
    GradleScript.Scope scope = script.scope(index);
    boolean applies = scopes.contains(scope);
    if (!applies && scope != GradleScript.Scope.OWN) {
      return;
    }
    // A script that the root applies to itself may still have a `subprojects` block.
    Set<GradleScript.Scope> inner = EnumSet.copyOf(scopes);
    if (applies) {
      inner.add(GradleScript.Scope.OWN);
    }
    appliedScriptAt(script, index).ifPresent(file -> addScript(file, inner));
    if (!applies) {
      return;
    }
    pluginIds
        .appliedAt(script, index)
        .filter(plugins::add)
        .flatMap(this::conventionPlugin)
        .ifPresent(file -> addScript(file, inner));
    String word = script.get(index).text();
    if (script.get(index + 1).is("{") && !script.get(index - 1).is(".")) {
      blocks.add(word);
    }
    hasJavaDependencies |=
        JAVA_CONFIGURATIONS.contains(word) && script.blockName(index).equals("dependencies");
  }

  private Optional<Path> appliedScriptAt(GradleScript script, int index) {
    boolean isArgument =
        script.get(index - 1).is("apply") || script.matches(index - 2, "apply", "(");
    if (!script.get(index).is("from") || !(isArgument || script.blockName(index).equals("apply"))) {
      return Optional.empty();
    }
    return ScriptPath.at(script, index + 1)
        .flatMap(
            path ->
                GradleScript.resolve(
                    path.isFromRoot() ? settings.root() : folder, path.relative()));
  }

  /** The script of a plugin that the build defines itself. */
  private Optional<Path> conventionPlugin(String id) {
    if (id.contains("/")) {
      return Optional.empty();
    }
    return settings.pluginBuilds().stream()
        .flatMap(
            build -> Stream.of(build.resolve("src/main/kotlin"), build.resolve("src/main/groovy")))
        .filter(host::isFolder)
        .flatMap(sources -> GradleScript.find(host, sources, id).stream())
        .findFirst();
  }

  boolean hasPlugin(String... ids) {
    return Stream.of(ids).anyMatch(plugins::contains);
  }

  /** Whether it has a block such as {@code android}, which only works with that plugin. */
  boolean hasBlock(String name) {
    return blocks.contains(name);
  }

  boolean hasJavaDependencies() {
    return hasJavaDependencies;
  }

  Set<GradleScript> scripts() {
    return scripts.keySet();
  }

  List<RegisteredTask> registeredTasks() {
    List<RegisteredTask> tasks = new ArrayList<>();
    scripts.forEach((script, scopes) -> tasks.addAll(TaskRegistrations.in(script, scopes)));
    return tasks;
  }
}
