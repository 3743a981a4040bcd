package jog.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.Target;
import jog.core.plan.TaskLink;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.DotenvSetting;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;
import jog.core.task.Variable;

/** The tasks as written, in a page that is the same on every machine. */
public final class MarkdownReport {
  private final Project project;
  private final List<String> blocks = new ArrayList<>();

  private MarkdownReport(Project project) {
    this.project = project;
  }

  /** The project without what is personal, or lies outside its repository. */
  public static Project withoutPersonalTasks(Project project) {
    Host host = project.host();
    Path top =
        FilePaths.selfAndAncestors(project.root()).stream()
            .filter(folder -> host.isRepositoryRoot(folder))
            .findFirst()
            .orElse(project.root());
    Predicate<Path> isShared =
        file ->
            host.realPath(file).startsWith(top)
                && !FilePaths.name(file).startsWith("jog.local.")
                && host.home()
                    .map(host::realPath)
                    .filter(
                        home ->
                            Stream.of(".jog", ".nrg", ".nrg.json")
                                .anyMatch(own -> host.realPath(file).startsWith(home.resolve(own))))
                    .isEmpty();
    return project.withFiles(
        project.tree().files().stream()
            .filter(
                file ->
                    !file.source().isPersonal()
                        && (file.source() != SourceKind.XFILE
                            || FilePaths.name(file.path()).matches("xfile|ngsfile"))
                        && isShared.test(file.path()))
            .map(
                file ->
                    file.withTasks(
                        file.tasks().stream()
                            .filter(
                                task ->
                                    task.location().file().equals(file.path())
                                        || isShared.test(task.location().file()))
                            .toList()))
            .toList());
  }

  public static String of(Project project, TaskNode top) {
    MarkdownReport page = new MarkdownReport(project);
    List<Task> tasks = top.listedTasks();
    String title =
        project.tree().files().stream()
            .map(file -> file.metadata().description())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .map(text -> text + " tasks")
            .orElse("Tasks");
    Map<String, Integer> anchors = new HashMap<>();
    MarkdownEscaper.anchor(title, anchors);
    page.blocks.add("## " + MarkdownEscaper.text(title));
    page.blocks.add(
        tasks.stream()
            .map(
                task ->
                    "- ["
                        + MarkdownEscaper.code(task.name())
                        + "](#"
                        + MarkdownEscaper.anchor(task.name(), anchors)
                        + ")"
                        + (task.metadata().description().isBlank()
                            ? ""
                            : ": "
                                + MarkdownEscaper.text(
                                    task.metadata().description().strip().split("\n")[0])))
            .collect(Collectors.joining("\n")));
    page.graph(tasks);
    tasks.forEach(page::task);
    return String.join("\n\n", page.blocks) + "\n";
  }

  private void graph(List<Task> tasks) {
    Map<String, String> nodes = new LinkedHashMap<>();
    Set<String> edges = new LinkedHashSet<>();
    UnaryOperator<String> node = name -> nodes.computeIfAbsent(name, unused -> "t" + nodes.size());
    for (Task task : tasks) {
      TaskLink.allOf(project, task)
          .forEach(
              link ->
                  link.targets()
                      .forEach(
                          target ->
                              edges.add(
                                  "  "
                                      + node.apply(task.name())
                                      + " -->|"
                                      + link.key()
                                      + "| "
                                      + node.apply(target.label()))));
    }
    if (!edges.isEmpty()) {
      List<String> lines = new ArrayList<>(List.of("flowchart LR"));
      nodes.forEach((name, id) -> lines.add("  " + id + "[" + MarkdownEscaper.label(name) + "]"));
      lines.addAll(edges);
      blocks.add(MarkdownEscaper.block("mermaid", lines));
    }
  }

