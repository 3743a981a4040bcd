package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import jog.core.data.JsonWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code --as pnpm} beside the real pnpm. JOG_TEST_SEED chooses other command lines. */
class PnpmDialectIT {
  private static final long SEED =
      Long.parseLong(System.getenv().getOrDefault("JOG_TEST_SEED", "1"));
  private static final List<String> FOLDERS =
      List.of(
          "apps/web", "apps/web/demo", "apps/docs", "libs/ui", "libs/util", "libs/core", "tools");
  private static final List<String> FILTERS =
      List.of(
          """
          ui @s/* *e* root @s/web... ...util ui^... ...^core ...ui... !docs !@s/u* ./apps/web ./libs/*
          ./apps/** {libs/ui}... ...{libs/*} @s/u*{libs/**} !./libs/** . ./apps/web... missing
          """
              .strip()
              .split("\\s+"));
  private static final List<String> FLAGS =
      List.of(
          "--reverse", "--no-sort", "--include-workspace-root", "--if-present", "-w", "-C libs/ui");
  private static final List<String> CALLS =
      List.of(
          "build",
          "run build",
          "run build one --two 'th ree'",
          "run '/^(build|lint)$/'",
          "lint -- x");

  @RegisterExtension final Sandbox box = new Sandbox();

  private final Random random = new Random(SEED);

  /** Each script appends to a log, since the two tools decorate output differently. */
  @BeforeEach
  void writeWorkspace() {
    box.write("pnpm-workspace.yaml", "packages: ['apps/**', 'libs/*', tools]")
        .write(
            "../log.sh",
            "#!/bin/sh\n(IFS='|'; echo \"${PWD##*/project} ${INIT_CWD##*/project} $*\") >>\"$LOG\"")
        .env("LOG", box.path("../log").toString());
    writePackage(".", "root", Map.of());
    for (String folder : FOLDERS) {
      Map<String, String> dependencies = new LinkedHashMap<>();
      for (int count = random.nextInt(3); count > 0; count--) {
        dependencies.put(nameOf(pick(FOLDERS)), "workspace:*");
      }
      writePackage(folder, nameOf(folder), dependencies);
    }
  }

  private static String nameOf(String folder) {
    return "@s/" + Path.of(folder).getFileName();
  }

  private void writePackage(String folder, String name, Map<String, String> dependencies) {
    Map<String, String> scripts = new LinkedHashMap<>();
    for (String script : List.of("lint", "prebuild", "build")) {
      if (script.equals("build") || random.nextBoolean()) {
        scripts.put(script, box.path("../log.sh") + " " + script.toUpperCase(Locale.ROOT));
      }
    }
    box.write(
        folder + "/package.json",
        JsonWriter.pretty(
            Map.of(
                "name",
                name,
                "version",
                "1.0.0",
                "dependencies",
                dependencies,
                "scripts",
                scripts)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns whether the command succeeded, and what it logged. */
  private List<Object> outcomeOf(String command) {
    box.write("../log", "");
    return List.of(box.sh(command).status() == 0, box.read("../log"));
  }

  /** jog gets no pnpm on its PATH, so it cannot pass by handing the line over. */
  private void assertSameAsPnpm(String arguments) {
    Path pnpm = Prerequisites.peer("pnpm").resolve(".bin/pnpm");
    assertThat(outcomeOf("jog --as pnpm " + arguments))
        .as(arguments)
        .isEqualTo(outcomeOf(pnpm + " " + arguments));
  }

  @Test
  void generatedCommandLinesRunTheSameScriptsInTheSameOrder() {
    for (int i = 0; i < 8; i++) {
      List<String> words = new ArrayList<>(List.of("-r", "--workspace-concurrency=1"));
      for (int count = random.nextInt(3); count > 0; count--) {
        words.add("-F '" + pick(FILTERS) + "'");
      }
      if (random.nextBoolean()) {
        words.add(pick(FLAGS));
      }
      assertSameAsPnpm(String.join(" ", words) + " " + pick(CALLS));
    }
  }

  @Test
  void aScriptRunsInTheNearestPackageOrTheRoot() {
    box.in("libs/ui/src");
    assertSameAsPnpm("-s build --flag -- 'a b'");
    assertSameAsPnpm("-w run --sequential /build/");
  }

  @Test
  void withoutBailADependentStillRunsAfterAFailure() {
    box.write("pnpm-workspace.yaml", "packages: [a, b, c]")
        .write(
            "a/package.json",
            "{\"name\": \"a\", \"dependencies\": {\"b\": \"workspace:*\"}, \"scripts\": {\"x\": \"echo a >>$LOG\"}}")
        .write(
            "b/package.json", "{\"name\": \"b\", \"scripts\": {\"x\": \"echo b >>$LOG; exit 3\"}}")
        .write("c/package.json", "{\"name\": \"c\", \"scripts\": {\"x\": \"true\"}}");
    assertSameAsPnpm("-r --no-bail --workspace-concurrency=2 x");
    assertThat(box.read("../log")).isEqualTo("b\na\n");
    assertSameAsPnpm("-r --workspace-concurrency=2 x");
  }

  @Test
  void aLinkNamedPnpmReachesTheRealOneAndNeverItself() {
    box.write("real/pnpm", "#!/bin/sh\necho real \"$@\"")
        .prependToPath("real")
        .prependToPath("links");
    box.jog("--link", "links", "pnpm").ok();
    assertThat(box.sh("pnpm install --frozen-lockfile").ok())
        .isEqualTo("real install --frozen-lockfile\n");
    box.jog("--setting", "package-manager=pnpm").ok();
    assertThat(box.jog("build", "now").ok()).isEqualTo("real run build now\n");
  }

  @Test
  void aFilterThatMatchesNothingIsMentionedOnce() {
    assertThat(box.jog("--as", "pnpm", "-F", "@s/u*", "-F", "missing", "build").err())
        .containsOnlyOnce("No projects matched missing");
  }
}
