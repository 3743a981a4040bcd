package jog.app.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.store.Config;
import jog.core.task.EnvVar;

/** The built-ins for aliases and variables. */
final class VariableBuiltIns {
  private VariableBuiltIns() {}

  static int alias(Session session, List<String> typed) {
    Project project = session.project();
    List<String> words = new ArrayList<>(typed);
    boolean own = words.remove("--project");
    Map<String, String> aliases = project.config().all(Config.Kind.ALIASES, project.root());
    if (words.size() > 1
        && words.get(0).contains("=")
        && !words.stream().allMatch(word -> word.indexOf('=') > 0 && !word.startsWith("-"))) {
      throw new RefusalException(
          "an alias of several words needs quotes", "As in alias gs='git status'");
    }
    for (String word : words.isEmpty() ? aliases.keySet() : words) {
      int equals = word.indexOf('=');
      if (equals < 0) {
        SessionBuiltIns.print(
            session,
            "alias "
                + word
                + "="
                + PosixQuoting.quote(
                    Optional.ofNullable(aliases.get(word))
                        .orElseThrow(() -> noAlias(word, aliases))));
      } else if (!word.substring(0, equals)
              .matches("[^\\s:;&|<>()'\"`$\\\\#-][^\\s;&|<>()'\"`$\\\\]*")
          || word.substring(equals + 1).isBlank()) {
        throw BuiltIn.ALIAS.usageError();
      } else {
        project
            .config()
            .put(
                Config.Kind.ALIASES,
                own ? project.root() : null,
                word.substring(0, equals),
                word.substring(equals + 1));
      }
    }
    return 0;
  }

  static int unalias(Session session, List<String> words) {
    Project project = session.project();
    for (String name : words) {
      if (!name.equals("--project")
          && !project.config().remove(Config.Kind.ALIASES, project.root(), name, false)) {
        throw noAlias(name, project.config().all(Config.Kind.ALIASES, project.root()));
      }
    }
    return 0;
  }

  private static RefusalException noAlias(String name, Map<String, String> aliases) {
    return new RefusalException(
        "there is no alias `" + name + "`", Suggestions.hint(name, aliases.keySet(), ""));
  }

  static int get(Session session, List<String> words) {
    Map<String, String> variables = session.variables();
    SecretRedactor.of(session.project()).forEach(secret -> variables.replace(secret, EnvVar.MASK));
    List<String> names =
        words.size() > 1 && isScope(words.get(0)) ? words.subList(1, words.size()) : words;
    if (names.isEmpty()) {
      variables.forEach((name, value) -> SessionBuiltIns.print(session, name + "=" + value));
      return 0;
    }
    variables.putIfAbsent("lastErrorCode", Integer.toString(session.status()));
    if (!variables.keySet().containsAll(names)) {
      return 1;
    }
    return SessionBuiltIns.print(
        session, names.stream().map(variables::get).collect(Collectors.joining(", ")));
  }

  /** {@code set}, {@code unset} and {@code write}. nrg's `var` and `config` name the scope too. */
  static int assign(BuiltIn builtIn, Session session, List<String> typed) {
    List<String> words = new ArrayList<>(typed);
    boolean scoped =
        words.get(0).startsWith("--") || words.size() > (builtIn == BuiltIn.UNSET ? 1 : 2);
    boolean global =
        scoped && isScope(words.get(0)) && Set.of("--global", "config").contains(words.remove(0));
    if (words.size() == 1 && words.get(0).indexOf('=') > 0) {
      words = List.of(words.get(0).split("=", 2));
    }
    if (words.isEmpty()
        || (builtIn == BuiltIn.SET && words.size() < 2)
        || (builtIn == BuiltIn.UNSET && words.size() > 1)) {
      throw builtIn.usageError();
    }
    String name = words.get(0);
    Optional<String> value =
        words.size() > 1
            ? Optional.of(String.join(" ", words.subList(1, words.size())))
            : Optional.empty();
    Project project = session.project();
    if (builtIn == BuiltIn.WRITE
        && value.isPresent()
        && SecretRedactor.of(project).contains(name)) {
      throw new RefusalException(
          "`" + name + "` is a secret, and secrets are never kept",
          "`set` holds it for this session.");
    }
    session.set(name, value, global);
    if (builtIn == BuiltIn.WRITE) {
      session.forget(name, global);
      if (value.isPresent()) {
        project
            .config()
            .put(Config.Kind.VARIABLES, global ? null : project.root(), name, value.get());
      } else {
        project.config().remove(Config.Kind.VARIABLES, project.root(), name, global);
      }
    }
    return 0;
  }

  private static boolean isScope(String word) {
    return Set.of("--global", "--project", "var", "config").contains(word);
  }
}
