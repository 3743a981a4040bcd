package jog.app.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.Subprojects;
import jog.core.store.LastRun;
import jog.core.task.Task;
import jog.core.workflow.Outcome;

/**
 * What the user picked and answered, for the second JVM that the launcher starts when a plan turns
 * out to need the supervisor. It travels in the environment, so secrets never reach a disk.
 */
public record ResumeState(Node json) {
  /** Empty if there is nothing to carry over. */
  public static String serialize(Outcome.NeedsSupervisor restart) {
    String state = restart.request().map(ResumeState::serialize).orElse("");
    return restart
        .repeated()
        .map(
            run ->
                JsonWriter.compact(
                    Map.of(
                        "task",
                        run.task(),
                        "folder",
                        run.folder().toString(),
                        "repeat",
                        run.arguments(),
                        "state",
                        state)))
        .orElse(state);
  }

  public static String serialize(Request request) {
    List<Map<String, Object>> picks =
        request.targets().stream()
            .map(
                target ->
                    Map.<String, Object>of(
                        "words",
                        target.words(),
                        "member",
                        target.member().map(Member::name).orElse(""),
                        "file",
                        target.task().location().file().toString(),
                        "name",
                        target.task().name()))
            .toList();
    boolean parallel =
        request.work() instanceof Request.MultipleTasks multiple && multiple.parallel();
    return JsonWriter.compact(
        Map.of("picks", picks, "parallel", parallel, "answers", request.options().answers()));
  }

  static ResumeState parse(String text) {
    return new ResumeState(JsonReader.parse(text, Path.of("resume"), false));
  }

  /** The command line that was picked from the history, if one was. */
  Optional<LastRun> repeated() {
    return json.has("repeat")
        ? Optional.of(
            new LastRun(
                json.text("task"), Path.of(json.text("folder")), json.get("repeat").texts()))
        : Optional.empty();
  }

  /** The state of the {@link #repeated} command itself. */
  Optional<String> repeatedState() {
    return Optional.of(json.text("state")).filter(state -> !state.isEmpty());
  }

  Map<String, String> answers() {
    return json.get("answers").textsByKey();
  }

  /** What was picked from the menu. */
  Request.Work pickedWork(Project project) {
    List<Target> targets =
        ((Node.Sequence) json.get("picks"))
            .items().stream().map(pick -> target(pick, project)).toList();
    return Request.workOf(targets, json.text("parallel").equals("true"));
  }

  private static Target target(Node pick, Project project) {
    Optional<Member> member =
        pick.text("member").isEmpty()
            ? Optional.empty()
            : Subprojects.named(project, pick.text("member"))
                .or(
                    () ->
                        MemberGraph.ofWorkspaceRoot(project)
                            .select(List.of(pick.text("member")))
                            .stream()
                            .findFirst());
    // By file too, since the menu also offers tasks whose name another file has taken.
    Task task =
        member.map(Member::project).orElse(project).tree().complete().files().stream()
            .flatMap(file -> file.tasks().stream())
            .filter(
                each ->
                    each.name().equals(pick.text("name"))
                        && each.location().file().toString().equals(pick.text("file")))
            .findFirst()
            .orElseThrow(
                () -> new RefusalException(new WorkflowProblem.TaskRemoved(pick.text("name"))));
    return new Target(task, pick.get("words").texts(), member);
  }
}
