package jog.core.source.just;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jog.core.problem.Limits;
import jog.core.problem.Location;

/** Parses what follows a recipe's name. */
final class JustRecipeParser {
  private final JustScanner scanner;
  private final JustExpressionParser expressions;
  private final Consumer<JustSyntaxException> bodyProblems;

  /**
   * Creates a parser that shares its position with the file's.
   *
   * @param bodyProblems gets the mistakes in a body, after which parsing goes on
   */
  JustRecipeParser(
      JustScanner scanner,
      JustExpressionParser expressions,
      Consumer<JustSyntaxException> bodyProblems) {
    this.scanner = scanner;
    this.expressions = expressions;
    this.bodyProblems = bodyProblems;
  }

  Justfile.RecipeStatement parse(Justfile.Head head) {
    int nameEnd = scanner.position();
    List<JustParameter> parameters = parameters(head.attributes());
    if (scanner.nextIsLineEnd()) {
      scanner.endLine();
      // With no body below it, the line may be a kind of statement that jog does not know.
      throw scanner.indentation().isEmpty() && !parameters.isEmpty()
          ? scanner.unknown(nameEnd - head.name().length(), "`" + head.name() + "`")
          : scanner.error(nameEnd, new JustProblem.MissingColon(head.name()));
    } else if (scanner.nextIs(":=") || !scanner.accept(":")) {
      throw scanner.unexpected();
    }
    List<Justfile.Dependency> dependencies = new ArrayList<>();
    addDependencies(dependencies, "");
    if (scanner.accept("&&")) {
      addDependencies(dependencies, "&& ");
    }
    scanner.endLine();
    List<JustExpression.Reference> references = new ArrayList<>(expressions.takeReferences());
    return new Justfile.RecipeStatement(
        head, parameters, dependencies, body(references), references);
  }

  private List<JustParameter> parameters(JustAttributes attributes) {
    Map<String, Map<String, Optional<JustExpression>>> keywordsByName = new HashMap<>();
    for (JustAttributes.Attribute attribute : attributes.all()) {
      if (attribute.name().equals("arg")
          && !attribute.arguments().isEmpty()
          && attribute.arguments().get(0) instanceof JustExpression.Text name) {
        keywordsByName.put(name.value(), attribute.keywords());
      }
    }
    List<JustParameter> parameters = new ArrayList<>();
    while (!scanner.nextIs(":") && !scanner.nextIsLineEnd()) {
      int start = scanner.skipSpace();
      if (!scanner.accept("+")) {
        scanner.accept("*");
      }
      scanner.accept("$");
      String name = scanner.name();
      boolean hasDefault = scanner.accept("=");
      if (hasDefault) {
        expressions.value();
      }
      parameters.add(
          new JustParameter(
              name,
              scanner.textFrom(start),
              hasDefault,
              keywordsByName.getOrDefault(name, Map.of())));
      Limits.checkCount(parameters, "parameters", scanner.locationOf(start));
    }
    return parameters;
  }

  private void addDependencies(List<Justfile.Dependency> dependencies, String prefix) {
    while (!scanner.nextIs("&&") && !scanner.nextIsLineEnd()) {
      int start = scanner.skipSpace();
      scanner.accept("*");
      boolean hasBrackets = scanner.open("(");
      List<String> path = path();
      int argumentCount = 0;
      if (hasBrackets) {
        for (; !scanner.nextIs(")"); argumentCount++) {
          if (scanner.accept("*")) {
            expressions.value();
          } else {
            expressions.expression();
          }
        }
        scanner.close(")");
      }
      Location location = scanner.locationOf(start);
      dependencies.add(
          new Justfile.Dependency(path, argumentCount, prefix + scanner.textFrom(start), location));
      Limits.checkCount(dependencies, "dependencies", location);
    }
  }

  /** Reads names that are joined by {@code ::}. */
  List<String> path() {
    List<String> path = new ArrayList<>();
    do {
      path.add(scanner.name());
    } while (scanner.accept("::"));
    return path;
  }

  private Justfile.Body body(List<JustExpression.Reference> references) {
    String margin = scanner.indentation();
    if (margin.contains(" ") && margin.contains("\t")) {
      report(scanner.position(), new JustProblem.InconsistentIndentation());
    }
    List<String> lines = new ArrayList<>();
    Optional<Location> extraIndentation = Optional.empty();
    while (!margin.isEmpty() && !scanner.atEnd()) {
      String indentation = scanner.indentation();
      if (scanner.atEmptyLine()) {
        lines.add("");
      } else if (indentation.isEmpty()) {
        break;
      } else if (!indentation.startsWith(margin)) {
        report(scanner.position(), new JustProblem.InconsistentIndentation());
      } else {
        boolean isContinued = !lines.isEmpty() && lines.get(lines.size() - 1).endsWith("\\");
        if (indentation.length() > margin.length() && !isContinued && extraIndentation.isEmpty()) {
          extraIndentation = Optional.of(scanner.locationOf(scanner.position()));
        }
        scanner.moveTo(scanner.position() + margin.length());
        lines.add(line(references));
      }
      scanner.moveTo(scanner.lineEnd() + 1);
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return new Justfile.Body(lines, extraIndentation);
  }

  /** Reads one line, or several if an interpolation spans them. */
  private String line(List<JustExpression.Reference> references) {
    int start = scanner.position();
    boolean isComment = scanner.startsWith("#");
    while (scanner.current() != '\n') {
      if (scanner.startsWith("{{{{")) {
        scanner.moveTo(scanner.position() + 4);
      } else if (scanner.startsWith("{{")) {
        interpolation();
      } else {
        scanner.moveTo(scanner.position() + 1);
      }
    }
    List<JustExpression.Reference> used = expressions.takeReferences();
    // With `set ignore-comments`, just does not look up the variables in a comment.
    if (!isComment) {
      references.addAll(used);
    }
    return scanner.text().substring(start, scanner.position());
  }

  private void interpolation() {
    int start = scanner.position();
    try {
      expressions.interpolation();
    } catch (JustSyntaxException problem) {
      // A dot belongs to another program's template, as in `docker ps --format '{{.ID}}'`.
      if (scanner.current() == '.' || !isClosedBeforeTheNextOpens()) {
        report(start, new JustProblem.InvalidInterpolation());
      } else {
        bodyProblems.accept(problem);
      }
      scanner.abandonLine();
    }
  }

  private boolean isClosedBeforeTheNextOpens() {
    int nextOpening = scanner.text().indexOf("{{", scanner.position());
    int end = nextOpening < 0 ? scanner.text().length() : nextOpening;
    return scanner.text().substring(scanner.position(), end).contains("}}");
  }

  private void report(int offset, JustProblem detail) {
    bodyProblems.accept(scanner.error(offset, detail));
  }
}
