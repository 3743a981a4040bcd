package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.Shell;
import jog.core.shell.Substitution;
import jog.core.task.AnswerViolation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;

/** Fills one task's answers and arguments into its commands and other texts. */
final class TemplateFiller {
  private final Step.Run.Origin origin;
  private final Task task;
  private final List<String> arguments;
  private final Host host;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  /** The normalized values of each answer, by variable name. */
  private final Map<String, List<String>> values = new HashMap<>();

  /** Throws a {@link RefusalException} if an answer is invalid. */
  TemplateFiller(
      Step.Run.Origin origin, Map<String, String> answers, List<String> arguments, Host host) {
    this.origin = origin;
    this.task = origin.task();
    this.arguments = arguments;
    this.host = host;
    for (Variable variable : task.variables()) {
      variables.put(variable.name(), variable);
      String answer = answers.get(variable.name());
      if (answer != null) {
        failIfInvalid(variable, answer);
        List<String> normalized = new ArrayList<>();
        for (String value : variable.valuesOf(answer)) {
          normalized.add(variable.normalize(value, host));
        }
        values.put(variable.name(), normalized);
      }
    }
  }

  private static void failIfInvalid(Variable variable, String answer) {
    Optional<AnswerViolation> violation = variable.findViolation(answer);
    if (violation.isPresent()) {
      Optional<String> shownAnswer =
          variable.secret() ? Optional.empty() : variable.findInvalidValue(answer);
      throw new RefusalException(
          new PlanProblem.InvalidAnswer(variable.name(), violation.get(), shownAnswer));
    }
  }

  List<Variable> unansweredVariables() {
    List<Variable> unanswered = new ArrayList<>(task.variables());
    unanswered.removeIf(variable -> values.containsKey(variable.name()));
    return unanswered;
  }

  /** Fills text that no shell reads, with secrets masked. */
  String fillForDisplay(String text) {
    return fillText(text, /* masksSecrets= */ true);
  }

  /**
   * Fills an argument for another task. One that is only a placeholder gives a word for each pick.
   */
  List<String> fillArgument(String word) {
    if (mentionsSecret(word)) {
      throw new RefusalException(task.location(), new PlanProblem.SecretAsTaskArgument());
    }
    for (Placeholders.Placeholder placeholder :
        Placeholders.findBraced(word, values::containsKey)) {
      if (placeholder.start() == 0 && placeholder.end() == word.length()) {
        return values.getOrDefault(placeholder.name(), List.of());
      }
    }
    return List.of(fillForDisplay(word));
  }

  /** Makes the step for a process, with as much filled in as its role allows. */
  Step.Run toRun(ProcessSpec spec) {
    Step.Run run =
        spec.role() == ProcessSpec.Role.TEMPLATE
                && spec.command() instanceof TaskCommand.Script script
            ? filledRun(spec, script)
            : literalRun(spec);
    // Refuses an argument that cannot be quoted now, before anything has run.
    run.lines();
    return run;
  }

  private Step.Run literalRun(ProcessSpec spec) {
    return new Step.Run(
        spec.label(),
        host.resolve(spec.folder().base(), spec.folder().written()),
        spec.environment(),
        spec.command(),
        spec.role() == ProcessSpec.Role.HOOK ? List.of() : arguments,
        spec.delegation(),
        Optional.of(origin));
  }

  private Step.Run filledRun(ProcessSpec spec, TaskCommand.Script script) {
    Path folder = fillFolder(spec.folder());
    List<EnvVar> environment = fillEnvironment(spec.environment());
    List<List<Placeholders.Placeholder>> placeholdersByLine =
        Placeholders.findInCommand(script.lines(), variables.keySet(), bareNames(spec));
    List<String> lines = fillLines(script, placeholdersByLine, environment);
    List<String> trailingArguments = hasArgsPlaceholder(placeholdersByLine) ? List.of() : arguments;
    if (!trailingArguments.isEmpty() && script.shell().language() == Shell.Language.POSIX) {
      int last = lines.size() - 1;
      lines.set(last, prepareForArguments(lines.get(last)));
    }
    return new Step.Run(
        spec.label(),
        folder,
        environment,
        new TaskCommand.Script(script.shell(), lines),
        trailingArguments,
        spec.delegation(),
        Optional.of(origin));
  }

  private Path fillFolder(RelativePath folder) {
    if (mentionsSecret(folder.written())) {
      throw new RefusalException(task.location(), new PlanProblem.SecretInDirectory());
    }
    return host.resolve(folder.base(), fillForDisplay(folder.written()));
  }

