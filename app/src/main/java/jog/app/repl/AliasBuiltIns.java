package jog.app.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.store.Config;
import org.jspecify.annotations.Nullable;

/** The {@code alias} and {@code unalias} built-ins. */
final class AliasBuiltIns {
  private static final String PROJECT_FLAG = "--project";

  /** One word without shell syntax, which does not start like a built-in, a comment or a flag. */
  private static final Pattern VALID_NAME = Pattern.compile("(?![:#-])[^\\s;&|<>()'\"`$\\\\]+");

  private AliasBuiltIns() {}

  static Map<String, String> aliasesOf(Project project) {
    return project.config().entries(Config.Kind.ALIASES, project.root());
  }

  /** Defines each {@code NAME=TEXT} and prints each {@code NAME}; with neither, prints all. */
  static int alias(Session session, List<String> arguments) {
    Project project = session.project();
    List<String> operands = new ArrayList<>(arguments);
    Path owner = operands.remove(PROJECT_FLAG) ? project.root() : null;
    Map<String, String> aliases = aliasesOf(project);
    if (operands.isEmpty()) {
      operands.addAll(aliases.keySet());
    } else if (isUnquotedDefinition(operands)) {
      throw new RefusalException(new ReplProblem.UnquotedAlias());
    }
    for (String operand : operands) {
      String[] nameAndBody = operand.split("=", 2);
      if (nameAndBody.length == 2) {
        define(project.config(), owner, nameAndBody[0], nameAndBody[1]);
      } else {
        print(session, operand, aliases);
      }
    }
    return 0;
  }

  static int unalias(Session session, List<String> arguments) {
    Project project = session.project();
    for (String name : arguments) {
      if (!name.equals(PROJECT_FLAG)
          && !project.config().remove(Config.Kind.ALIASES, project.root(), name, false)) {
        throw unknownAlias(name, aliasesOf(project));
      }
    }
    return 0;
  }

  /** Detects {@code alias gs=git status}. */
  private static boolean isUnquotedDefinition(List<String> operands) {
    return operands.size() > 1
        && operands.get(0).contains("=")
        && !operands.stream().allMatch(word -> word.indexOf('=') > 0 && !word.startsWith("-"));
  }

  /** Stores an alias for the project at {@code owner}, or for all projects if that is null. */
  private static void define(Config config, @Nullable Path owner, String name, String body) {
    if (!VALID_NAME.matcher(name).matches() || body.isBlank()) {
      throw BuiltIn.ALIAS.usageError();
    }
    config.put(Config.Kind.ALIASES, owner, name, body);
  }

  private static void print(Session session, String name, Map<String, String> aliases) {
    String body = aliases.get(name);
    if (body == null) {
      throw unknownAlias(name, aliases);
    }
    session.println("alias " + name + "=" + PosixQuoting.quote(body));
  }

  private static RefusalException unknownAlias(String name, Map<String, String> aliases) {
    return new RefusalException(new ReplProblem.UnknownAlias(name, List.copyOf(aliases.keySet())));
  }
}
