package jog.core.source.cbf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.cbf.CbfProblem.Subject;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.Variable;

/** Reads typed values from nodes, and collects every problem instead of stopping at the first. */
final class NodeValidator {
  private static final int MAX_PROBLEMS = 200;

  private final List<Problem> problems = new ArrayList<>();
  private boolean hasErrors;

  /** The items of a list; any other value counts as a list of one. */
  static List<Node> items(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  List<Problem> problems() {
    return problems;
  }

  boolean hasErrors() {
    return hasErrors;
  }

  boolean hasErrorAtOrAfter(int line) {
    for (Problem problem : problems) {
      Location location = problem.location();
      if (problem.isError() && location != null && location.line() >= line) {
        return true;
      }
    }
    return false;
  }

  void report(Problem problem) {
    // The first error is recorded even past the limit, since it is what marks the file as broken.
    boolean isFirstError = problem.isError() && !hasErrors;
    if (isFirstError || (problems.size() < MAX_PROBLEMS && !isReported(problem))) {
      problems.add(problem);
    }
    hasErrors |= problem.isError();
  }

  void error(Location location, CbfProblem detail) {
    report(Problem.error(location, detail));
  }

  void warn(Location location, CbfProblem detail) {
    report(Problem.warning(location, detail));
  }

  /** The fields of a map. An absent value has none, and any other value is an error. */
  Collection<Node.Field> fields(Node node, Subject subject) {
    if (node instanceof Node.Mapping mapping) {
      for (Node.Field field : mapping.duplicates()) {
        error(field.location(), new CbfProblem.DuplicateKey(field.key()));
      }
    } else if (!(node instanceof Node.Empty)) {
      error(node.location(), new CbfProblem.NotAMap(subject));
    }
    return node.fields();
  }

  /** Warns of unknown keys. Those that start with {@code x-} are free for the user's anchors. */
  void checkKeys(Node node, Subject subject, List<String> knownKeys) {
    for (Node.Field field : fields(node, subject)) {
      if (!knownKeys.contains(field.key()) && !field.key().startsWith("x-")) {
        warn(field.location(), new CbfProblem.UnknownKey(field.key(), knownKeys));
      }
    }
  }

  Optional<String> textAt(Node parent, String key) {
    return text(parent.get(key), new ValueOf(key));
  }

  Optional<String> text(Node node, Subject subject) {
    if (node instanceof Node.Mapping) {
      error(node.location(), new CbfProblem.MapInsteadOfText(subject));
    } else if (node instanceof Node.Sequence) {
      error(node.location(), new CbfProblem.ListInsteadOfText(subject));
    } else if (node instanceof Node.Scalar scalar && scalar.value().indexOf('\0') >= 0) {
      error(node.location(), new CbfProblem.NulCharacter(subject));
    }
    return node.text();
  }

  /** Reads a list of texts, or a single one. */
  List<String> texts(Node node, Subject itemSubject) {
    List<String> texts = new ArrayList<>();
    for (Node item : items(node)) {
      text(item, itemSubject).ifPresent(texts::add);
    }
    return texts;
  }

  /** Reads a boolean, which is false if absent. */
  boolean booleanAt(Node parent, String key) {
    Optional<String> text = textAt(parent, key);
    Optional<Boolean> value = text.flatMap(Variable::parseBoolean);
    if (text.isPresent() && value.isEmpty()) {
      error(parent.get(key).location(), new CbfProblem.NotTrueOrFalse(key));
    }
    return value.orElse(false);
  }

  /**
   * A mistake in a YAML anchor is found again at every use of the anchor. This compares the text,
   * because facts such as the variables in scope can differ between the uses.
   */
  private boolean isReported(Problem problem) {
    for (Problem earlier : problems) {
      if (earlier.displayKey().equals(problem.displayKey())) {
        return true;
      }
    }
    return false;
  }
}
