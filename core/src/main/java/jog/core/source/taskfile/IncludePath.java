package jog.core.source.taskfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.host.Host;

/**
 * Expands the path of one include. At that point Task knows only the environment and the plain
 * {@code vars} of the including file.
 */
final class IncludePath implements GoTemplate.Scope {
  private static final Set<String> LATER_VARIABLES =
      Set.of("ROOT_DIR", "TASKFILE_DIR", "USER_WORKING_DIR", "TASK_DIR");
  private static final Pattern SHELL_VARIABLE =
      Pattern.compile("\\$(?:([A-Za-z_]\\w*)|\\{([A-Za-z_]\\w*)})");

  private final Host host;
  private final Node variables;
  private boolean isCertain = true;
  private Optional<String> laterVariable = Optional.empty();

  IncludePath(Host host, Node variables) {
    this.host = host;
    this.variables = variables;
  }

  /** Returns nothing for a remote file, or for a path that only Task can compute. */
  Optional<String> expand(String written) {
    return GoTemplate.render(written, this)
        .filter(path -> !path.contains("://") && !path.matches("[^/]*@[^/]*:.*"))
        .flatMap(this::expandShellVariables);
  }

  /** False if Task may arrive at another path, as when a flag of jog's changes the environment. */
  boolean isCertain() {
    return isCertain;
  }

  /** A variable in the path that Task sets only after it has read the includes. */
  Optional<String> laterVariable() {
    return laterVariable;
  }

  private Optional<String> expandShellVariables(String path) {
    String literalPart = SHELL_VARIABLE.matcher(path).replaceAll("x");
    if (literalPart.matches("(?s)~[^/].*|.*(?:[$`\\x00]|\\\\\\\\).*") || path.contains("\\$")) {
      return Optional.empty();
    }
    return Optional.of(
        SHELL_VARIABLE
            .matcher(path)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        environment(match.group(match.group(1) == null ? 2 : 1)))));
  }

  @Override
  public Optional<String> variable(String name) {
    if (!variables.has(name)) {
      if (LATER_VARIABLES.contains(name) && host.env(name) == null) {
        laterVariable = Optional.of(name);
        return Optional.of("");
      }
      return Optional.of(environment(name));
    }
    Node value = variables.get(name);
    if (value.has("sh") || value instanceof Node.Empty) {
      return Optional.of("");
    }
    // Without quotes Task reads a number or a boolean, and may print it in another form.
    isCertain &= !value.text().orElse("").matches("(?i)[-+.\\d][\\w.+-]*|true|false");
    return value.text();
  }

  @Override
  public Optional<String> call(String function, List<String> arguments) {
    if (function.equals("env") && arguments.size() == 1) {
      return Optional.of(environment(arguments.get(0)));
    } else if (function.equals("ARCH") && arguments.isEmpty()) {
      isCertain = false;
      return GoPlatform.architecture();
    }
    return function.equals("OS") && arguments.isEmpty()
        ? GoPlatform.os(host.os())
        : Optional.empty();
  }

  private String environment(String name) {
    isCertain = false;
    return host.nonEmptyEnv(name).orElse("");
  }
}
