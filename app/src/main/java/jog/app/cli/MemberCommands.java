package jog.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.Table;
import jog.core.report.TaskJson;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.NameResolver;

/** The command lines that range over a workspace's members, or over the registered projects. */
final class MemberCommands {
  private final CommandLine line;
  private final Project project;
  private final Desk desk;
  private final MemberGraph members;

  MemberCommands(CommandLine line, Project project, Desk desk) {
    this.line = line;
    this.project = project;
    this.desk = desk;
    this.members = line.members(project);
  }

  int run() {
    if (members.all().isEmpty()) {
      throw line.has(Flag.ALL_PROJECTS)
          ? new RefusalException(
              "no project is registered", "Add one with `jog --add-project NAME DIR`.")
          : new RefusalException(
              "there is no workspace with members here or above",
              "jog reads `workspaces` in package.json, and pnpm-workspace.yaml.");
    }
    List<Member> chosen = members.select(line.values(Flag.WORKSPACE));
    boolean looking = line.words().isEmpty() || line.has(Flag.LIST) || line.has(Flag.JSON);
    if (looking && chosen.size() == 1 && line.has(Flag.WORKSPACE)) {
      return new TaskCommands(line, chosen.get(0).project(), desk).run();
    }
    return looking ? list(chosen) : runIn(chosen);
  }

  private int list(List<Member> chosen) {
    List<Target> targets = new ArrayList<>();
    for (Member member : chosen) {
      Project own = member.project();
      own.tasksInFileOrder(own.tree().root())
          .forEach(task -> targets.add(new Target(task, List.of(), Optional.of(member))));
      desk.console().err().print(ProblemText.of(own.problems(), own.host()));
    }
    Map<String, String> rows = new LinkedHashMap<>();
    targets.forEach(target -> rows.put(target.label(), target.task().summary()));
    if (line.has(Flag.JSON)) {
      desk.console()
          .out()
          .write(
              TaskJson.of(
                  targets,
                  chosen.stream()
                      .flatMap(member -> member.project().lockedTasks().stream())
                      .toList()));
    } else {
      desk.console().out().print(Table.of(rows));
    }
    return 0;
  }

  private int runIn(List<Member> chosen) {
    List<Request.PerMember.Part> parts = new ArrayList<>();
    Map<Member, Integer> indexes = new HashMap<>();
    Map<String, List<RefusalException>> missing = new LinkedHashMap<>();
    for (Member member : chosen) {
      List<Target> targets =
          line.has(Flag.EXEC)
              ? List.of()
              : line.targets(
                  member.project(),
                  NameResolver.withoutPrefixes(member.project().tree()),
                  (item, refusal) ->
                      missing.computeIfAbsent(item, unused -> new ArrayList<>()).add(refusal));
      if (line.has(Flag.EXEC) || !targets.isEmpty()) {
        // Under -p nothing waits, since a server that it depends on would never end.
        List<Integer> after =
            line.has(Flag.PARALLEL)
                ? List.of()
                : members.dependenciesOf(member).stream()
                    .map(indexes::get)
                    .filter(Objects::nonNull)
                    .toList();
        indexes.put(member, parts.size());
        parts.add(
            new Request.PerMember.Part(
                member,
                line.has(Flag.EXEC)
                    ? Request.Program.of(line.words())
                    : Request.workOf(targets, line.has(Flag.PARALLEL)),
                after));
      }
    }
    missing.forEach(
        (item, refusals) -> {
          if (refusals.size() >= chosen.size()) {
            throw chosen.size() == 1
                ? refusals.get(0)
                : new RefusalException(
                    "no member has a task `" + item + "`", "`jog -r --list` shows what they have.");
          }
        });
    int limit =
        line.has(Flag.PARALLEL)
            ? Integer.MAX_VALUE
            : line.has(Flag.SERIES) ? 1 : Runtime.getRuntime().availableProcessors();
    return parts.isEmpty()
        ? 0
        : new Runner(desk, line.manner())
            .run(
                project,
                new Request(
                    new Request.PerMember(parts, limit, line.memberWords()),
                    line.options(project.host())));
  }
}
