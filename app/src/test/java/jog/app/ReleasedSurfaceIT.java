package jog.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.ReleasedSurface;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that the packaged jog still has everything in released-surface.txt. Additions pass.
 *
 * <p>To check the list itself, set {@code jog.test.checkout} to a built checkout of the release.
 */
class ReleasedSurfaceIT {
  private static final ReleasedSurface SURFACE = new ReleasedSurface();

  /** The ache dialect parses only flags with this prefix. The others accept any. */
  private static final String UNKNOWN_FLAG = "--ache-unknown";

  @RegisterExtension final Sandbox box = new Sandbox();

  static List<String> commandsWithFlags() {
    return SURFACE.headingsAfter("flags of ");
  }

  /**
   * Passes every spelling on one line that ends in an unknown flag, so nothing runs. Each value
   * also looks like an unknown flag, and each switch is followed by a flag with such a value. The
   * parser therefore reaches the end only if every flag exists and consumes what it used to.
   */
  @ParameterizedTest
  @MethodSource("commandsWithFlags")
  void flags(String command) {
    List<String> flags = SURFACE.items("flags of " + command);
    String flagWithValue =
        flags.stream().filter(flag -> flag.endsWith(" VALUE")).findFirst().orElseThrow();
    StringBuilder line = new StringBuilder(command);
    for (String flag : flags) {
      for (String spelling : spellings(flag)) {
        line.append(' ').append(spelling);
        if (!flag.endsWith(" VALUE")) {
          line.append(' ').append(spellings(flagWithValue).get(0));
        }
        line.append(' ').append(UNKNOWN_FLAG).append("-after").append(spelling);
      }
    }
    line.append(' ').append(UNKNOWN_FLAG);
    if (SURFACE.items("tools").contains(command)) {
      linkTools();
    }
    CommandResult result =
        command.startsWith(":") ? box.jog("-c", line.toString()) : box.sh(line.toString());
    assertThat(result.err()).startsWith("jog: error: there is no flag `" + UNKNOWN_FLAG + "`\n");
  }

  private static List<String> spellings(String flag) {
    return Stream.of(flag.split(" ")).filter(word -> word.startsWith("-")).toList();
  }

  /** Links every tool's name to the launcher, ahead of the real tools on PATH. */
  private void linkTools() {
    box.sh("jog --link ../links " + String.join(" ", SURFACE.items("tools"))).ok();
    box.prependToPath("../links");
  }

  @Test
  void examples() {
    writeEverySource();
    box.write(
            "package.json",
            """
            {"workspaces": ["member"], "scripts": {
              "prehooked": "echo hook", "hooked": "echo hooked",
              "via": "echo ${npm_execpath##*/}", "level": "echo $npm_config_loglevel",
              "test": "echo test:${npm_execpath##*/}", "start": "echo start:${npm_execpath##*/}",
              "stop": "echo stop:${npm_execpath##*/}", "restart": "echo restart:${npm_execpath##*/}",
              "start:development": "echo development", "start:qa": "echo qa"}}
            """)
        .write(
            "member/package.json",
            "{\"name\": \"member\", \"scripts\": {\"where\": \"echo member\"}}")
        .write("package-lock.json", "{}")
        .write(".env", "A=1")
        .write(".env.local", "A=2")
        .write("qa.env", "NODE_ENV=qa");
    linkTools();
    for (String item : SURFACE.items("examples")) {
      Example example = Example.parse(item);
      CommandResult result = box.sh(example.input());
      assertThat(result.out().strip().replace('\n', ' '))
          .as("%s, with stderr: %s", example.input(), result.err())
          .isEqualTo(example.output());
    }
  }

  @Test
  void flagValues() {
    box.tasks("a: echo a");
    for (String item : SURFACE.items("flag values")) {
      List<String> words = List.of(item.split(" "));
      String flag = words.get(0);
      for (String value : words.subList(1, words.size())) {
        assertThat(box.jog(flag, value, "a").ok()).as("%s %s", flag, value).isNotEmpty();
      }
      box.jog(flag, "unknown", "a").refused();
    }
  }

