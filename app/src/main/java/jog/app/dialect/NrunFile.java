package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.store.AtomicFiles;
import jog.core.store.Config;
import jog.core.store.StoreFolder;
import jog.core.text.Line;
import jog.core.workflow.Outcome;
import org.jspecify.annotations.Nullable;

/** The flags of nrun that show and edit {@code ~/.nrun.json}. */
record NrunFile(DialectContext stand, Config config, String mode, List<String> words)
    implements ToolSpecificCommand {
  @Override
  public Outcome execute(CommandContext commandContext) {
    Node scripts = config.legacy().nrun().get("scripts");
    switch (mode) {
      case "pl" -> {
        int width = config.projects().keySet().stream().mapToInt(String::length).max().orElse(1);
        stand
            .print(
                Stream.concat(
                    Stream.of(
                        "The following " + config.projects().size() + " projects are registered"),
                    config.projects().entrySet().stream()
                        .map(
                            each ->
                                Line.of(each.getKey()).padded(width).plain()
                                    + " : "
                                    + each.getValue())))
            .execute(commandContext);
      }
      case "xl", "xs" ->
          stand
              .print(
                  (mode.equals("xs")
                          ? words.stream()
                          : scripts.fields().stream().map(Node.Field::key).sorted())
                      .flatMap(
                          name ->
                              Stream.concat(
                                  Stream.of(name),
                                  required(scripts, name).texts().stream()
                                      .map(line -> "  " + line))))
              .execute(commandContext);
      case "pa" ->
          edit(
              "projects",
              words.get(0),
              old ->
                  stand
                      .host()
                      .startedIn(stand.host().resolve(words.size() > 1 ? words.get(1) : "."))
                      .directory()
                      .toString());
      case "xa" ->
          edit(
              "scripts",
              words.get(0),
              old ->
                  Stream.concat(
                          old.get(words.get(0)).texts().stream(),
                          Stream.of(String.join(" ", words.subList(1, words.size()))))
                      .toList());
      default ->
          words.forEach(
              name ->
                  edit(
                      mode.equals("pr") ? "projects" : "scripts",
                      name,
                      old -> {
                        required(old, name);
                        return null;
                      }));
    }
    return Outcome.SUCCESS;
  }

  private static Node required(Node section, String name) {
    if (!section.has(name)) {
      throw new RefusalException(
          "~/.nrun.json has no `" + name + "`",
          Suggestions.hint(name, section.fields().stream().map(Node.Field::key).toList(), ""));
    }
    return section.get(name);
  }

  /**
   * @param value gives the new value from the old section; null removes it
   */
  private void edit(String section, String name, Function<Node, @Nullable Object> value) {
    Host host = stand.host();
    Path file = host.resolve("~/.nrun.json");
    AtomicFiles.withLock(
        StoreFolder.STATE.requireFile(host, "nrun.lock"),
        file,
        () -> {
          Node json = JsonReader.parse(host.exists(file) ? host.readText(file) : "{}", file, true);
          if (!(json instanceof Node.Mapping || json instanceof Node.Empty)) {
            throw new RefusalException(
                json.location(), "the top level is not an object", "It must start with `{`.");
          }
          String text =
              JsonWriter.pretty(
                  JsonWriter.withValue(
                      json, List.of(section, name), value.apply(json.get(section))));
          if (host.exists(file)) {
            AtomicFiles.replace(file.resolveSibling(".nrun.json.bak"), host.readBytes(file), true);
          }
          AtomicFiles.replace(file, text);
        });
  }
}
