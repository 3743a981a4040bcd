package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;
import jog.core.shell.Shell;
import jog.core.source.Project;
import jog.core.source.npm.LocalPrograms;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Task;
import jog.core.task.Variable;

/** Makes the plan for a request. It reads files, and runs nothing. */
public final class Planner {
  private final Project project;
  private final Host host;
  private final Options options;
  private final Map<String, Question> open = new LinkedHashMap<>();
  private final List<EnvVar> shared = new ArrayList<>();
  private final List<String> confirmations = new ArrayList<>();

  private Planner(Project project, Options options) {
    this.project = project;
    this.host = project.host().with(EnvVar.values(options.environment()));
    this.options = options;
    shared.addAll(Remembered.environment(project));
    shared.addAll(options.environment());
  }

  public static Plan plan(Project project, Request request) {
    Planner planner = new Planner(project, request.options());
    Step step =
        request.work() instanceof Request.Tasks tasks
            ? planner.task(tasks.target())
            : planner.program(((Request.Program) request.work()));
    return new Plan(step, List.copyOf(planner.open.values()), planner.confirmations);
  }

  private Step program(Request.Program program) {
    Call call =
        new Call(
            program.label(),
            program.command(),
            Folder.of(host.directory()),
            LocalPrograms.installed(host, host.directory()),
            Call.Role.HOOK);
    return new Step.Run(
        call.label(),
        host.directory(),
        withJog(call.over(shared)).environment(),
        call.command(),
        List.of(),
        options.ignoreErrors());
  }

  private Step task(Target target) {
    Task task = target.task();
    Words words = Words.of(target, options.answers().keySet());
    List<String> names = task.variables().stream().map(Variable::name).toList();
    for (String name : options.answers().keySet()) {
      if (!names.contains(name)) {
        throw new Refusal(
            "`" + task.name() + "` has no variable `" + name + "`", Nearest.hint(name, names, ""));
      }
    }
    Map<String, String> answers =
        new HashMap<>(names.isEmpty() ? Map.of() : Remembered.of(project));
    answers.putAll(options.answering(words.answers()).answers());
    Answered answered = new Answered(task, answers, words.arguments(), host);
    List<Call> calls =
        task.recipe()
            .calls(new Circumstances(host, project.config(), options.shell(), options.hooks()));
    for (Variable variable : answered.open()) {
      open.putIfAbsent(
          variable.name(),
          new Question(
              variable,
              variable.choicesFrom().map(command -> choices(command, calls.get(0), answered))));
    }
    if (!task.flow().confirm().isEmpty()) {
      confirmations.add(answered.shown(task.flow().confirm()));
    }
    List<Step> steps = new ArrayList<>();
    if (!task.about().message().isEmpty()) {
      steps.add(new Step.Say(answered.shown(task.about().message())));
    }
    List<EnvVar> lower = new ArrayList<>(shared);
    lower.add(Callers.entering(task, host));
    for (Call call : calls) {
      steps.add(answered.run(withJog(call.over(lower)), host, options.ignoreErrors()));
    }
    return Step.Series.of(steps);
  }

  /** {@code choices-from} runs where and how the task's own command does. */
  private Step.Run choices(String command, Call own, Answered answered) {
    Shell shell =
        own.command() instanceof Command.Script script ? script.shell() : Shell.standard(host);
    Call call =
        new Call(
            "choices-from",
            new Command.Script(shell, List.of(command)),
            own.folder(),
            own.environment(),
            Call.Role.TEMPLATE);
    Step.Run run = answered.run(withJog(call), host, false);
    return new Step.Run(
        run.label(), run.folder(), run.environment(), run.command(), List.of(), false);
  }

  /** A task may call jog, also where jog was started by its path. */
  private Call withJog(Call call) {
    Optional<Path> bin = project.host().installation().file("bin");
    if (bin.isEmpty() || SearchPath.of(host).find("jog").isPresent()) {
      return call;
    }
    List<EnvVar> environment = new ArrayList<>(call.environment());
    EnvVar path =
        environment.stream()
            .filter(each -> each.name().equals("PATH"))
            .reduce((first, last) -> last)
            .orElse(EnvVar.routine("PATH", SearchPath.of(host).value(), "jog"));
    if (path.kind() == EnvVar.Kind.ROUTINE) {
      environment.removeIf(each -> each.name().equals("PATH"));
      environment.add(
          EnvVar.routine(
              "PATH", new SearchPath(host, path.value()).before(bin.get()).value(), path.origin()));
    }
    return new Call(call.label(), call.command(), call.folder(), environment, call.role());
  }
}