  @Test
  void sources() {
    writeEverySource();
    box.write("../saved.yml", "saved-task: {command: x}")
        .sh("jog --save ../saved.yml && jog --trust")
        .ok();
    for (String source : SURFACE.items("sources")) {
      assertThat(box.jog("--from", source, "--json").lines())
          .as(source)
          .filteredOn(line -> line.contains("\"source\""))
          .isNotEmpty()
          .allMatch(line -> line.contains("\"source\": \"" + source + "\""));
    }
  }

  private void writeEverySource() {
    Prerequisites.program("node");
    box.tasks("jog-task: x")
        .scripts("npm-task", "x")
        .write("justfile", "just-task:\n")
        .write("Taskfile.yml", "version: 3\ntasks: {task-task: x}")
        .write("Makefile", "make-task:\n")
        .write("deno.json", "{\"tasks\": {\"deno-task\": \"x\"}}")
        .write("composer.json", "{\"scripts\": {\"composer-task\": \"x\"}}")
        .write("package-scripts.js", "exports.scripts = {'nps-task': 'echo nps'}")
        .write("achefile.js", "exports.acheTask = 'x'")
        .write(
            "buildscript.config.js",
            "exports.buildScripts = {'b-script-task': async () => console.log('b-script')}")
        .write("../home/.nrun.json", "{\"scripts\": {\"nrun-task\": [\"x\"]}}")
        .write(".jog/scripts/nrg-task.js", "")
        .write("xfile", "#!/bin/sh\necho xfile \"$@\"");
  }

  @Test
  void settings() {
    List<String> settings = SURFACE.items("settings");
    List<String> keys = settings.stream().map(each -> each.split("=")[0]).distinct().toList();
    String setAll = settings.stream().map(each -> " --setting " + each).collect(joining());
    box.sh("jog" + setAll).ok();
    assertThat(box.jog("--settings").lines()).map(line -> line.split(" ")[0]).containsAll(keys);
    box.sh("jog" + keys.stream().map(key -> " --unset " + key).collect(joining())).ok();

    // One call is enough only if a value is validated even when a later one replaces it.
    assertThat(box.sh("jog --setting keymap=unknown" + setAll).refused()).contains("`unknown`");
  }

  @Test
  void taskFileKeysAreKnown() {
    writeEntries(entry -> entry.replaceAll("[<>]", ""));
    assertThat(box.jog("--check").ok()).isEmpty();
  }

  /** A key that is only on the list of known keys, and no longer parsed, would take any value. */
  @Test
  void taskFileKeysAreParsed() {
    int line = writeEntries(entry -> entry.replaceAll("<.*>", "[[invalid]]"));
    String problems = box.jog("--check").out();
    for (String entry : SURFACE.items("task keys")) {
      assertThat(problems).as(entry).containsPattern("error: jog\\.yml:" + line++ + "\\b");
    }
  }

  /** Writes a jog.yml with one task for each pinned key, and returns the first one's line. */
  private int writeEntries(UnaryOperator<String> edit) {
    List<String> lines = new ArrayList<>(SURFACE.items("top-level keys"));
    lines.addAll(List.of("options:", "  target: x"));
    int firstLine = lines.size() + 1;
    for (String entry : SURFACE.items("task keys")) {
      lines.add("  t" + lines.size() + ": " + edit.apply(entry));
    }
    box.write("jog.yml", String.join("\n", lines)).write("included.yml", "options: {a: x}");
    return firstLine;
  }

  @Test
  void builtIns() {
    List<Example> examples = SURFACE.items("built-ins").stream().map(Example::parse).toList();
    writeDecoyTasks(examples.stream().map(example -> example.input().split(" ")[0]).toList());
    box.write("node_modules/a/package.json", "{\"license\": \"MIT\"}");
    for (UnaryOperator<String> spelling :
        List.<UnaryOperator<String>>of(line -> line, line -> line.replaceFirst("^:?", ":"))) {
      List<String> lines = examples.stream().map(Example::input).map(spelling).toList();
      CommandResult result =
          box.jog(
              "-c", lines.stream().map(line -> line + "; echo \"=$?=end\"").collect(joining("; ")));
      List<String> outputs = List.of(result.ok().split("end\n"));
      assertThat(outputs).hasSameSizeAs(lines);
      for (int i = 0; i < lines.size(); i++) {
        assertThat(outputs.get(i))
            .as("%s, with stderr: %s", lines.get(i), result.err())
            .contains(examples.get(i).output())
            .endsWith("=0=");
      }
    }
  }

