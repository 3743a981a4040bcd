package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.task.Flow;
import jog.core.task.Folder;
import jog.core.task.Terms;
import jog.core.task.Variable;

/** Reads the keys that surround an entry's command. */
final class Flows {
  private Flows() {}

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
  static Flow under(
      Flow outer, Node entry, Path base, List<String> prefixes, Host host, Values values) {
    List<Flow.Reference> needs = new ArrayList<>(outer.needs());
    needs.addAll(references(entry, "needs", prefixes, values));
    String confirm = values.text(entry, "confirm").orElse(outer.confirm());
    return new Flow(
        Variable.truth(confirm).map(wanted -> wanted ? "Run it?" : "").orElse(confirm),
        needs,
        references(entry, "series", prefixes, values),
        references(entry, "parallel", prefixes, values),
        references(entry, "finally", prefixes, values),
        entry.has("ignore-errors") ? values.flag(entry, "ignore-errors") : outer.ignoreErrors(),
        entry.has("watch")
            ? values.texts(entry.get("watch"), "a glob").stream()
                .map(glob -> new Folder(base, glob))
                .toList()
            : outer.watch(),
        TermKeys.under(outer.terms(), entry, base, host, values));
  }

  /**
   * What passes from an entry to those below it. A task's needs and conditions are its own; a mere
   * submenu's are for all in it.
   */
  static Flow passedDown(Flow outer, Flow own, boolean isTask) {
    return new Flow(
        own.confirm(),
        isTask ? outer.needs() : own.needs(),
        List.of(),
        List.of(),
        List.of(),
        own.ignoreErrors(),
        own.watch(),
        isTask
            ? new Terms(outer.terms().conditions(), own.terms().requires(), own.terms().dotenv())
            : own.terms());
  }

  private static List<Flow.Reference> references(
      Node entry, String key, List<String> prefixes, Values values) {
    List<Flow.Reference> references = new ArrayList<>();
    for (Node item :
        entry.get(key) instanceof Node.Items list ? list.items() : List.of(entry.get(key))) {
      values
          .scalar(item, "an item of `" + key + "`")
          .filter(text -> !text.isBlank())
          .ifPresent(text -> references.add(new Flow.Reference(text.strip(), item.at(), prefixes)));
    }
    return references;
  }
}
