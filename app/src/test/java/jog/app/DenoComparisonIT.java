package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares jog with the real deno on generated workspaces. */
class DenoComparisonIT {
  private static final List<String> NAMES = List.of("build", "test:unit", "dev", "fmt");
  private static final List<String> MEMBERS =
      List.of(
          "['./pkgs/app']",
          "{members: ['pkgs/*']}",
          "['pkgs/**', '!pkgs/app']",
          "['!pkgs/app', 'pkgs/a*/']",
          "['pkgs/other']",
          "['**/a?p']");

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void findDeno() {
    box.withPeer("deno").env("NO_COLOR", "1").env("DENO_NO_UPDATE_CHECK", "1");
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void listsAndRunsWhatDenoDoes(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    box.write(fileName(random), generateFile("root", "workspace: " + MEMBERS.get(seed), random))
        .write("pkgs/app/" + fileName(random), generateFile("app", "", random))
        .write("pkgs/other/deno.json", "{}")
        .in("pkgs/app/src");

    List<String> names =
        box.sh("deno task").lines().stream()
            .filter(line -> line.startsWith("- "))
            .map(line -> line.split(" ")[1])
            .toList();
    assertThat(box.jog("--list").lines().stream().map(line -> line.split(" ")[0]))
        .containsExactlyInAnyOrderElementsOf(names);

    String all = String.join(" ", names);
    assertThat(box.sh("jog -s " + all + " -- 'a b' -q -- '$X'").lines())
        .isEqualTo(box.sh("for n in " + all + "; do deno task $n 'a b' -q -- '$X'; done").lines());
  }

  @Test
  void denoGetsTheFileThatWasRead() {
    box.write("deno.json", "{\"tasks\": {\"t\": \"echo first\"}}")
        .write("deno.jsonc", "{\"tasks\": {\"t\": \"echo second\"}}");
    assertThat(box.sh("jog t; jog -f deno.jsonc t").lines()).containsExactly("first", "second");
  }

  private static String fileName(Random random) {
    return random.nextBoolean() ? "deno.json" : "deno.jsonc";
  }

  /** Each task depends at most on the one before it, so that the order is fixed. */
  private static String generateFile(String label, String firstKey, Random random) {
    StringJoiner tasks = new StringJoiner(",\n");
    tasks.add("'%s': 'echo %s'".formatted(label, label));
    String previous = label;
    for (String name : NAMES) {
      String command = "'echo %s %s $(pwd) $INIT_CWD'".formatted(label, name);
      List<String> forms =
          List.of(
              command,
              "{command: %s, dependencies: ['%s']}".formatted(command, previous),
              "{description: 'Only others', dependencies: ['%s']}".formatted(previous));
      if (random.nextInt(3) > 0) {
        tasks.add("'" + name + "': " + forms.get(random.nextInt(forms.size())));
        previous = name;
      }
    }
    return "{" + firstKey + " // A comma may be left out.\n tasks: {" + tasks + "}}";
  }
}
