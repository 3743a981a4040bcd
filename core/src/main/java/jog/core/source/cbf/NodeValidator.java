package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.Suggestions;
import jog.core.task.Variable;

/** Takes typed values from nodes, and collects every problem instead of stopping at the first. */
final class NodeValidator {
  private static final int MOST_PROBLEMS = 200;

  private final List<Problem> problems = new ArrayList<>();
  private boolean broken;

  List<Problem> problems() {
    return problems;
  }

  boolean isBroken() {
    return broken;
  }

  void add(Problem problem) {
    // An anchor's mistake would come back wherever the anchor is used.
    if ((problems.size() < MOST_PROBLEMS || (problem.isError() && !broken))
        && !problems.contains(problem)) {
      problems.add(problem);
    }
    broken |= problem.isError();
  }

  void error(Location at, String cause, String fix) {
    add(Problem.error(at, cause, fix));
  }

  void warn(Location at, String cause, String fix) {
    add(Problem.warning(at, cause, fix));
  }

  /** The fields of a map, or none. */
  Collection<Node.Field> fields(Node node, String what) {
    if (node instanceof Node.Mapping mapping) {
      for (Node.Field field : mapping.duplicates()) {
        error(
            field.location(),
            "the key `" + field.key() + "` stands twice in this map",
            "Rename or remove one.");
      }
    } else if (!(node instanceof Node.Empty)) {
      error(node.location(), what + " must be a map", "Write `name: value` lines under it.");
    }
    return node.fields();
  }

  void expectKeys(Node node, String what, List<String> known) {
    for (Node.Field field : fields(node, what)) {
      if (!known.contains(field.key()) && !field.key().startsWith("x-")) {
        warn(
            field.location(),
            "unknown key `" + field.key() + "`",
            Suggestions.hint(
                field.key(), known, "The keys here are " + String.join(", ", known) + "."));
      }
    }
  }

  Optional<String> text(Node parent, String key) {
    return scalar(parent.get(key), "`" + key + "`");
  }

  Optional<String> scalar(Node node, String what) {
    if (node instanceof Node.Mapping) {
      error(
          node.location(),
          what + " must be text, but an unquoted `: ` or `{` makes it a map",
          "Put the whole value in quotes.");
    } else if (node instanceof Node.Sequence) {
      error(
          node.location(),
          what + " must be text, not a list",
          "If it starts with `[`, put it in quotes.");
    } else if (node instanceof Node.Scalar text && text.value().indexOf('\0') >= 0) {
      error(node.location(), what + " holds a NUL character", "Remove it.");
    } else if (what.equals("a command")
        && node instanceof Node.Scalar text
        && (text.value().indexOf('“') >= 0 || text.value().indexOf('‘') >= 0)
        && !text.value().matches("(?s).*['\"].*")) {
      warn(node.location(), "a curly quote in a command quotes nothing", "Type straight ones.");
    }
    return node.text();
  }

  /** A list of texts, or one text. */
  List<String> texts(Node node, String what) {
    List<String> texts = new ArrayList<>();
    for (Node item : node instanceof Node.Sequence list ? list.items() : List.of(node)) {
      scalar(item, what).ifPresent(texts::add);
    }
    return texts;
  }

  boolean flag(Node parent, String key) {
    Optional<String> text = text(parent, key);
    Optional<Boolean> truth = text.flatMap(Variable::parseBoolean);
    if (text.isPresent() && truth.isEmpty()) {
      error(parent.get(key).location(), "`" + key + "` must be true or false", "");
    }
    return truth.orElse(false);
  }
}