  /** Fills the values that the user wrote. One that gets a secret becomes a secret itself. */
  private List<EnvVar> fillEnvironment(List<EnvVar> environment) {
    List<EnvVar> filled = new ArrayList<>();
    for (EnvVar variable : environment) {
      if (variable.kind() == EnvVar.Kind.EXPLICIT) {
        String value = fillText(variable.value(), /* masksSecrets= */ false);
        EnvVar.Kind kind = mentionsSecret(variable.value()) ? EnvVar.Kind.SECRET : variable.kind();
        filled.add(new EnvVar(variable.name(), value, variable.origin(), kind));
      } else {
        filled.add(variable);
      }
    }
    return filled;
  }

  /** Fills the script's lines, and adds a variable to the environment for each secret in them. */
  private List<String> fillLines(
      TaskCommand.Script script,
      List<List<Placeholders.Placeholder>> placeholdersByLine,
      List<EnvVar> environment) {
    Quoting quoting =
        Quoting.of(
            script.shell(),
            program -> SearchPath.of(host.withEnv(EnvVar.toMap(environment))).isBatchFile(program));
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < placeholdersByLine.size(); i++) {
      lines.add(
          quoting.fill(
              script.lines().get(i),
              placeholdersByLine.get(i),
              placeholder -> substitutionFor(placeholder, environment)));
    }
    return lines;
  }

  private static boolean hasArgsPlaceholder(
      List<List<Placeholders.Placeholder>> placeholdersByLine) {
    for (List<Placeholders.Placeholder> placeholders : placeholdersByLine) {
      for (Placeholders.Placeholder placeholder : placeholders) {
        if (placeholder.name().equals(Placeholders.ARGS)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Drops a final comment or semicolon, which would cut appended arguments off from the command.
   */
  private String prepareForArguments(String line) {
    String last = PosixQuoting.withoutTrailingComments(line);
    if (PosixQuoting.endsWithHereDocument(last)) {
      throw new RefusalException(task.location(), new PlanProblem.ArgumentsAfterHereDocument());
    }
    return last.replaceFirst("(?<![\\\\;]); *\\z", "");
  }

  /**
   * The names that are placeholders even without braces, as in cbf. That applies only to the task's
   * own command, and not to a variable that its folder or environment uses.
   */
  private List<String> bareNames(ProcessSpec spec) {
    if (!spec.label().equals(task.name())) {
      return List.of();
    }
    List<String> names = new ArrayList<>(variables.keySet());
    names.removeAll(Placeholders.bracedNames(spec.folder().written()));
    spec.environment()
        .forEach(variable -> names.removeAll(Placeholders.bracedNames(variable.value())));
    return names;
  }

  private Substitution substitutionFor(
      Placeholders.Placeholder placeholder, List<EnvVar> environment) {
    Variable variable = variables.get(placeholder.name());
    if (variable == null) {
      // The only placeholder that is no variable is {{args}}.
      return Substitution.Words.ofList(arguments);
    }
    List<String> answered = values.get(variable.name());
    if (answered == null) {
      return new Substitution.Unanswered();
    } else if (variable.multiple()) {
      return Substitution.Words.ofList(answered);
    }
    String value = answered.get(0);
    if (variable.secret()) {
      return new Substitution.Secret(exportSecret(variable, value, environment));
    } else if (placeholder.bare() && variable.type() != Variable.Type.PATH) {
      List<String> words = Arrays.stream(value.split(" ")).filter(word -> !word.isEmpty()).toList();
      return new Substitution.Words(words, value);
    }
    return new Substitution.Words(List.of(value), value);
  }

  /** Adds a secret to the environment, so that no command line shows it. Returns its name there. */
  private String exportSecret(Variable variable, String value, List<EnvVar> environment) {
    String name = "JOG_SECRET_" + (task.variables().indexOf(variable) + 1);
    environment.removeIf(other -> other.name().equals(name));
    environment.add(new EnvVar(name, value, "the secret " + variable.name(), EnvVar.Kind.SECRET));
    return name;
  }

  private String fillText(String text, boolean masksSecrets) {
    return Placeholders.replace(
        text,
        Placeholders.findBraced(text, values::containsKey),
        placeholder ->
            masksSecrets && isSecret(placeholder.name())
                ? EnvVar.MASK
                : String.join(" ", values.getOrDefault(placeholder.name(), List.of())));
  }

  boolean mentionsSecret(String text) {
    return Placeholders.bracedNames(text).stream().anyMatch(this::isSecret);
  }

  private boolean isSecret(String name) {
    Variable variable = variables.get(name);
    return variable != null && variable.secret();
  }
}
