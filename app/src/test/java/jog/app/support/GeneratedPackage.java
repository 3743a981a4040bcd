package jog.app.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import jog.core.data.JsonWriter;

/** Writes a random package with scripts, hooks and settings. Its scripts start only {@code log}. */
public final class GeneratedPackage {
  public static final List<String> SCRIPTS = List.of("build", "test:unit");

  private static final List<String> PLAIN_WORDS =
      List.of(
          "a",
          "--out=dist",
          "'x y'",
          "\"q r\"",
          "''",
          "a,b",
          "50%",
          "'$HOME'",
          "\"say \\\"hi\\\"\"",
          "'src/**/*.js'",
          "$npm_package_version",
          "\"$npm_lifecycle_event\"",
          "\"${HOME}/x\"",
          "é");

  private static final List<String> SHELL_DEPENDENT_WORDS =
      List.of(
          "src/*.js",
          "src/**/*.js",
          "src/{a,b}.js",
          "*.none",
          "$UNSET",
          "${UNSET:-d}",
          "$(echo s)",
          "`echo t`",
          "\"$@\"",
          "~/x",
          "\"a\\nb\"",
          "'a\\nb'",
          "a\\ b",
          "$npm_package_config_port",
          "prebuild",
          "npm run x");

  private static final List<String> ARGUMENTS =
      List.of("x", "--flag", "--mode=a b", "--", "", "it's", "$HOME", "*", "-s", "é");

  private static final List<String> NPMRC_LINES =
      List.of(
          "ignore-scripts=true",
          "ignore-scripts=1",
          "ignore-scripts=0",
          "script-shell=/bin/bash",
          "node-options=--no-warnings",
          "node-options = \"--no-deprecation\"",
          "omit[]=dev",
          "include[]=dev",
          "production=true",
          "enable-pre-post-scripts=false",
          "shell-emulator=true",
          "my-key=${HOME}/x ; comment",
          "app:port=9",
          "save-exact");

  private static final Map<ReferenceTool, List<String>> OWN_SETTINGS =
      Map.of(
          ReferenceTool.PNPM,
          List.of(
              "scriptShell: /bin/bash",
              "enablePrePostScripts: false",
              "nodeOptions: --trace-warnings",
              "shellEmulator: true"),
          ReferenceTool.YARN_1,
          List.of(
              "script-shell \"/bin/bash\"",
              "ignore-scripts true",
              "\"my-key\" \"a b\"",
              "env:\n  FROM_RC yes",
              "--install.check-files true"),
          ReferenceTool.BUN,
          List.of("silent = true", "shell = \"bun\"", "bun = true"));

  private final Sandbox box;
  private final ReferenceTool manager;
  private final Random random;

  public GeneratedPackage(Sandbox box, ReferenceTool manager, Random random) {
    this.box = box;
    this.manager = manager;
    this.random = random;
  }

  /** Writes it alone or as a member, and returns the folder to start in. */
  public String write(String root) {
    boolean isMember = random.nextBoolean();
    String folder = isMember ? root + "/packages/app" : root;
    if (isMember) {
      box.write(root + "/package.json", "{\"private\": true, \"workspaces\": [\"packages/*\"]}");
    }
    box.write(root + "/.git/HEAD", "").write(folder + "/package.json", manifest());
    box.write(folder + "/src/a.js", "").write(folder + "/src/deep/b.js", "");
    box.write(folder + "/.env", "FROM_DOTENV=1\n");
    manager.mark(box, root);
    box.write(root + "/.npmrc", someOf(NPMRC_LINES, 2))
        .write("../home/.npmrc", someOf(NPMRC_LINES, 1));
    if (isMember) {
      box.write(folder + "/.npmrc", someOf(NPMRC_LINES, 1));
    }
    String own = someOf(OWN_SETTINGS.getOrDefault(manager, List.of("")), 2);
    switch (manager) {
      case PNPM -> box.write(root + "/pnpm-workspace.yaml", "packages: [packages/*]\n" + own);
      case YARN_1 -> box.write(root + "/.yarnrc", own);
      case BUN -> box.write(folder + "/bunfig.toml", "[run]\n" + own);
      case NPM, YARN_BERRY -> {}
    }
    // From a subfolder bun adds that folder's programs, and reads no bunfig.toml.
    return manager != ReferenceTool.BUN && random.nextBoolean() ? folder + "/src" : folder;
  }

  public List<String> arguments() {
    return Stream.generate(() -> oneOf(ARGUMENTS)).limit(random.nextInt(4)).toList();
  }

  private String manifest() {
    Map<String, String> scripts = new LinkedHashMap<>();
    for (String script : SCRIPTS) {
      scripts.put(script, line());
      for (String hook : List.of("pre" + script, "post" + script)) {
        if (random.nextBoolean()) {
          scripts.put(hook, command());
        }
      }
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", "app");
    json.put("version", "1.2.3");
    json.put("license", "MIT");
    json.put("author", oneOf(List.of("A B <a@b.test> (https://b.test)", "A", "A <a@b.test>")));
    json.put("contributors", List.of(Map.of("name", "C"), "D (https://d.test)"));
    json.put("repository", oneOf(List.of("a/b", "gitlab:a/b", "git+https://b.test/a/b.git")));
    json.put("homepage", oneOf(List.of("https://b.test", "https://b.test/a#b", "b.test")));
    json.put("bugs", "https://b.test/bugs");
    json.put("engines", Map.of("node", ">=1"));
    json.put("config", Map.of("port", "80", "off", false, "list", List.of("a", "b\nc")));
    json.put("scripts", scripts);
    return JsonWriter.pretty(json);
  }

  private String line() {
    StringBuilder line = new StringBuilder(random.nextInt(6) == 0 ? "cd src && " : "");
    line.append(command());
    for (int count = random.nextInt(3); count > 0; count--) {
      line.append(oneOf(List.of(" && ", " || ", "; "))).append(command());
    }
    return line.toString();
  }

  private String command() {
    StringBuilder command = new StringBuilder(oneOf(List.of("", "", "A=1 ", "A='b c' DEBUG=* ")));
    command.append(random.nextInt(7) == 0 ? "log fail" : "log");
    for (int count = random.nextInt(3); count > 0; count--) {
      command
          .append(' ')
          .append(oneOf(random.nextInt(5) == 0 ? SHELL_DEPENDENT_WORDS : PLAIN_WORDS));
    }
    return command + oneOf(List.of("", "", "", " 2>&1", " > /dev/null", " | cat"));
  }

  private String someOf(List<String> lines, int most) {
    List<String> shuffled = new ArrayList<>(lines);
    Collections.shuffle(shuffled, random);
    return String.join("\n", shuffled.subList(0, Math.min(lines.size(), random.nextInt(most + 1))))
        + "\n";
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
