package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.task.Preconditions;
import jog.core.task.RelativePath;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Reads the keys that surround an entry's command. */
final class FlowParser {
  private FlowParser() {}

  static boolean runsOthers(Node entry) {
    return entry.has("series")
        || entry.has("parallel")
        || (entry.has("needs") && !entry.has("options") && !entry.has("include"));
  }

  /**
   * An entry's flow, given what it inherits. {@code series}, {@code parallel} and {@code finally}
   * are its own.
   *
   * @param prefixes where the names of other tasks are looked for
   */
  static TaskFlow under(
      TaskFlow outer,
      Node entry,
      Path base,
      List<String> prefixes,
      Host host,
      NodeValidator values) {
    List<TaskFlow.Reference> needs = new ArrayList<>(outer.needs());
    needs.addAll(references(entry, "needs", prefixes, values));
    String confirm = values.text(entry, "confirm").orElse(outer.confirm());
    return new TaskFlow(
        Variable.parseBoolean(confirm).map(wanted -> wanted ? "Run it?" : "").orElse(confirm),
        needs,
        references(entry, "series", prefixes, values),
        references(entry, "parallel", prefixes, values),
        references(entry, "finally", prefixes, values),
        entry.has("ignore-errors") ? values.flag(entry, "ignore-errors") : outer.ignoreErrors(),
        entry.has("watch")
            ? values.texts(entry.get("watch"), "a glob").stream()
                .map(glob -> new RelativePath(base, glob))
                .toList()
            : outer.watch(),
        PreconditionParser.under(outer.preconditions(), entry, base, host, values));
  }

  /**
   * What passes from an entry to those below it. A task's needs and conditions are its own; a mere
   * submenu's are for all in it.
   */
  static TaskFlow passedDown(TaskFlow outer, TaskFlow own, boolean isTask) {
    return new TaskFlow(
        own.confirm(),
        isTask ? outer.needs() : own.needs(),
        List.of(),
        List.of(),
        List.of(),
        own.ignoreErrors(),
        own.watch(),
        isTask
            ? new Preconditions(
                outer.preconditions().conditions(),
                own.preconditions().requiredEnv(),
                own.preconditions().dotenv())
            : own.preconditions());
  }

  private static List<TaskFlow.Reference> references(
      Node entry, String key, List<String> prefixes, NodeValidator values) {
    List<TaskFlow.Reference> references = new ArrayList<>();
    for (Node item :
        entry.get(key) instanceof Node.Sequence list ? list.items() : List.of(entry.get(key))) {
      values
          .scalar(item, "an item of `" + key + "`")
          .filter(text -> !text.isBlank())
          .ifPresent(
              text ->
                  references.add(new TaskFlow.Reference(text.strip(), item.location(), prefixes)));
    }
    return references;
  }
}
