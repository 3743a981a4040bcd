package jog.core.report.calls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jog.core.host.FilePaths;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.plan.TaskLink;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.source.Member;
import jog.core.source.Project;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.ToolBehavior;

/** Makes the outlines of tasks. Each is kept, since the preview asks again at every key. */
public final class Outlines {
  private Outlines() {}

  /** What the called task does on this machine. */
  public static Outline of(Callee callee, String arguments) {
    return callee
        .host()
        .memo()
        .computeIfAbsent(
            "outline of " + callee.key() + " " + arguments,
            () -> create(callee, callee.task().recipe().commandsAsWritten(), arguments));
  }

  /** What a task needs and calls as it is written: on any system, and with its own hooks. */
  public static List<Call> edges(Callee callee) {
    Task task = callee.task();
    List<Call> calls = new ArrayList<>();
    for (List<String> commands : task.recipe().commandsByOs().values()) {
      calls.addAll(create(callee, commands, "").calls());
    }
    calls.removeIf(call -> call.relation() == Call.Relation.HOOK || call.callee() == null);
    for (String hook : task.recipe().hookNames()) {
      ToolFile.of(callee).ifPresent(file -> file.addHook(calls, task, hook));
    }
    Set<String> seen = new HashSet<>();
    calls.removeIf(
        call -> !seen.add(call.relation() + Objects.requireNonNull(call.callee()).key()));
    return calls;
  }

  /** What the tool of a planned process will do. */
  public static Outline ofDelegation(Step.Run run, Delegation delegation, Optional<Callee> owner) {
    // The arguments may be the tool's flags, or end up in a call.
    boolean isRedirected = run.arguments().stream().anyMatch(word -> word.startsWith("-"));
    if (owner.isEmpty() || isRedirected || setsDecidingVariable(run, owner.get())) {
      return DelegationOutline.of(delegation, Optional.empty(), "");
    }
    return owner
            .get()
            .task()
            .recipe()
            .delegation()
            .filter(own -> own.body().equals(delegation.body()))
            .isPresent()
        ? of(owner.get(), "")
        : DelegationOutline.of(delegation, owner, "");
  }

  private static boolean setsDecidingVariable(Step.Run run, Callee owner) {
    return run.words().stream()
        .filter(word -> word.contains("="))
        .map(word -> word.substring(0, word.indexOf('=')))
        .anyMatch(name -> ToolFile.of(owner).filter(file -> file.mayDependOn(name)).isPresent());
  }

  /** The calls in the lines of a planned process, by line from 0. */
  public static Map<Integer, List<Call>> callsIn(Step.Run run, Project project) {
    if (run.delegation().isPresent() || !isShellText(run.command())) {
      return Map.of();
    }
    String script = String.join("\n", run.lines());
    Set<String> variables = explicitNames(run.environment());
    return project
        .host()
        .memo()
        .computeIfAbsent(
            "calls in " + project.root() + " " + run.folder() + " " + variables + " " + script,
            () -> CallFinder.in(project, script, run.folder(), variables));
  }

  /** Whether the tokenizer reads the command as its shell does. */
  public static boolean isShellText(TaskCommand command) {
    return command instanceof TaskCommand.Script script
        ? script.shell().language() == Shell.Language.POSIX
        : command instanceof TaskCommand.Program;
  }

  private static Set<String> explicitNames(List<EnvVar> environment) {
    return environment.stream()
        .filter(variable -> variable.kind() != EnvVar.Kind.IMPLICIT)
        .map(EnvVar::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Outline create(Callee callee, List<String> commands, String arguments) {
    Optional<Delegation> delegation = callee.task().recipe().delegation();
    if (delegation.isPresent()) {
      return DelegationOutline.of(delegation.get(), Optional.of(callee), arguments);
    }
    List<Call> before = new ArrayList<>();
    List<Call> after = new ArrayList<>();
    for (TaskLink link : TaskLink.allOf(callee.project(), callee.task())) {
      (link.relation() == TaskLink.Relation.FINALLY ? after : before).addAll(callsOf(callee, link));
    }
    String text = (String.join("\n", commands) + " " + arguments).strip();
    return new Outline(
        before, text.isEmpty() ? List.of() : List.of(command(callee, text)), after, delegation);
  }

  private static List<Call> callsOf(Callee caller, TaskLink link) {
    Call.Relation relation = Call.Relation.valueOf(link.relation().name());
    if (link.targets().isEmpty()) {
      return List.of(new Call(relation, link.reference().text(), null));
    }
    List<Call> calls = new ArrayList<>();
    for (Target target : link.targets()) {
      Callee callee =
          new Callee(target.member().map(Member::project).orElse(caller.project()), target.task());
      calls.addAll(PackageScriptCalls.withOwnHooks(new Call(relation, target.label(), callee)));
    }
    return calls;
  }

  private static Outline.Command command(Callee callee, String text) {
    Project project = callee.project();
    Task task = callee.task();
    if (task.source() == SourceKind.NPM) {
      // Planning it would work out its package manager's whole environment.
      Path folder = FilePaths.parent(task.location().file());
      return new Outline.Command(text, true, CallFinder.in(project, text, folder, Set.of()));
    }
    ProcessSpec process = onlyProcess(callee).orElse(null);
    if (process == null || !isShellText(process.command())) {
      return new Outline.Command(text, false, Map.of());
    }
    RelativePath folder = process.folder();
    Set<String> variables = explicitNames(process.environment());
    return new Outline.Command(
        text,
        true,
        (folder.written().isEmpty()
                ? Optional.of(folder.base())
                : Invocation.folderAt(project.host(), folder.base(), folder.written()))
            .map(path -> CallFinder.in(project, text, path, variables))
            .orElse(Map.of()));
  }

  private static Optional<ProcessSpec> onlyProcess(Callee callee) {
    RecipeContext context =
        new RecipeContext(
            callee.host(),
            callee.project().config(),
            Optional.empty(),
            /* runsHooks= */ false,
            ToolBehavior.JOG,
            List.of(),
            Map.of(),
            /* assumesYes= */ false,
            /* quiet= */ false);
    try {
      List<ProcessSpec> processes = callee.task().recipe().processes(context);
      return processes.size() == 1 ? Optional.of(processes.get(0)) : Optional.empty();
    } catch (RefusalException unplannable) {
      return Optional.empty();
    }
  }
}
