package jog.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.task.Task;

/**
 * What a person picked and answered, for the JVM that the launcher starts when a plan turns out to
 * need the supervisor. It travels in the environment, so secrets never reach a disk.
 */
record Replay(Node json) {
  static Replay read(String text) {
    return new Replay(JsonReader.parse(text, Path.of("replay"), false));
  }

  static String of(Request request) {
    List<Map<String, String>> picks =
        request.targets().stream()
            .map(
                target ->
                    Map.of(
                        "member",
                        target.member().map(Member::name).orElse(""),
                        "file",
                        target.task().location().file().toString(),
                        "name",
                        target.task().name()))
            .toList();
    return JsonWriter.compact(
        Map.of(
            "picks",
            picks,
            "together",
            request.work() instanceof Request.MultipleTasks several && several.parallel(),
            "answers",
            request.options().answers()));
  }

  Map<String, String> answers() {
    return json.get("answers").textsByKey();
  }

  Request picked(Project project, PlanOptions options) {
    List<Target> targets = new ArrayList<>();
    for (Node pick : ((Node.Sequence) json.get("picks")).items()) {
      Optional<Member> member =
          pick.text("member").isEmpty()
              ? Optional.empty()
              : MemberGraph.ofWorkspaceRoot(project).select(List.of(pick.text("member"))).stream()
                  .findFirst();
      Task task =
          member.map(Member::project).orElse(project).tree().files().stream()
              .flatMap(file -> file.tasks().stream())
              .filter(
                  each ->
                      each.name().equals(pick.text("name"))
                          && each.location().file().toString().equals(pick.text("file")))
              .findFirst()
              .orElseThrow(
                  () ->
                      new RefusalException(
                          "`" + pick.text("name") + "` has just been removed", ""));
      targets.add(new Target(task, List.of(), member));
    }
    return new Request(
        Request.workOf(targets, json.text("together").equals("true")),
        options.withAnswers(answers()));
  }
}
