package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares jog with the real Task on generated trees of includes. */
class TaskfileComparisonIT {
  private static final int FILE_COUNT = 4;
  private static final List<String> NAMES = List.of("default", "build", "lint", "db:up", "n1");

  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void listsAndRunsWhatTaskDoes(int seed) {
    box.prependToPath(Prerequisites.peerProgram("task").getParent().toString()).env("EXT", "yml");
    Random random = new Random(new SplittableRandom(seed).nextLong());
    for (int i = 0; i < FILE_COUNT; i++) {
      box.write(i == 0 ? "Taskfile.yml" : "linux" + i + ".yml", generateFile(i, random));
    }
    box.in("below");

    CommandResult theirs = box.run("sh", "-c", "task --list-all --json --no-status");
    CommandResult ours = box.jog("--json");
    if (theirs.status() != 0) {
      assertThat(ours.status()).as("Task said: %s", theirs.err()).isNotZero();
      return;
    }
    Map<String, Set<String>> expected = aliasesByName(theirs.out(), "task");
    Set<String> words = new TreeSet<>();
    expected.forEach(
        (name, aliases) -> {
          words.add(name.replace("*", "x"));
          aliases.forEach(alias -> words.add(alias.replace("*", "x")));
        });
    expected.keySet().removeIf(name -> name.contains("*"));
    assertThat(aliasesByName(ours.ok(), "name").keySet()).isEqualTo(expected.keySet());

    // Task refuses some of the aliases that it lists.
    List<String> runnable =
        box.sh("for n in " + String.join(" ", words) + "; do task -n $n >&2 && echo $n; done; :")
            .lines();
    String names = String.join(" ", runnable);
    assertThat(box.sh("jog -s " + names + " -- 'a b'").lines())
        .isEqualTo(box.sh("task " + names + " -- 'a b'").lines());
  }

  private static Map<String, Set<String>> aliasesByName(String json, String nameKey) {
    Node tasks = JsonReader.parse(json, Path.of("list"), /* lenient= */ false).get("tasks");
    Map<String, Set<String>> result = new TreeMap<>();
    for (Node task : ((Node.Sequence) tasks).items()) {
      result.put(task.text(nameKey), new TreeSet<>(task.get("aliases").texts()));
    }
    return result;
  }

  private static String generateFile(int index, Random random) {
    StringBuilder yaml = new StringBuilder("version: '3'\nvars: {STEM: linux}\nincludes:\n");
    for (int target = index + 1; target < FILE_COUNT; target++) {
      if (target == index + 1 || random.nextInt(3) == 0) {
        yaml.append("  n%d: {%s}\n".formatted(target, generateInclude(target, random)));
      }
    }
    yaml.append("tasks:\n");
    List<String> names = new ArrayList<>(NAMES);
    names.removeIf(name -> random.nextInt(3) > 0);
    names.add(random.nextInt(3) == 0 ? "w" + index + "-*" : "own" + index);
    if (index == 0) {
      names.add("top");
    }
    for (String name : names) {
      yaml.append(
          "  '%s': {cmd: 'echo %d {{.TASK}} {{.MATCH}} {{.USER_WORKING_DIR}} {{.CLI_ARGS}}'%s%s}\n"
              .formatted(
                  name,
                  index,
                  maybe(random, 3, ", aliases: [" + pick(random, "b", "lint", "a" + index) + "]"),
                  name.equals("top") ? "" : maybe(random, 6, ", internal: true")));
    }
    return yaml.toString();
  }

  private static String generateInclude(int target, Random random) {
    String path =
        random.nextInt(12) == 0
            ? "absent.yml"
            : pick(random, "./linux#.yml", "{{.STEM}}#.yml", "linux#.$EXT", "linux#.{{.EXT}}");
    return "taskfile: '"
        + path.replace("#", String.valueOf(target))
        + "'"
        + maybe(random, 2, ", optional: true")
        + maybe(random, 2, ", aliases: [m" + target + "]")
        + maybe(random, 3, ", excludes: [" + pick(random, "build", "default", "'n3:lint'") + "]")
        + maybe(random, 5, ", flatten: true")
        + maybe(random, 8, ", internal: true");
  }

  private static String maybe(Random random, int oneIn, String text) {
    return random.nextInt(oneIn) == 0 ? text : "";
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
