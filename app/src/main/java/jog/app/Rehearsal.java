package jog.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.app.dialect.Dialects;
import jog.core.ask.Offer;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.keep.Keeper;
import jog.core.plan.Options;
import jog.core.run.Desk;
import jog.core.run.Manner;
import jog.core.session.Interactive;
import jog.core.session.Session;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.task.Entry;
import jog.tui.DryScreens;

/**
 * Goes through what jog does most, so that a JVM can list the classes for an archive. It takes an
 * empty folder of its own, and leaves JLine's native library there.
 */
public final class Rehearsal {
  private static final List<String> LINES =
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

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path project = folder.resolve("project");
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
    Files.writeString(project.resolve("Makefile"), "m:\n");
    Files.writeString(project.resolve("justfile"), "j:\n");
    ThisProcess process = new ThisProcess();
    Host host =
        process
            .host()
            .in(project)
            .without(
                List.of(
                    "JOG_HOME",
                    "XDG_CONFIG_HOME",
                    "XDG_DATA_HOME",
                    "XDG_STATE_HOME",
                    "JOG_CALLERS"))
            .with(Map.of("HOME", folder.resolve("home").toString()));
    Desk desk = process.desk(List.of());
    for (String line : LINES) {
      Dialects.run(process.arguments(line.isEmpty() ? new String[0] : line.split(" ")), host, desk);
    }
    Project loaded = Discovery.load(host.noting(), Scope.ALL);
    WaitingLauncher.watch(
            ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L),
            Optional.of(new Keeper(folder.resolve("plans"), folder.resolve("plans/a"), "")))
        .keepTask(
            loaded,
            List.of("a"),
            loaded.tree().named("a").flatMap(Entry::task).orElseThrow(),
            desk.console().err());
    Offer offer = new Offer(loaded, "", "", Options.DEFAULT, Manner.QUIET.mode(), false);
    DryScreens.rehearse(
        offer,
        new Interactive(new Session(loaded, Options.DEFAULT, Manner.QUIET, desk)),
        desk.console(),
        folder);
    loadAll(host);
  }

  /** What only a real terminal would load. */
  private static void loadAll(Host host) throws IOException {
    for (Path jar : host.list(host.installation().file("lib").orElseThrow())) {
      if (Walk.name(jar).matches("(jog|jline-(terminal|native)).*\\.jar")) {
        try (java.util.jar.JarFile file = new java.util.jar.JarFile(jar.toFile())) {
          file.stream()
              .map(java.util.jar.JarEntry::getName)
              .filter(
                  name ->
                      name.endsWith(".class") && !name.matches(".*(-info|/js/|/win/|Kernel32).*"))
              .forEach(Rehearsal::load);
        }
      }
    }
  }

  private static void load(String entry) {
    try {
      Class.forName(
          entry.replace(".class", "").replace('/', '.'), false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError notForThisMachine) {
      // It stays out of the archive.
    }
  }
}
