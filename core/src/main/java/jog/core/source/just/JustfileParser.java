package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Parses a justfile's statements. It skips one that it cannot parse, and goes on with the next. */
final class JustfileParser {
  private static final Set<String> SETTINGS =
      Set.of(
          ("allow-duplicate-recipes allow-duplicate-variables default-list default-script"
                  + " dotenv-command dotenv-filename dotenv-load dotenv-override dotenv-path"
                  + " dotenv-required export fallback guards ignore-comments indentation lazy lists"
                  + " minimum-version no-cd no-exit-message positional-arguments quiet"
                  + " script-interpreter shell tempdir unstable windows-powershell windows-shell"
                  + " working-directory")
              .split(" "));

  private static final int MAX_PROBLEMS = 10;

  private final JustScanner scanner;
  private final JustExpressionParser expressions;
  private final JustRecipeParser recipes;
  private final List<Justfile.Statement> statements = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** After one problem, what looks like a mistake may only be text that jog misreads. */
  private boolean isInDoubt;

  // What the lines directly above say about the next statement.
  private final List<JustAttributes.Attribute> attributes = new ArrayList<>();
  private String comment = "";

  JustfileParser(String text, Path file) {
    this.scanner = new JustScanner(text, file);
    this.expressions = new JustExpressionParser(scanner);
    this.recipes = new JustRecipeParser(scanner, expressions, this::report);
  }

  Justfile parse() {
    while (!scanner.atEnd()) {
      int start = scanner.position();
      try {
        parseLine();
      } catch (JustSyntaxException problem) {
        recover(start, problem);
      }
    }
    warnOfDetachedAttributes();
    return new Justfile(statements, problems);
  }

  private void parseLine() {
    int start = scanner.position();
    if (!scanner.indentation().isEmpty()) {
      throw scanner.error(start, new JustProblem.IndentedOutsideRecipe());
    } else if (scanner.nextIsLineEnd()) {
      warnOfDetachedAttributes();
      boolean isComment = scanner.startsWith("#") && !(start == 0 && scanner.startsWith("#!"));
      scanner.endLine();
      comment = isComment ? scanner.textFrom(start + 1) : "";
    } else if (scanner.open("[")) {
      parseAttributes();
    } else {
      expressions.takeReferences();
      parseStatement();
      forgetLinesAbove();
    }
  }

  private void parseAttributes() {
    for (JustAttributes.Attribute attribute : JustAttributes.parseLine(scanner, expressions)) {
      if (!attribute.isKnown()) {
        warn(attribute.location(), "the attribute `" + attribute.name() + "`");
      }
      attributes.add(attribute);
      Limits.checkCount(attributes, "attributes", attribute.location());
    }
  }

  private void warnOfDetachedAttributes() {
    if (!attributes.isEmpty()) {
      warn(attributes.get(0).location(), "an attribute with no recipe directly below it");
    }
  }

  private void forgetLinesAbove() {
    attributes.clear();
    comment = "";
  }

  /** No word is reserved: what follows a keyword tells whether it is a recipe's name. */
  private void parseStatement() {
    int start = scanner.position();
    boolean isQuiet = scanner.accept("@");
    String word = scanner.name();
    int wordEnd = scanner.position();
    if (!isQuiet && parseAfterKeyword(word, start)) {
      scanner.endLine();
      return;
    }
    scanner.moveTo(wordEnd);
    add(recipes.parse(head(word, start)));
  }

  /** Parses any statement but a recipe, and returns whether there was one. */
  private boolean parseAfterKeyword(String word, int start) {
    if (scanner.nextIs(":=") || scanner.nextIs("=")) {
      return parseAssignment(word, start);
    } else if (scanner.open("(")) {
      return parseFunction();
    }
    return switch (word) {
      case "import" -> parseImport(start);
      case "mod" -> parseModule(start);
      case "alias" -> hasName() && parseAlias(scanner.name(), start);
      case "set" -> hasName() && parseSetting(scanner.name(), start);
      case "export", "eager" -> hasName() && parsePrefixedAssignment(scanner.name(), start);
      case "unexport" -> hasName() && scanner.accept(scanner.peekName()) && scanner.nextIsLineEnd();
      default -> false;
    };
  }

