package jog.core.source.nox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the top-level functions of a noxfile that a {@code session} decorator registers. */
final class NoxfileParser {
  private static final int MAX_COMMANDS_SHOWN = 5;

  private final List<String> lines;
  private final List<PythonStatement> statements;
  private final PythonConstants constants;
  private final Set<String> decoratorNames = new HashSet<>(Set.of("session"));
  private String defaultBackend = "";

  private NoxfileParser(String text) {
    this.lines = text.lines().toList();
    this.statements = PythonTokenizer.split(String.join("\n", lines));
    this.constants = new PythonConstants(statements);
  }

  /** Of two sessions with one name, the later counts. */
  static Collection<NoxSession> parse(String text) {
    return new NoxfileParser(text).sessions();
  }

  private Collection<NoxSession> sessions() {
    statements.forEach(this::readSetting);
    Map<String, NoxSession> sessions = new LinkedHashMap<>();
    List<PythonStatement> decorators = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      PythonStatement statement = statements.get(i);
      if (statement.has(0, "@")) {
        if (!statement.isIndented() && isSessionDecorator(statement)) {
          decorators.add(statement);
        }
        continue;
      }
      if (!decorators.isEmpty() && statement.has(0, "def") && statement.has(2, "(")) {
        SessionFunction function = functionAt(i);
        for (PythonStatement decorator : decorators) {
          toSession(decorator, function).ifPresent(each -> sessions.put(each.name(), each));
        }
      }
      decorators.clear();
    }
    return sessions.values();
  }

  private void readSetting(PythonStatement statement) {
    if (statement.has(0, "from")) {
      int imported = statement.indexOf("session");
      if (statement.has(imported + 1, "as") && imported + 2 < statement.tokens().size()) {
        decoratorNames.add(statement.tokens().get(imported + 2).text());
      }
    }
    int key = statement.indexOf("default_venv_backend");
    if (key > 0 && statement.has(key + 1, "=")) {
      defaultBackend = constants.string(statement.tokensAfter(key + 1)).orElse("");
    }
  }

  private boolean isSessionDecorator(PythonStatement decorator) {
    int open = decorator.indexOf("(");
    int last = (open < 0 ? decorator.tokens().size() : open) - 1;
    return decoratorNames.contains(decorator.tokens().get(last).text());
  }

  private record SessionFunction(String name, String description, List<String> body) {}

  private SessionFunction functionAt(int index) {
    List<PythonStatement> block =
        statements.subList(index + 1, statements.size()).stream()
            .takeWhile(PythonStatement::isIndented)
            .toList();
    String docstring = "";
    if (!block.isEmpty() && block.get(0).tokens().get(0).kind() == PythonToken.Kind.STRING) {
      docstring = block.get(0).tokens().get(0).text().strip().lines().findFirst().orElse("");
      block = block.subList(1, block.size());
    }
    return new SessionFunction(
        statements.get(index).tokens().get(1).text(),
        docstring.isEmpty() ? commandsIn(block) : docstring,
        block.isEmpty() ? List.of() : List.of(textOf(block)));
  }

  private String textOf(List<PythonStatement> block) {
    int end = Math.min(lines.size(), block.get(block.size() - 1).lastLine());
    return String.join("\n", lines.subList(block.get(0).firstLine() - 1, end)).stripIndent();
  }

  /** The calls such as {@code session.run("pytest", *args)}, as {@code pytest …}. */
  private String commandsIn(List<PythonStatement> block) {
    return block.stream()
        .filter(call -> call.has(1, ".") && call.has(2, "run") && call.has(3, "("))
        .limit(MAX_COMMANDS_SHOWN)
        .map(
            call ->
                PythonStatement.items(call.tokensAfter(3)).stream()
                    .filter(argument -> !isKeywordArgument(argument))
                    .map(argument -> constants.string(argument).orElse("…"))
                    .collect(Collectors.joining(" ")))
        .filter(command -> !command.startsWith("…"))
        .collect(Collectors.joining(" && "));
  }

  /** Empty if only Python can tell the name. */
  private Optional<NoxSession> toSession(PythonStatement decorator, SessionFunction function) {
    Map<String, List<PythonToken>> options = new HashMap<>();
    int open = decorator.indexOf("(");
    if (open > 0) {
      for (List<PythonToken> argument : PythonStatement.items(decorator.tokensAfter(open))) {
        if (isKeywordArgument(argument)) {
          options.put(argument.get(0).text(), argument.subList(2, argument.size()));
        }
      }
    }
    List<PythonToken> name = options.get("name");
    String backend =
        constants.string(options.getOrDefault("venv_backend", List.of())).orElse(defaultBackend);
    // Without a virtual environment, nox ignores the versions.
    List<PythonToken> pythons =
        backend.equals("none")
            ? List.of()
            : options.getOrDefault("python", options.getOrDefault("py", List.of()));
    return (name == null ? Optional.of(function.name()) : constants.string(name))
        .map(
            known ->
                new NoxSession(
                    known,
                    decorator.firstLine(),
                    function.description(),
                    constants.strings(pythons),
                    constants.strings(options.getOrDefault("requires", List.of())),
                    function.body()));
  }

  private static boolean isKeywordArgument(List<PythonToken> argument) {
    return argument.size() > 2 && argument.get(1).is("=");
  }
}
