package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.Shell;
import jog.core.shell.Substitution;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.Variable;

/** One task's answers and arguments, and the filling of its texts with them. */
final class TemplateFiller {

  private final Task task;
  private final List<String> arguments;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, String> values = new HashMap<>();

  TemplateFiller(Task task, Map<String, String> answers, List<String> arguments, Host host) {
    this.task = task;
    this.arguments = arguments;
    for (Variable variable : task.variables()) {
      variables.put(variable.name(), variable);
      String answer = answers.get(variable.name());
      if (answer != null) {
        variable
            .validate(answer)
            .ifPresent(
                complaint -> {
                  throw new RefusalException(
                      "`"
                          + variable.name()
                          + "` "
                          + complaint
                          + (variable.secret() ? "" : ", not `" + answer + "`"),
                      "");
                });
        values.put(variable.name(), variable.normalize(answer, host));
      }
    }
  }

  List<Variable> unansweredVariables() {
    List<Variable> open = new ArrayList<>(task.variables());
    open.removeIf(variable -> values.containsKey(variable.name()));
    return open;
  }

  /** Text for people, with secrets masked. */
  String fillForDisplay(String text) {
    return plain(text, false);
  }

  String fillArgument(String word) {
    if (holdsSecret(word)) {
      throw new RefusalException(
          task.location(),
          "a secret cannot be an argument of another task",
          "Declare it on a submenu that holds both.");
    }
    return fillForDisplay(word);
  }

  Step.Run toRun(ProcessSpec spec, Host host) {
    List<String> trailing = spec.role() == ProcessSpec.Role.HOOK ? List.of() : arguments;
    if (spec.role() != ProcessSpec.Role.TEMPLATE
        || !(spec.command() instanceof TaskCommand.Script script)) {
      return checked(
          new Step.Run(
              spec.label(),
              host.resolve(spec.folder().base(), spec.folder().written()),
              spec.environment(),
              spec.command(),
              trailing));
    }
    if (holdsSecret(spec.folder().written())) {
      throw new RefusalException(
          task.location(), "a secret cannot be part of `directory`", "A plan shows its folder.");
    }
    List<EnvVar> environment = new ArrayList<>();
    for (EnvVar each : spec.environment()) {
      environment.add(
          each.kind() != EnvVar.Kind.EXPLICIT
              ? each
              : new EnvVar(
                  each.name(),
                  plain(each.value(), true),
                  each.origin(),
                  holdsSecret(each.value()) ? EnvVar.Kind.SECRET : each.kind()));
    }
    List<List<Placeholders.Placeholder>> slots =
        Placeholders.findInCommand(script.lines(), variables.keySet(), bareNames(spec));
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      lines.add(
          Quoting.of(
                  script.shell(),
                  program ->
                      SearchPath.of(host.withEnv(EnvVar.toMap(environment))).isBatchFile(program))
              .fill(script.lines().get(i), slots.get(i), slot -> filling(slot, environment)));
      if (slots.get(i).stream().anyMatch(slot -> slot.name().equals(Placeholders.ARGS))) {
        trailing = List.of();
      }
    }
    if (!trailing.isEmpty() && script.shell().language() == Shell.Language.POSIX) {
      String last = PosixQuoting.withoutLastComment(lines.remove(lines.size() - 1));
      if (last.matches("(?s).*<<-? *['\"]?(\\w+)['\"]?.*\n\\s*\\1")) {
        throw new RefusalException(
            task.location(),
            "arguments cannot follow a here-document",
            "Write {{args}} where they belong.");
      }
      lines.add(last.replaceFirst("(?<![\\\\;]); *\\z", ""));
    }
    Path folder = host.resolve(spec.folder().base(), fillForDisplay(spec.folder().written()));
    return checked(
        new Step.Run(
            spec.label(),
            folder,
            environment,
            new TaskCommand.Script(script.shell(), lines),
            trailing));
  }

  /** An argument that cannot be quoted is refused now, before anything has run. */
  private static Step.Run checked(Step.Run run) {
    run.lines();
    return run;
  }

  /** A variable that is used in braces elsewhere is not also looked for as a bare word. */
  private List<String> bareNames(ProcessSpec spec) {
    List<String> names =
        new ArrayList<>(spec.label().equals(task.name()) ? variables.keySet() : Set.of());
    names.removeAll(Placeholders.bracedNames(spec.folder().written()));
    spec.environment().forEach(each -> names.removeAll(Placeholders.bracedNames(each.value())));
    return names;
  }

  private Substitution filling(Placeholders.Placeholder slot, List<EnvVar> environment) {
    Variable variable = variables.get(slot.name());
    String value = values.get(slot.name());
    if (variable == null) {
      return new Substitution.Words(arguments, String.join(" ", arguments));
    } else if (value == null) {
      return new Substitution.Unanswered();
    } else if (variable.secret()) {
      String carrier = "JOG_SECRET_" + (task.variables().indexOf(variable) + 1);
      environment.removeIf(each -> each.name().equals(carrier));
      environment.add(
          new EnvVar(carrier, value, "the secret " + variable.name(), EnvVar.Kind.SECRET));
      return new Substitution.Secret(carrier);
    }
    boolean splits = slot.bare() && variable.type() != Variable.Type.PATH;
    return new Substitution.Words(
        splits
            ? Arrays.stream(value.split(" ")).filter(word -> !word.isEmpty()).toList()
            : List.of(value),
        value);
  }

  private String plain(String text, boolean reveal) {
    return Placeholders.replace(
        text,
        Placeholders.findBraced(text, values::containsKey),
        slot ->
            isSecret(slot.name()) && !reveal ? EnvVar.MASK : values.getOrDefault(slot.name(), ""));
  }

  private boolean holdsSecret(String text) {
    return Placeholders.bracedNames(text).stream().anyMatch(this::isSecret);
  }

  private boolean isSecret(String name) {
    Variable variable = variables.get(name);
    return variable != null && variable.secret();
  }
}
