package jog.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jog.core.host.FilePaths;
import jog.core.plan.Target;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Condition;
import jog.core.task.Delegation;
import jog.core.task.DotenvSetting;
import jog.core.task.ServiceSettings;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.TaskNode;
import jog.core.task.Variable;

/** The bullet list that tells how one task is called, and what it asks, needs and sets. */
final class MarkdownTaskFacts {
  private final Project project;
  private final Task task;
  private final List<String> bullets = new ArrayList<>();

  private MarkdownTaskFacts(Project project, Task task) {
    this.project = project;
    this.task = task;
  }

  static String of(Project project, Task task) {
    MarkdownTaskFacts facts = new MarkdownTaskFacts(project, task);
    facts.addUsage();
    task.variables().forEach(facts::addVariable);
    facts.addPreconditions();
    facts.addOtherTasks();
    task.flow().service().ifPresent(facts::addService);
    task.recipe().delegation().ifPresent(facts::addDelegation);
    facts.addSettings();
    facts.addCodeList("From", List.of(facts.relativePath(task.location().file())));
    return String.join("\n", facts.bullets);
  }

  private void addUsage() {
    StringBuilder usage = new StringBuilder("Run: " + MarkdownEscaper.codeSpan(commandLine()));
    for (String alias : task.metadata().aliases()) {
      usage
          .append(", or ")
          .append(MarkdownEscaper.codeSpan("jog " + PosixQuoting.quoteIfNeeded(alias)));
    }
    add(usage.toString());
  }

  private String commandLine() {
    List<String> words = new ArrayList<>(List.of("jog"));
    if (project.tree().isShadowed(task)) {
      words.addAll(List.of("--from", task.source().key()));
    }
    if (task.name().startsWith("-") || task.name().startsWith("@")) {
      words.add("--");
    }
    words.add(PosixQuoting.quoteIfNeeded(task.name()));
    for (Variable variable : Target.positionalVariables(task)) {
      String name = variable.name();
      String word = variable.defaultValue().isPresent() ? "[" + name + "]" : "<" + name + ">";
      words.add(variable.multiple() ? word + "..." : word);
    }
    return String.join(" ", words);
  }

  private void addVariable(Variable variable) {
    String name = MarkdownEscaper.codeSpan(variable.name());
    List<String> notes = PlanText.variableNotes(variable);
    String suffix =
        notes.isEmpty() ? "" : " (" + MarkdownEscaper.text(String.join("; ", notes)) + ")";
    add("Variable " + name + ": " + MarkdownEscaper.text(variable.question()) + suffix);
  }

  private void addPreconditions() {
    TaskFlow flow = task.flow();
    for (Condition condition : flow.preconditions().conditions()) {
      add("Condition: " + MarkdownEscaper.text(condition.describe()));
    }
    addCodeList("Requires", flow.preconditions().requiredEnv());
    if (!flow.confirm().isEmpty()) {
      addCodeList("Asks first", List.of(flow.confirm().strip()));
    }
  }

  private void addOtherTasks() {
    TaskFlow flow = task.flow();
    addReferences("Needs", flow.needs());
    addReferences("Runs in order", flow.series());
    addReferences("Runs together", flow.parallel());
    addReferences("Finally", flow.cleanup());
    addCodeList("Hooks", task.recipe().hookNames().stream().filter(this::isTask).toList());
  }

  private void addService(ServiceSettings service) {
    List<String> keys = ServiceText.asWritten(service);
    if (keys.isEmpty()) {
      add("Service: ready once started");
    }
    addCodeList("Service", keys);
  }

  private void addDelegation(Delegation delegation) {
    addCodeList("Takes", delegation.parameters().stream().filter(each -> !isShown(each)).toList());
    addCodeList("Needs", delegation.prerequisites());
  }

  /** Whether a variable's bullet or the command, in brackets, says all that the parameter does. */
  private boolean isShown(String parameter) {
    String name = parameter.split("=", 2)[0];
    return task.variables().stream().anyMatch(variable -> variable.name().equals(name))
        || task.recipe().commandsAsWritten().stream()
            .anyMatch(command -> command.contains("[" + parameter + "]"));
  }

  private boolean isTask(String name) {
    return project.tree().findByName(name).flatMap(TaskNode::task).isPresent();
  }

  private void addSettings() {
    task.flow().preconditions().dotenv().filter(DotenvSetting::enabled).ifPresent(this::addDotenv);
    for (Map.Entry<String, String> setting : task.recipe().settingsAsWritten()) {
      addCodeList(setting.getKey(), List.of(setting.getValue()));
    }
    if (task.flow().ignoreErrors()) {
      add("A failure is ignored");
    }
  }

  private void addDotenv(DotenvSetting dotenv) {
    List<String> files = dotenv.files().stream().map(this::portablePath).toList();
    addCodeList("Loads", files.isEmpty() ? List.of(".env*") : files);
  }

  /** The folder of a file outside the project would differ between machines. */
  private String portablePath(Path file) {
    return file.startsWith(project.root()) ? relativePath(file) : FilePaths.name(file);
  }

  private String relativePath(Path file) {
    return project.root().relativize(file).toString().replace('\\', '/');
  }

  private void addReferences(String title, List<TaskFlow.Reference> references) {
    addCodeList(title, references.stream().map(TaskFlow.Reference::text).toList());
  }

  private void addCodeList(String title, List<String> items) {
    if (!items.isEmpty()) {
      add(
          title
              + ": "
              + items.stream().map(MarkdownEscaper::codeSpan).collect(Collectors.joining(", ")));
    }
  }

  private void add(String markdown) {
    bullets.add("- " + markdown);
  }
}