  private void task(Task task) {
    blocks.add("### " + MarkdownEscaper.code(task.name()));
    if (!task.metadata().description().isBlank()) {
      blocks.add(MarkdownEscaper.text(task.metadata().description()));
    }
    blocks.add(facts(task).stream().map(fact -> "- " + fact).collect(Collectors.joining("\n")));
    Map<String, List<String>> branches = task.recipe().commandsByOs();
    branches.forEach(
        (system, lines) -> {
          if (branches.size() > 1 || !system.equals("default")) {
            blocks.add(system.equals("default") ? "Elsewhere:" : "On " + system + ":");
          }
          if (!lines.isEmpty()) {
            blocks.add(MarkdownEscaper.block("sh", lines));
          }
        });
  }

  private List<String> facts(Task task) {
    List<String> facts =
        new ArrayList<>(
            List.of(
                "Run: "
                    + MarkdownEscaper.code(call(task))
                    + task.metadata().aliases().stream()
                        .map(
                            alias ->
                                ", or "
                                    + MarkdownEscaper.code(
                                        "jog " + PosixQuoting.quoteIfNeeded(alias)))
                        .collect(Collectors.joining())));
    for (Variable variable : task.variables()) {
      facts.add(
          "Variable "
              + MarkdownEscaper.code(variable.name())
              + ": "
              + MarkdownEscaper.text(variable.question())
              + (PlanText.variableNotes(variable).isEmpty()
                  ? ""
                  : " ("
                      + MarkdownEscaper.text(String.join("; ", PlanText.variableNotes(variable)))
                      + ")"));
    }
    TaskFlow flow = task.flow();
    flow.preconditions()
        .conditions()
        .forEach(
            condition -> facts.add("Condition: " + MarkdownEscaper.text(condition.describe())));
    list(facts, "Requires", flow.preconditions().requiredEnv());
    list(
        facts,
        "Asks first",
        flow.confirm().isEmpty() ? List.of() : List.of(flow.confirm().strip()));
    list(facts, "Needs", flow.needs().stream().map(TaskFlow.Reference::text).toList());
    list(facts, "Runs in order", flow.series().stream().map(TaskFlow.Reference::text).toList());
    list(facts, "Runs together", flow.parallel().stream().map(TaskFlow.Reference::text).toList());
    list(facts, "Finally", flow.cleanup().stream().map(TaskFlow.Reference::text).toList());
    list(
        facts,
        "Hooks",
        task.recipe().hookNames().stream()
            .filter(hook -> project.tree().findByName(hook).flatMap(TaskNode::task).isPresent())
            .toList());
    flow.preconditions()
        .dotenv()
        .filter(DotenvSetting::enabled)
        .ifPresent(
            dotenv ->
                list(
                    facts,
                    "Loads",
                    dotenv.files().isEmpty()
                        ? List.of(".env*")
                        : dotenv.files().stream()
                            .map(
                                file ->
                                    file.startsWith(project.root())
                                        ? relative(file)
                                        : FilePaths.name(file))
                            .toList()));
    task.recipe()
        .settingsAsWritten()
        .forEach(each -> list(facts, each.getKey(), List.of(each.getValue())));
    facts.addAll(flow.ignoreErrors() ? List.of("A failure is ignored") : List.of());
    list(facts, "From", List.of(relative(task.location().file())));
    return facts;
  }

  private String call(Task task) {
    String from = project.tree().isShadowed(task) ? "--from " + task.source().key() + " " : "";
    return "jog "
        + from
        + (task.name().startsWith("-") || task.name().startsWith("@") ? "-- " : "")
        + PosixQuoting.quoteIfNeeded(task.name())
        + Target.positionalVariables(task).stream()
            .map(
                variable ->
                    variable.defaultValue().isPresent()
                        ? " [" + variable.name() + "]"
                        : " <" + variable.name() + ">")
            .collect(Collectors.joining());
  }

  private String relative(Path file) {
    return project.root().relativize(file).toString().replace('\\', '/');
  }

  private static void list(List<String> facts, String title, List<String> items) {
    if (!items.isEmpty()) {
      facts.add(
          title
              + ": "
              + items.stream().map(MarkdownEscaper::code).collect(Collectors.joining(", ")));
    }
  }
}
