package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.gradle.GradleScript.Scope;
import jog.core.source.jvm.BuildTool;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Makes the tasks of a Gradle project. Gradle runs each in that folder and the projects below. */
final class GradleTasks {
  private static final int MAX_SUMMARY_LENGTH = 80;

  private final Host host;
  private final Path file;
  private final Path folder;
  private final GradleSettings settings;
  private final PluginIds pluginIds;
  private final List<String> gradle;
  private final PrefixedTasks tasks;
  private final Map<String, RegisteredTask> registered = new LinkedHashMap<>();

  private GradleTasks(Host host, Path file) {
    this.host = host;
    this.file = file;
    this.folder = FilePaths.parent(file);
    this.settings = GradleSettings.forProject(host, folder);
    this.pluginIds = new PluginIds(host, settings.root());
    this.gradle = BuildTool.GRADLE.command(host, folder, settings.root());
    this.tasks = new PrefixedTasks(SourceKind.GRADLE, file);
  }

  static TaskFile read(Host host, Path file) {
    GradleScript script = GradleScript.read(host, file);
    if (Stream.of("build", "settings")
        .flatMap(name -> GradleScript.find(host, FilePaths.parent(file), name).stream())
        .noneMatch(file::equals)) {
      throw new RefusalException(Location.of(file), new GradleProblem.ScriptNotUsed());
    }
    return new GradleTasks(host, file).toFile(script);
  }

  private TaskFile toFile(GradleScript script) {
    GradleProject own = project(folder);
    List<GradleProject> projects = new ArrayList<>(List.of(own));
    settings.subprojectsBelow(folder).forEach(each -> projects.add(project(each)));
    // What the script gives to other projects can be named here too.
    GradleProject others =
        emptyProject(folder).with(folder, EnumSet.of(Scope.SUBPROJECTS, Scope.SOME_PROJECTS));
    for (GradleProject project : List.of(own, others)) {
      project.registeredTasks().forEach(task -> registered.putIfAbsent(task.name(), task));
    }

    for (PluginTasks.Known known : PluginTasks.runTasks(projects)) {
      // A plain name would start the program of every project, one after the other.
      if (projects.stream().filter(known.appliesTo()).count() == 1) {
        addKnown(known, known.name());
      } else if (known.appliesTo().test(own) && folder.equals(settings.root())) {
        addKnown(known, ":" + known.name());
      }
    }
    addDefault(script);
    for (PluginTasks.Known known : PluginTasks.buildTasks()) {
      if (projects.stream().anyMatch(known.appliesTo()) || known.appliesTo().test(others)) {
        addKnown(known, known.name());
      }
    }
    registered.values().stream()
        .sorted(Comparator.comparing(task -> task.description().isEmpty()))
        .forEach(task -> addRegistered(task, summary(task), task.isHelper()));
    tasks.passOtherNames(
        name -> recipe(name, List.of(name)), "tasks", recipe("tasks", List.of("tasks")));
    return tasks.toFile();
  }

  private GradleProject project(Path projectFolder) {
    GradleProject project =
        emptyProject(projectFolder).with(projectFolder, EnumSet.of(Scope.OWN, Scope.ALL_PROJECTS));
    return projectFolder.equals(settings.root())
        ? project
        : project.with(settings.root(), EnumSet.of(Scope.SUBPROJECTS, Scope.ALL_PROJECTS));
  }

  private GradleProject emptyProject(Path projectFolder) {
    return new GradleProject(host, settings, pluginIds, projectFolder);
  }

  private void addKnown(PluginTasks.Known known, String word) {
    RegisteredTask own = registered.get(known.name());
    if (own == null) {
      tasks.add(
          known.name(),
          Location.of(file),
          Metadata.ofDescription(known.description()),
          recipe(known.name(), List.of(word)));
    } else {
      addRegistered(own, known.description(), /* isHidden= */ false);
    }
  }

  private void addDefault(GradleScript script) {
    for (int i = 0; i < script.size() && !registered.containsKey("default"); i++) {
      if (script.get(i).is("defaultTasks") && script.scope(i) == Scope.OWN) {
        tasks.add(
            "default",
            script.location(i),
            Metadata.ofDescription("Run the default tasks"),
            recipe("default", List.of()));
      }
    }
  }

  private void addRegistered(RegisteredTask task, String defaultDescription, boolean isHidden) {
    Metadata metadata =
        Metadata.ofDescription(
                task.description().isEmpty() ? defaultDescription : task.description())
            .withVisibility(isHidden ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED);
    DelegatedRecipe plain = recipe(task.name(), List.of(task.name()));
    Delegation definition =
        new Delegation("gradle", "", List.of(), task.prerequisites(), task.body())
            .withSyntax(Delegation.Syntax.CODE);
    tasks.add(
        task.name(),
        task.location(),
        metadata,
        new DelegatedRecipe(plain.name(), plain.words(), folder, definition));
  }

  /** The start of its code, for a task with no description. */
  private static String summary(RegisteredTask task) {
    String code =
        task.body().stream()
            .map(String::strip)
            .filter(line -> !line.startsWith("//") && !line.startsWith("group"))
            .collect(Collectors.joining(" "));
    if (code.isEmpty() && !task.prerequisites().isEmpty()) {
      return "dependsOn " + String.join(", ", task.prerequisites());
    }
    return code.codePointCount(0, code.length()) > MAX_SUMMARY_LENGTH
        ? code.substring(0, code.offsetByCodePoints(0, MAX_SUMMARY_LENGTH)) + "…"
        : code;
  }

  private DelegatedRecipe recipe(String name, List<String> arguments) {
    List<String> words = new ArrayList<>(gradle);
    words.addAll(arguments);
    return new DelegatedRecipe(tasks.fullName(name), words, folder);
  }
}
