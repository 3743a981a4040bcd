package jog.app.dialect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.app.cli.Command;
import jog.app.flags.ParsedFlags;
import jog.core.data.Node;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.nrun.NrunSection;
import jog.core.source.nrun.NrunSettings;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** nrun's commands for the scripts of package.json. */
record NrunPackageScripts(NrunCall call) {
  /** nrun passes these on to npm, unless a script has the name. */
  private static final String NPM_COMMANDS =
      """
      access adduser audit bin bugs cache ci completion config dedupe deprecate diff dist-tag docs
      doctor edit exec explain explore find-dupes fund get help hook init install install-ci-test
      install-test link ll login logout ls org outdated owner pack ping pkg prefix profile prune
      publish rebuild repo restart root run-script search set set-script shrinkwrap star stars
      start stop team test token uninstall unpublish unstar update version view whoami
      """;

  Command run() {
    Project project = load();
    String name = call.arguments().get(0);
    boolean isScript =
        project
            .tree()
            .findByName(name)
            .flatMap(TaskNode::task)
            .filter(NrunPackageScripts::isDeclared)
            .isPresent();
    if (!isScript && List.of(NPM_COMMANDS.split("\\s")).contains(name)) {
      return new NpmDialect().parse(call.arguments(), call.context());
    }
    Target target = call.context().requireTarget(requirePackageJson(project), call.arguments());
    return call.context()
        .run(
            project,
            new Request.SingleTask(target),
            call.planOptions().withShell(NrunScripts.defaultShell(call.host())));
  }

  Command list() {
    Project project = requirePackageJson(load());
    NrunSettings settings = settings(project);
    List<String> lines = new ArrayList<>(List.of("The following scripts are available"));
    project.tasksInFileOrder(project.tree().root()).stream()
        .filter(NrunPackageScripts::isDeclared)
        .map(task -> " - " + task.name())
        .sorted()
        .forEach(lines::add);
    lines.addAll(describe(settings, NrunSection.PATH));
    lines.addAll(describe(settings, NrunSection.ENV));
    return call.context().print(lines);
  }

  /** Prints each named script's command, after any renaming by the {@code path} section. */
  Command show() {
    Project project = requirePackageJson(load());
    Map<String, Node.Field> renames = settings(project).section(NrunSection.PATH);
    List<String> lines = new ArrayList<>();
    for (String typed : call.arguments()) {
      Node.Field rename = renames.get(typed);
      String name = rename == null ? typed : rename.value().text().orElse(typed);
      lines.add(name + " -> " + call.context().requireTask(project, name).commandLine());
    }
    return call.context().print(lines);
  }

  Command listVariables() {
    List<String> lines =
        new ArrayList<>(describe(settings(requirePackageJson(load())), NrunSection.ENV));
    call.tokenEnv().forEach((name, value) -> lines.add(listItem(name, value)));
    return call.context().print(lines);
  }

  private Project load() {
    LoadOptions options =
        LoadOptions.of(SourceKind.NPM, call.context().behavior())
            .withNrunSections(enabledSections());
    Project project = ProjectLoader.load(call.host(), options);
    project.failIfShadowedByBrokenFile(null);
    return project;
  }

  private static Project requirePackageJson(Project project) {
    if (!project.hasTaskFile()) {
      throw new RefusalException(new DialectProblem.NoPackageJson());
    }
    return project;
  }

  private Set<NrunSection> enabledSections() {
    ParsedFlags flags = call.flags();
    if (flags.has("-no")) {
      return Set.of();
    }
    Set<NrunSection> sections = new HashSet<>(NrunSection.ALL);
    if (flags.has("-npo")) {
      sections.remove(NrunSection.PACKAGE_JSON);
    }
    if (flags.has("-ndv")) {
      sections.remove(NrunSection.PATH);
    }
    if (flags.has("-ndv") || flags.has("-D")) {
      sections.remove(NrunSection.ENV);
    }
    return sections;
  }

  private NrunSettings settings(Project project) {
    return new NrunSettings(call.host(), call.config(), project.root(), enabledSections());
  }

  /** Whether a file defines the script. npm's defaults are on no line. */
  private static boolean isDeclared(Task task) {
    return task.location().line() > 0 && !task.commandLine().isEmpty();
  }

  private static List<String> describe(NrunSettings settings, NrunSection section) {
    return settings.section(section).values().stream()
        .map(field -> listItem(field.key(), field.value().text().orElse("")))
        .sorted()
        .toList();
  }

  private static String listItem(String name, String value) {
    return " - " + name + ": " + value;
  }
}
