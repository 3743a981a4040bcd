package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.app.cli.Flag;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandLineIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void flagsAfterTheNameGoToTheTask() {
    box.scripts("push", "echo pushed");
    assertThat(box.jog("push", "--dry-run").ok()).isEqualTo("pushed --dry-run\n");
    assertThat(box.jog("--dry-run", "push").ok()).contains("$ echo pushed");
    assertThat(box.jog("--dry", "push").refused()).contains("Did you mean `--dry-run`?");
    assertThat(box.jog("push", "--", "--", "a").ok()).isEqualTo("pushed -- a\n");
  }

  @Test
  void namesAreExactInScripts() {
    box.scripts("dbwipe", "echo wiped", "test:unit", "echo unit", "build-all", "echo all");
    assertThat(box.jog("db").refused()).contains("Did you mean `dbwipe`?");
    assertThat(box.jog("--if-present", "db").ok()).isEmpty();
    assertThat(box.sh("jog test.unit; jog test unit; jog buildAll").lines())
        .containsExactly("unit", "unit", "all");
    CommandResult submenu = box.jog("test");
    assertThat(submenu.refused()).contains("is a submenu");
    assertThat(submenu.out()).startsWith("test:unit");
  }

  @Test
  void aPrefixMatchesOnlyAtAnInteractivePrompt() {
    box.scripts(
            "dbwipe",
            "echo wiped",
            "db",
            "echo plain",
            "test:unit",
            "echo unit",
            "nested",
            "jog dbw")
        .write("script", "#!/bin/sh\njog dbw\necho end $?\n");
    Tmux terminal =
        box.terminal()
            .enter("jog t:u")
            .awaitLine("unit")
            .enter("jog db")
            .awaitLine("plain")
            .enter("jog d")
            .await("could be dbwipe, db");
    terminal.enter("./script").awaitLine("end 2").enter("jog nested");
    assertThat(terminal.await("nested $").status()).isEqualTo(2);
  }

  @Test
  void jsonListsRunnableTasksInFileOrder() {
    box.tasks(
        "b: {description: Bee, variables: {v: Which}, command: [x, y]}\nm: {options: {a: z}}");
    Node json = JsonReader.parse(box.jog("--list", "--json").ok(), Path.of("out"), false);
    List<Node> tasks = ((Node.Sequence) json.get("tasks")).items();
    assertThat(json.text("version")).isEqualTo("1");
    assertThat(tasks).map(task -> task.text("name")).containsExactly("b", "m:a");
    assertThat(tasks.get(0).textsByKey())
        .containsEntry("description", "Bee")
        .containsEntry("source", "jog")
        .containsEntry("file", box.path("jog.yml").toString());
    assertThat(tasks.get(0).get("commands").texts()).containsExactly("x", "y");
  }

  @Test
  void reportsThatThereAreNoTasks() {
    assertThat(box.jog().refused()).contains("there is no task file");
    assertThat(box.write("package.json", "{}").jog().refused())
        .contains("there are no tasks in package.json");
  }

  @Test
  void execFindsTheProjectsProgramsWithNoShell() {
    box.scripts()
        .write("node_modules/.bin/tool", "#!/bin/sh\nprintf '[%s]' \"$@\" \"${PWD##*/}\"")
        .in("sub")
        .in("");
    assertThat(box.jog("-C", "sub", "-e", "tool", "$HOME", "*").ok()).isEqualTo("[$HOME][*][sub]");
    assertThat(box.jog("-e", "no-such-tool").status()).isEqualTo(127);
  }

  @Test
  void messagesGoToStandardErrorAndAreColouredOnlyOnRequest() {
    box.scripts("a", "true");
    assertThat(box.jog("a").err()).isEqualTo("a $ true\n");
    assertThat(box.jog("--color", "always", "a").err()).contains("\033[");
    assertThat(box.jog("-q", "a")).isEqualTo(new CommandResult(0, "", ""));
    assertThat(box.jog("-q", "--time", "a").err()).matches("took \\d.*s\n");
  }

  @Test
  void helpAndVersion() {
    assertThat(box.jog("--version").ok()).isEqualTo(Sandbox.NAME.replaceFirst("-", " ") + "\n");
    // Whole words, or --saved would stand in for --save.
    assertThat(box.jog("-h").lines())
        .flatMap(
            line ->
                List.of(line.strip().split(",? +")).stream()
                    .takeWhile(word -> word.startsWith("-"))
                    .toList())
        .containsAll(Stream.of(Flag.values()).map(Flag::spelling).toList());
  }
}
