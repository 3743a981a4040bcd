package jog.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import jog.app.repl.InteractiveSession;
import jog.app.repl.Session;
import jog.app.workflow.AppContext;
import jog.core.cache.PlanCacheWriter;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.PastRuns;
import jog.core.task.TaskNode;
import jog.core.workflow.RunOptions;
import jog.tui.ScreenTraining;
import jog.tui.menu.MenuModel;

/**
 * Exercises the common paths of jog, so that the JVM can list their classes for a class-data
 * archive. The argument is an empty folder, in which it also leaves JLine's native library.
 */
public final class ClassDataTraining {
  private static final List<String> COMMAND_LINES =
      List.of(
          "",
          "-l",
          "-n --again",
          "--json",
          "-n",
          "-n b",
          "a x",
          "b 1",
          "--complete",
          "-p a c",
          "-s a c",
          "-r a",
          "-r -j2 -p a a:b",
          "--dotenv -e true",
          "-c a;true",
          "nope");

  private ClassDataTraining() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path project = folder.resolve("project");
    writeSampleProject(project);
    train(folder, project);
  }

  private static void writeSampleProject(Path project) throws IOException {
    Files.createDirectories(project.resolve("w"));
    Files.createDirectories(project.resolve(".git"));
    Files.writeString(
        project.resolve("jog.yml"),
        "t: # title\n  options:\n    d: {parallel: [c], message: m, env: {A: b}}\n    b: {description: d, needs: c, variables: {v: {type: int}}, command: ['true {{v}}']}\n    c: 'true'\n");
    Files.writeString(
        project.resolve("package.json"),
        "{\"name\": \"n\", \"workspaces\": [\"w\"], \"scripts\": {\"prea\": \"exit 0\", \"a\": \"echo\", \"a:b\": \"true\"}}");
    Files.writeString(project.resolve("w/package.json"), "{\"scripts\": {\"a\": \"true\"}}");
    Files.writeString(
        Files.createDirectories(project.resolve("x")).resolve("package.json"),
        "{\"scripts\": {\"a\": \"true\"}}");
    Files.writeString(project.resolve("pnpm-workspace.yaml"), "packages: ['*']");
    Files.writeString(
        project.resolve("Makefile"), "V := $(sort m)\nifdef V\n# A task\n$(V):\nendif\n");
    Files.writeString(project.resolve("justfile"), "j:\n");
    Files.writeString(project.resolve("pyproject.toml"), "[tool.pdm.scripts]\np = {cmd = ['a']}\n");
    Files.writeString(project.resolve("pom.xml"), "<project><name>n</name></project>");
  }

  private static void train(Path folder, Path project) throws IOException {
    CurrentProcess process = new CurrentProcess();
    Host host =
        process
            .host()
            .startedIn(project)
            .withoutEnv(
                List.of(
                    "JOG_HOME",
                    "XDG_CONFIG_HOME",
                    "XDG_DATA_HOME",
                    "XDG_STATE_HOME",
                    "JOG_CALLERS"))
            .withEnv(Map.of("HOME", folder.resolve("home").toString()));
    AppContext app = process.appContext(List.of());
    for (String line : COMMAND_LINES) {
      Application.run(
          process.arguments(line.isEmpty() ? new String[0] : line.split(" ")), host, app);
    }
    Project loaded = ProjectLoader.load(host.withAccessLog(), LoadOptions.DEFAULT);
    LauncherPipe.exitWithLauncher(
        ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L));
    new PlanCacheWriter(folder.resolve("plans"), folder.resolve("plans/a"), "")
        .cacheTask(
            loaded,
            List.of("a"),
            loaded.tree().findByName("a").flatMap(TaskNode::task).orElseThrow(),
            app.console().err());
    MenuModel model =
        new MenuModel(
            loaded,
            "",
            "",
            PlanOptions.DEFAULT,
            RunOptions.DEFAULT.mode(),
            false,
            PastRuns.read(host, loaded.root()),
            location -> 0);
    ScreenTraining.train(
        model,
        new InteractiveSession(
            new Session(
                loaded, PlanOptions.DEFAULT, RunOptions.DEFAULT.withQuiet(true), false, app)),
        app.console(),
        folder);
    loadRemainingClasses(host);
  }

  /** Adds the classes that the runs above did not reach, such as those for a real terminal. */
  private static void loadRemainingClasses(Host host) throws IOException {
    for (Path jar : host.list(host.installation().file("lib").orElseThrow())) {
      if (FilePaths.name(jar).matches("(jog|jline-(terminal|native)).*\\.jar")) {
        try (JarFile file = new JarFile(jar.toFile())) {
          file.stream()
              .map(JarEntry::getName)
              .filter(
                  name ->
                      name.endsWith(".class") && !name.matches(".*(-info|/js/|/win/|Kernel32).*"))
              .forEach(ClassDataTraining::load);
        }
      }
    }
  }

  private static void load(String entry) {
    try {
      Class.forName(
          entry.replace(".class", "").replace('/', '.'),
          false,
          ClassDataTraining.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError notForThisMachine) {
      // It stays out of the archive.
    }
  }
}
