package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jog.core.host.Host;
import jog.core.shell.Placeholders;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.task.Delegation;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;
import jog.core.task.WordParser;

/**
 * Runs a recipe by calling {@code just}.
 *
 * @param path the word that names it for just, such as {@code db::stop}
 * @param justfile the root justfile
 * @param mayConfirm whether just may ask for confirmation. Old versions do not know {@code --yes}.
 */
record JustRecipe(
    String name,
    String path,
    JustWordParser parser,
    Delegation definition,
    Path justfile,
    boolean mayConfirm)
    implements Recipe {
  @Override
  public Optional<Delegation> delegation() {
    return Optional.of(definition);
  }

  @Override
  public Optional<WordParser> wordParser() {
    return Optional.of(parser);
  }

  @Override
  public List<String> commandsAsWritten() {
    StringBuilder usage = new StringBuilder(template(List.of("just", path)));
    for (JustParameter parameter : parser.parameters()) {
      if (!parameter.needsValue()) {
        usage.append(" [").append(parameter.usage()).append(']');
      }
    }
    return List.of(usage.toString());
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<String> words = wordsUpToPath(context);
    Map<String, String> answers = context.answers();
    for (JustParameter parameter : parser.parameters()) {
      if (parameter.needsValue() && !answers.containsKey(parameter.name())) {
        // A plan with open questions is only shown.
        TaskCommand shown =
            new TaskCommand.Script(Shell.system(context.host()), List.of(template(words)));
        return List.of(process(context.host(), shown, ProcessSpec.Role.TEMPLATE));
      }
    }
    words.addAll(requiredOptions(variable -> answers.getOrDefault(variable, "")));
    List<String> values = requiredPositionals(variable -> answers.getOrDefault(variable, ""));
    boolean needsSeparator =
        parser.readsFlags() && values.stream().anyMatch(value -> value.startsWith("-"));
    words.addAll(needsSeparator ? afterSeparator(values, context.arguments()) : values);
    ProcessSpec.Role role = needsSeparator ? ProcessSpec.Role.HOOK : ProcessSpec.Role.MAIN;
    return List.of(process(context.host(), new TaskCommand.Program(words), role));
  }

  /** It starts in the current folder, since a recipe can ask just for that. */
  private ProcessSpec process(Host host, TaskCommand command, ProcessSpec.Role role) {
    return new ProcessSpec(
        name, command, RelativePath.of(host.directory()), List.of(), role, delegation());
  }

  private List<String> wordsUpToPath(RecipeContext context) {
    List<String> words = new ArrayList<>(List.of("just"));
    if (!JustfileSearch.isFoundByJust(context.host(), justfile)) {
      words.addAll(List.of("--justfile", justfile.toString()));
    }
    if (context.assumesYes() && mayConfirm) {
      words.add("--yes");
    }
    Map<String, String> overrides = new LinkedHashMap<>();
    context
        .answers()
        .forEach(
            (key, value) ->
                parser.overriddenVariable(key).ifPresent(each -> overrides.put(each, value)));
    overrides.forEach((variable, value) -> words.add(variable + "=" + value));
    words.add(path);
    return words;
  }

  /** The words, then a placeholder for each required parameter. */
  private String template(List<String> words) {
    List<String> parts = new ArrayList<>(List.of(PosixQuoting.joinWords(words)));
    parts.addAll(requiredOptions(Placeholders::format));
    parts.addAll(requiredPositionals(Placeholders::format));
    return String.join(" ", parts);
  }

  private List<String> requiredOptions(Function<String, String> valueOf) {
    List<String> words = new ArrayList<>();
    for (JustParameter parameter : parser.parameters()) {
      if (parameter.needsValue() && parameter.isOption()) {
        words.addAll(List.of(parameter.spellings().get(0), valueOf.apply(parameter.name())));
      }
    }
    return words;
  }

  private List<String> requiredPositionals(Function<String, String> valueOf) {
    List<String> words = new ArrayList<>();
    for (JustParameter parameter : parser.parameters()) {
      if (parameter.needsValue() && !parameter.isOption()) {
        words.add(valueOf.apply(parameter.name()));
      }
    }
    return words;
  }

  /** Puts values that just would take for options between the real options and the rest. */
  private static List<String> afterSeparator(List<String> values, List<String> arguments) {
    List<String> words =
        new ArrayList<>(arguments.stream().takeWhile(JustWordParser::looksLikeOption).toList());
    int rest = arguments.indexOf("--") == words.size() ? words.size() + 1 : words.size();
    words.add("--");
    words.addAll(values);
    words.addAll(arguments.subList(rest, arguments.size()));
    return words;
  }
}
