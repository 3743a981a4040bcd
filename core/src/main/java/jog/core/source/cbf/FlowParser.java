package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.cbf.CbfProblem.Element;
import jog.core.source.cbf.CbfProblem.ItemOf;
import jog.core.task.Condition;
import jog.core.task.Preconditions;
import jog.core.task.RelativePath;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Parses the keys that make up a {@link TaskFlow}, and decides which of them children inherit. */
record FlowParser(Host host, NodeValidator validator) {
  private static final String DEFAULT_CONFIRMATION = "Run it?";

  /** Applies an entry's keys to the flow that it inherits. */
  TaskFlow parse(Node entry, EntryPosition position, TaskFlow inherited) {
    List<String> prefixes = position.lookupPrefixes();
    List<TaskFlow.Reference> needs = new ArrayList<>(inherited.needs());
    needs.addAll(parseReferences(entry, "needs", prefixes));
    return new TaskFlow(
        toQuestion(validator.textAt(entry, "confirm").orElse(inherited.confirm())),
        needs,
        parseReferences(entry, "series", prefixes),
        parseReferences(entry, "parallel", prefixes),
        parseReferences(entry, "finally", prefixes),
        entry.has("ignore-errors")
            ? validator.booleanAt(entry, "ignore-errors")
            : inherited.ignoreErrors(),
        entry.has("watch")
            ? parseGlobs(entry.get("watch"), position.baseFolder())
            : inherited.watch(),
        new PreconditionParser(host, validator)
            .parse(entry, position.baseFolder(), inherited.preconditions()),
        entry.has("service") ? new ServiceParser(validator).parse(entry) : Optional.empty());
  }

  /** What a submenu's children inherit, which includes its dependencies and conditions. */
  static TaskFlow inheritedFromSubmenu(TaskFlow submenu) {
    return inheritable(submenu, submenu.needs(), submenu.preconditions().conditions());
  }

  /** What a task's children inherit: its parent's dependencies and conditions, but not its own. */
  static TaskFlow inheritedFromTask(TaskFlow task, TaskFlow parent) {
    return inheritable(task, parent.needs(), parent.preconditions().conditions());
  }

  /** {@code series}, {@code parallel}, {@code finally} and {@code service} are never inherited. */
  private static TaskFlow inheritable(
      TaskFlow flow, List<TaskFlow.Reference> needs, List<Condition> conditions) {
    Preconditions preconditions = flow.preconditions();
    return new TaskFlow(
        flow.confirm(),
        needs,
        List.of(),
        List.of(),
        List.of(),
        flow.ignoreErrors(),
        flow.watch(),
        new Preconditions(conditions, preconditions.requiredEnv(), preconditions.dotenv()),
        Optional.empty());
  }

  /** {@code confirm} is a question, or a boolean that turns the default question on or off. */
  private static String toQuestion(String confirm) {
    Optional<Boolean> enabled = Variable.parseBoolean(confirm);
    if (enabled.isEmpty()) {
      return confirm;
    }
    return enabled.get() ? DEFAULT_CONFIRMATION : "";
  }

  private List<RelativePath> parseGlobs(Node watch, Path baseFolder) {
    List<RelativePath> globs = new ArrayList<>();
    for (Node item : NodeValidator.items(watch)) {
      validator
          .text(item, Element.GLOB)
          .ifPresent(glob -> globs.add(new RelativePath(baseFolder, glob, item.location())));
    }
    return List.copyOf(globs);
  }

  private List<TaskFlow.Reference> parseReferences(Node entry, String key, List<String> prefixes) {
    List<TaskFlow.Reference> references = new ArrayList<>();
    for (Node item : NodeValidator.items(entry.get(key))) {
      String text = validator.text(item, new ItemOf(key)).orElse("");
      if (!text.isBlank()) {
        references.add(new TaskFlow.Reference(text.strip(), item.location(), prefixes));
      }
    }
    return references;
  }
}