  @Test
  void builtInsThatEndTheSession() {
    List<String> names = SURFACE.items("built-ins that end the session");
    writeDecoyTasks(names);
    for (String name : names) {
      for (String spelling : List.of(name, ":" + name)) {
        assertThat(box.jog("-c", spelling + " 7; greet"))
            .as(spelling)
            .isEqualTo(new CommandResult(7, "", ""));
      }
    }
  }

  /** Without failing tasks of these names, the shell would stand in for a missing `pwd` or `cd`. */
  private void writeDecoyTasks(List<String> names) {
    box.tasks(
        names.stream()
            .filter(name -> !name.startsWith(":"))
            .distinct()
            .map(name -> name + ": 'false'\n")
            .collect(joining("", "greet: echo hello\n", "")));
  }

  @Test
  void javaScriptGlobals() {
    List<String> globals = SURFACE.items("javascript");
    box.write(
        "types.js",
        globals.stream()
            .map(each -> each.split(" ")[0])
            .map(name -> "println('" + name + " ' + typeof " + name + ");\n")
            .collect(joining()));
    assertThat(box.jog("--script", "types.js").lines()).containsAll(globals);
  }

  static List<String> jsonCommands() {
    return SURFACE.headingsAfter("json of ");
  }

  @ParameterizedTest
  @MethodSource("jsonCommands")
  void jsonKeys(String arguments) throws IOException {
    box.tasks(
            """
            a:
              aliases: [b]
              variables: {v: {default: x, choices: [x]}, w: {choices-from: ls, pattern: x}}
              command: echo {{v}} {{w}}
            """)
        .write("achefile.js", "")
        .write(".env", "A=1")
        .write(".env.local", "A=2");
    assertThat(pathsAndTypes(box.jog(arguments.split(" ")).ok()))
        .containsAll(SURFACE.items("json of " + arguments));
  }

  /** Describes each value in a document, as in {@code tasks[].name string}. */
  private static Set<String> pathsAndTypes(String json) throws IOException {
    Set<String> found = new HashSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String type =
            switch (token) {
              case VALUE_STRING -> "string";
              case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "number";
              case VALUE_TRUE, VALUE_FALSE -> "boolean";
              default -> "other";
            };
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        String path = pointer.replaceAll("/\\d+", "[]").replaceFirst("/", "").replace('/', '.');
        found.add(path + " " + type);
      }
    }
    return found;
  }

  static List<String> apiClasses() {
    return SURFACE.headingsAfter("api of ");
  }

  @ParameterizedTest
  @MethodSource("apiClasses")
  void javaApi(String className) throws IOException, ClassNotFoundException {
    URL[] jar = {Sandbox.INSTALLED.resolve("lib/jog.jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = Class.forName(className, false, loader);
      assertThat(type).isPublic();
      List<String> members = new ArrayList<>();
      for (Class<?> parent = type.getSuperclass();
          parent != null;
          parent = parent.getSuperclass()) {
        members.add("extends " + parent.getName());
      }
      Stream.of(type.getMethods()).map(ReleasedSurfaceIT::signature).forEach(members::add);
      assertThat(members).containsAll(SURFACE.items("api of " + className));
    }
  }

  /** Includes thrown types, since a new checked exception breaks callers too. */
  private static String signature(Method method) {
    String parameters = typeNames(method.getGenericParameterTypes());
    String thrown = typeNames(method.getGenericExceptionTypes());
    return "%s%s %s(%s)%s"
        .formatted(
            Modifier.isStatic(method.getModifiers()) ? "static " : "",
            method.getGenericReturnType().getTypeName(),
            method.getName(),
            method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters,
            thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String typeNames(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }

  private record Example(String input, String output) {
    static Example parse(String line) {
      String[] parts = line.split("=>", 2);
      return new Example(parts[0].strip(), parts[1].strip());
    }
  }
}
