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
import jog.core.problem.Refusal;
import jog.core.shell.Filling;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Quoting;
import jog.core.shell.Shell;
import jog.core.task.Call;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;

/** One task's answers and arguments, and the filling of its texts with them. */
final class Answered {

  private final Task task;
  private final List<String> arguments;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, String> values = new HashMap<>();

  Answered(Task task, Map<String, String> answers, List<String> arguments, Host host) {
    this.task = task;
    this.arguments = arguments;
    for (Variable variable : task.variables()) {
      variables.put(variable.name(), variable);
      String answer = answers.get(variable.name());
      if (answer != null) {
        variable
            .complaint(answer)
            .ifPresent(
                complaint -> {
                  throw new Refusal(
                      "`"
                          + variable.name()
                          + "` "
                          + complaint
                          + (variable.secret() ? "" : ", not `" + answer + "`"),
                      "");
                });
        values.put(variable.name(), variable.value(answer, host));
      }
    }
  }

  List<Variable> open() {
    List<Variable> open = new ArrayList<>(task.variables());
    open.removeIf(variable -> values.containsKey(variable.name()));
    return open;
  }

  /** Text for people, with secrets masked. */
  String shown(String text) {
    return plain(text, false);
  }

  String inWord(String word) {
    if (holdsSecret(word)) {
      throw new Refusal(
          task.at(),
          "a secret cannot be an argument of another task",
          "Declare it on a submenu that holds both.");
    }
    return shown(word);
  }

  Step.Run run(Call call, Host host, boolean ignoreErrors) {
    List<String> trailing = call.role() == Call.Role.HOOK ? List.of() : arguments;
    if (call.role() != Call.Role.TEMPLATE || !(call.command() instanceof Command.Script script)) {
      return checked(
          new Step.Run(
              call.label(),
              host.resolve(call.folder().base(), call.folder().written()),
              call.environment(),
              call.command(),
              trailing,
              ignoreErrors));
    }
    if (holdsSecret(call.folder().written())) {
      throw new Refusal(
          task.at(), "a secret cannot be part of `directory`", "A plan shows its folder.");
    }
    List<EnvVar> environment = new ArrayList<>();
    for (EnvVar each : call.environment()) {
      environment.add(
          each.kind() != EnvVar.Kind.WRITTEN
              ? each
              : new EnvVar(
                  each.name(),
                  plain(each.value(), true),
                  each.origin(),
                  holdsSecret(each.value()) ? EnvVar.Kind.SECRET : each.kind()));
    }
    List<List<Placeholders.Slot>> slots =
        Placeholders.inCommand(script.lines(), variables.keySet(), bareNames(call));
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      lines.add(
          Quoting.of(
                  script.shell(),
                  program ->
                      SearchPath.of(host.with(EnvVar.values(environment))).isBatchFile(program))
              .fill(script.lines().get(i), slots.get(i), slot -> filling(slot, environment)));
      if (slots.get(i).stream().anyMatch(slot -> slot.name().equals(Placeholders.ARGS))) {
        trailing = List.of();
      }
    }
    if (!trailing.isEmpty() && script.shell().language() == Shell.Language.POSIX) {
      String last = PosixQuoting.withoutLastComment(lines.remove(lines.size() - 1));
      if (last.matches("(?s).*<<-? *['\"]?(\\w+)['\"]?.*\n\\s*\\1")) {
        throw new Refusal(
            task.at(),
            "arguments cannot follow a here-document",
            "Write {{args}} where they belong.");
      }
      lines.add(last.replaceFirst("(?<![\\\\;]); *\\z", ""));
    }
    Path folder = host.resolve(call.folder().base(), shown(call.folder().written()));
    return checked(
        new Step.Run(
            call.label(),
            folder,
            environment,
            new Command.Script(script.shell(), lines),
            trailing,
            ignoreErrors));
  }

  /** An argument that cannot be quoted is refused now, before anything has run. */
  private static Step.Run checked(Step.Run run) {
    run.lines();
    return run;
  }

  /** A variable that is used in braces elsewhere is not also looked for as a bare word. */
  private List<String> bareNames(Call call) {
    List<String> names =
        new ArrayList<>(call.label().equals(task.name()) ? variables.keySet() : Set.of());
    names.removeAll(Placeholders.braced(call.folder().written()));
    call.environment().forEach(each -> names.removeAll(Placeholders.braced(each.value())));
    return names;
  }

  private Filling filling(Placeholders.Slot slot, List<EnvVar> environment) {
    Variable variable = variables.get(slot.name());
    String value = values.get(slot.name());
    if (variable == null) {
      return new Filling.Words(arguments, String.join(" ", arguments));
    } else if (value == null) {
      return new Filling.Open();
    } else if (variable.secret()) {
      String carrier = "JOG_SECRET_" + (task.variables().indexOf(variable) + 1);
      environment.removeIf(each -> each.name().equals(carrier));
      environment.add(
          new EnvVar(carrier, value, "the secret " + variable.name(), EnvVar.Kind.SECRET));
      return new Filling.Secret(carrier);
    }
    boolean splits = slot.bare() && variable.type() != Variable.Type.PATH;
    return new Filling.Words(
        splits
            ? Arrays.stream(value.split(" ")).filter(word -> !word.isEmpty()).toList()
            : List.of(value),
        value);
  }

  private String plain(String text, boolean reveal) {
    return Placeholders.replace(
        text,
        Placeholders.bracedSlots(text, values::containsKey),
        slot ->
            isSecret(slot.name()) && !reveal ? EnvVar.MASK : values.getOrDefault(slot.name(), ""));
  }

  private boolean holdsSecret(String text) {
    return Placeholders.braced(text).stream().anyMatch(this::isSecret);
  }

  private boolean isSecret(String name) {
    Variable variable = variables.get(name);
    return variable != null && variable.secret();
  }
}
