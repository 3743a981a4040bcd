package jog.core.describe;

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
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.plan.Link;
import jog.core.plan.Target;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Dotenv;
import jog.core.task.Entry;
import jog.core.task.Flow;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.Variable;

/** The tasks as written, in a page that is the same on every machine. */
public final class Markdown {
  private final Project project;
  private final List<String> blocks = new ArrayList<>();

  private Markdown(Project project) {
    this.project = project;
  }

  /** The project without what is personal, or lies outside its repository. */
  public static Project shared(Project project) {
    Host host = project.host();
    Path top =
        Walk.up(project.root()).stream()
            .filter(folder -> host.exists(folder.resolve(".git")))
            .findFirst()
            .orElse(project.root());
    Predicate<Path> isShared =
        file ->
            host.realPath(file).startsWith(top)
                && !Walk.name(file).startsWith("jog.local.")
                && host.home()
                    .map(host::realPath)
                    .filter(
                        home ->
                            Stream.of(".jog", ".nrg", ".nrg.json")
                                .anyMatch(own -> host.realPath(file).startsWith(home.resolve(own))))
                    .isEmpty();
    return project.with(
        project.tree().files().stream()
            .filter(
                file ->
                    !file.source().isPersonal()
                        && (file.source() != Source.XFILE
                            || Walk.name(file.path()).matches("xfile|ngsfile"))
                        && isShared.test(file.path()))
            .map(
                file ->
                    file.withTasks(
                        file.tasks().stream()
                            .filter(
                                task ->
                                    task.at().file().equals(file.path())
                                        || isShared.test(task.at().file()))
                            .toList()))
            .toList());
  }

  public static String of(Project project, Entry top) {
    Markdown page = new Markdown(project);
    List<Task> tasks = top.tasks();
    String title =
        project.tree().files().stream()
            .map(file -> file.root().description())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .map(text -> text + " tasks")
            .orElse("Tasks");
    Map<String, Integer> anchors = new HashMap<>();
    Markup.anchor(title, anchors);
    page.blocks.add("## " + Markup.text(title));
    page.blocks.add(
        tasks.stream()
            .map(
                task ->
                    "- ["
                        + Markup.code(task.name())
                        + "](#"
                        + Markup.anchor(task.name(), anchors)
                        + ")"
                        + (task.about().description().isBlank()
                            ? ""
                            : ": "
                                + Markup.text(task.about().description().strip().split("\n")[0])))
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
      Link.of(project, task)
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
      nodes.forEach((name, id) -> lines.add("  " + id + "[" + Markup.label(name) + "]"));
      lines.addAll(edges);
      blocks.add(Markup.block("mermaid", lines));
    }
  }

  private void task(Task task) {
    blocks.add("### " + Markup.code(task.name()));
    if (!task.about().description().isBlank()) {
      blocks.add(Markup.text(task.about().description()));
    }
    blocks.add(facts(task).stream().map(fact -> "- " + fact).collect(Collectors.joining("\n")));
    Map<String, List<String>> branches = task.recipe().branches();
    branches.forEach(
        (system, lines) -> {
          if (branches.size() > 1 || !system.equals("default")) {
            blocks.add(system.equals("default") ? "Elsewhere:" : "On " + system + ":");
          }
          if (!lines.isEmpty()) {
            blocks.add(Markup.block("sh", lines));
          }
        });
  }

  private List<String> facts(Task task) {
    List<String> facts =
        new ArrayList<>(
            List.of(
                "Run: "
                    + Markup.code(call(task))
                    + task.about().aliases().stream()
                        .map(alias -> ", or " + Markup.code("jog " + PosixQuoting.word(alias)))
                        .collect(Collectors.joining())));
    for (Variable variable : task.variables()) {
      facts.add(
          "Variable "
              + Markup.code(variable.name())
              + ": "
              + Markup.text(variable.question())
              + (PlanText.notes(variable).isEmpty()
                  ? ""
                  : " (" + Markup.text(String.join("; ", PlanText.notes(variable))) + ")"));
    }
    Flow flow = task.flow();
    flow.terms()
        .conditions()
        .forEach(condition -> facts.add("Condition: " + Markup.text(condition.text())));
    list(facts, "Requires", flow.terms().requires());
    list(
        facts,
        "Asks first",
        flow.confirm().isEmpty() ? List.of() : List.of(flow.confirm().strip()));
    list(facts, "Needs", flow.needs().stream().map(Flow.Reference::text).toList());
    list(facts, "Runs in order", flow.series().stream().map(Flow.Reference::text).toList());
    list(facts, "Runs together", flow.parallel().stream().map(Flow.Reference::text).toList());
    list(facts, "Finally", flow.cleanup().stream().map(Flow.Reference::text).toList());
    list(
        facts,
        "Hooks",
        task.recipe().hooks().stream()
            .filter(hook -> project.tree().named(hook).flatMap(Entry::task).isPresent())
            .toList());
    flow.terms()
        .dotenv()
        .filter(Dotenv::wanted)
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
                                        : Walk.name(file))
                            .toList()));
    task.recipe().setting().forEach(each -> list(facts, each.getKey(), List.of(each.getValue())));
    facts.addAll(flow.ignoreErrors() ? List.of("A failure is ignored") : List.of());
    list(facts, "From", List.of(relative(task.at().file())));
    return facts;
  }

  private String call(Task task) {
    String from = project.tree().isShadowed(task) ? "--from " + task.source().key() + " " : "";
    return "jog "
        + from
        + (task.name().startsWith("-") || task.name().startsWith("@") ? "-- " : "")
        + PosixQuoting.word(task.name())
        + Target.positional(task).stream()
            .map(
                variable ->
                    variable.fallback().isPresent()
                        ? " [" + variable.name() + "]"
                        : " <" + variable.name() + ">")
            .collect(Collectors.joining());
  }

  private String relative(Path file) {
    return project.root().relativize(file).toString().replace('\\', '/');
  }

  private static void list(List<String> facts, String title, List<String> items) {
    if (!items.isEmpty()) {
      facts.add(title + ": " + items.stream().map(Markup::code).collect(Collectors.joining(", ")));
    }
  }
}
