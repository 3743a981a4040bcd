package jog.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.npm.Workspace;
import jog.core.task.NameResolver;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/**
 * Runs tasks, or a program, in each of several members, dependencies first.
 *
 * @param exec whether the patterns are really a program and its arguments
 * @param commandLine the arguments that repeat this run
 */
record RunInMembersCommand(
    MemberSelection selection,
    TaskPatterns patterns,
    boolean exec,
    List<String> commandLine,
    PlanOptions planOptions,
    RunOptions runOptions)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    MemberGraph graph = selection.graph(context.project());
    if (selection.isWholeWorkspace()
        && !runOptions.quiet()
        && !context.app().launch().canHandOff()) {
      context.printProblems(graph.warnings());
    }
    Map<Member, Request.Work> work = workByMember(graph, graph.select(selection.selectors()));
    if (work.isEmpty()) {
      return Outcome.SUCCESS;
    }
    List<Request.PerMember.Part> parts = new ArrayList<>();
    Map<Member, Integer> indexes = new HashMap<>();
    for (Map.Entry<Member, Request.Work> entry : work.entrySet()) {
      // Under -p nothing waits, since a server that a member depends on would never end.
      List<Integer> after =
          patterns.isParallel()
              ? List.of()
              : graph.dependenciesOf(entry.getKey()).stream()
                  .map(indexes::get)
                  .filter(Objects::nonNull)
                  .toList();
      indexes.put(entry.getKey(), parts.size());
      parts.add(new Request.PerMember.Part(entry.getKey(), entry.getValue(), after));
    }
    int defaultJobs =
        switch (patterns.order()) {
          case PARALLEL -> Integer.MAX_VALUE;
          case SERIES -> 1;
          case UNSPECIFIED -> Runtime.getRuntime().availableProcessors();
        };
    return context
        .workflow(runOptions)
        .run(
            runOptions.watch() ? rootedAtWorkspace(context.project(), graph) : context.project(),
            new Request(new Request.PerMember(parts, defaultJobs, commandLine), planOptions));
  }

  /** A watch follows the project's root, and the members may all be outside the current one. */
  private static Project rootedAtWorkspace(Project project, MemberGraph graph) {
    return new Project(
        project.host(),
        project.config(),
        project.loadOptions(),
        graph.workspace().map(Workspace::root).orElse(project.root()),
        project.hasTaskFile(),
        project.tree());
  }

  /** Whether the workspace's root is a member, and this is its script that called jog. */
  private static boolean isCaller(MemberGraph graph, Member member, Target target) {
    return graph.workspace().filter(it -> it.root().equals(member.folder())).isPresent()
        && member.isRunningScript(member.project().host(), target.task().name());
  }

  /**
   * Leaves out the members that have nothing to do. Refuses a pattern that matches in no member.
   */
  private Map<Member, Request.Work> workByMember(MemberGraph graph, List<Member> members) {
    Map<Member, Request.Work> work = new LinkedHashMap<>();
    Map<String, List<RefusalException>> misses = new LinkedHashMap<>();
    boolean isOneNamedMember =
        members.size() == 1
            && !selection.selectors().isEmpty()
            && !selection.registeredProjects()
            && !patterns.ifPresent();
    for (Member member : members) {
      if (exec) {
        work.put(member, Request.Program.of(patterns.arguments()));
        continue;
      }
      List<Target> targets =
          patterns.select(
              member.project(),
              isOneNamedMember
                  ? NameResolver.withoutPrefixes(member.project().tree())
                  : member.project().optionalNames(),
              planOptions,
              /* isOptional= */ members.size() > 1,
              (pattern, refusal) ->
                  misses.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(refusal));
      List<Target> toRun = targets.stream().filter(it -> !isCaller(graph, member, it)).toList();
      if (!toRun.isEmpty()) {
        work.put(member, Request.workOf(toRun, patterns.isParallel()));
      }
    }
    misses.forEach(
        (pattern, refusals) -> {
          if (refusals.size() >= members.size()) {
            throw members.size() == 1
                ? refusals.get(0)
                : new RefusalException(new CliProblem.NoMemberHasTask(pattern));
          }
        });
    return work;
  }
}