  private boolean hasName() {
    return !scanner.peekName().isEmpty();
  }

  private boolean parsePrefixedAssignment(String name, int start) {
    return scanner.nextIs(":=") && parseAssignment(name, start);
  }

  private boolean parseAssignment(String name, int start) {
    if (!scanner.accept(":=")) {
      throw scanner.error(start, new JustProblem.AssignmentWithEquals(name));
    } else if (scanner.nextIsLineEnd()) {
      throw scanner.error(start, new JustProblem.MissingValue(name));
    }
    JustExpression value = expressions.expression();
    add(new Justfile.Assignment(head(name, start), value, expressions.takeReferences()));
    return true;
  }

  private boolean parseFunction() {
    while (hasName()) {
      scanner.name();
      scanner.accept(",");
    }
    scanner.close(")");
    scanner.expect(":=");
    expressions.expression();
    return true;
  }

  private boolean parseImport(int start) {
    boolean isOptional = scanner.accept("?");
    if (!isOptional && !expressions.nextIsString()) {
      return false;
    }
    add(new Justfile.ImportStatement(head("", start), expressions.string(), isOptional));
    return true;
  }

  private boolean parseModule(int start) {
    boolean isOptional = scanner.accept("?");
    if (!isOptional && !hasName()) {
      return false;
    }
    String name = scanner.name();
    Optional<JustExpression> path =
        expressions.nextIsString() ? Optional.of(expressions.string()) : Optional.empty();
    if (!isOptional && path.isEmpty() && !scanner.nextIsLineEnd()) {
      return false;
    }
    add(new Justfile.ModuleStatement(head(name, start), path, isOptional));
    return true;
  }

  private boolean parseAlias(String name, int start) {
    if (!scanner.accept(":=")) {
      return false;
    }
    add(new Justfile.AliasStatement(head(name, start), recipes.path()));
    return true;
  }

  private boolean parseSetting(String name, int start) {
    boolean isOn = true;
    if (scanner.accept(":=")) {
      isOn = !scanner.peekName().equals("false");
      expressions.expression();
    } else if (!scanner.nextIsLineEnd()) {
      return false;
    }
    if (!SETTINGS.contains(name)) {
      warn(scanner.locationOf(start), "the setting `" + name + "`");
    }
    add(new Justfile.SetStatement(head(name, start), isOn));
    return true;
  }

  private Justfile.Head head(String name, int start) {
    return new Justfile.Head(
        name, new JustAttributes(List.copyOf(attributes)), comment, scanner.locationOf(start));
  }

  private void add(Justfile.Statement statement) {
    statements.add(statement);
    Limits.checkCount(statements, "recipes", statement.head().location());
  }

  /** Reports a statement's problem, and moves past it and the indented lines below it. */
  private void recover(int start, JustSyntaxException problem) {
    JustSyntaxException plainest = problem;
    try {
      scanner.skipStatement(start);
    } catch (JustSyntaxException unbalanced) {
      plainest = problem.problem().isError() ? problem : unbalanced;
    }
    report(plainest);
    while (!scanner.atEnd() && (scanner.atEmptyLine() || !scanner.indentation().isEmpty())) {
      scanner.moveTo(scanner.lineEnd() + 1);
    }
    forgetLinesAbove();
  }

  private void report(JustSyntaxException exception) {
    if (!isInDoubt || !exception.problem().isError()) {
      addProblem(exception.problem());
    }
  }

  private void warn(Location location, String found) {
    addProblem(Problem.warning(location, new JustProblem.UnknownSyntax(found)));
  }

  private void addProblem(Problem problem) {
    isInDoubt = true;
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(problem);
    }
  }
}
