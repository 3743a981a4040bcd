package jog.app.repl.toolbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;
import jog.core.problem.RefusalException;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;

/** Translates a {@code webget} template of {@code ~/.nrun.json} into arguments of {@code :http}. */
final class HttpTemplate {
  static final Map<String, List<String>> NRUN_FLAGS =
      Map.of(
          "wi", List.of("--info", "--headers", "--no-body"),
          "wa", List.of("--info", "--headers"),
          "wh", List.of("--headers"),
          "who", List.of("--headers", "--no-body"),
          "wnb", List.of("--no-body"));

  private static final Map<String, String> FLAGS_BY_KEY =
      Map.of("method", "--method", "format", "--format", "XAuthToken", "--token", "body", "--data");

  private HttpTemplate() {}

  static List<String> toArguments(String name, Config config) {
    Node nrun = config.legacy().nrun();
    Node templates = nrun.get("webget");
    if (!templates.has(name)) {
      List<String> known = templates.fields().stream().map(Node.Field::key).toList();
      throw new RefusalException(new ToolboxProblem.UnknownTemplate(name, known));
    }
    Node template = templates.get(name);
    List<String> arguments = requestArguments(template);
    arguments.addAll(outputArguments(template.get("flags")));
    Map<String, String> variables = nrun.get("vars").textsByKey();
    arguments.replaceAll(argument -> LegacyConfig.expandVariables(argument, variables));
    return arguments;
  }

  private static List<String> requestArguments(Node template) {
    List<String> arguments = new ArrayList<>(template.get("url").texts());
    FLAGS_BY_KEY.forEach(
        (key, flag) -> {
          String value = template.get(key).text().orElse("");
          if (!value.isEmpty()) {
            arguments.addAll(List.of(flag, value.replaceFirst("^@@file:", "@")));
          }
        });
    template
        .get("headers")
        .textsByKey()
        .forEach((header, value) -> arguments.addAll(List.of("--header", header + ": " + value)));
    return arguments;
  }

  /** A template's {@code flags} are a list of names, or an object of names and values. */
  private static List<String> outputArguments(Node flags) {
    List<String> arguments = new ArrayList<>();
    NRUN_FLAGS.forEach(
        (name, equivalent) -> {
          if (flags.texts().contains(name) || flags.text(name).equals("true")) {
            arguments.addAll(equivalent);
          }
        });
    flags.get("wf").text().ifPresent(format -> arguments.addAll(List.of("--format", format)));
    return arguments;
  }
}
