package jog.core.run;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.exec.process.ProcessTree;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;
import jog.core.text.ControlCharacters;
import jog.core.text.RawBytes;

/** Starts the processes of steps. */
public final class Spawner {
  /** What a child's three streams are. */
  public enum Wiring {
    /** jog's own. */
    INHERITED,
    /** jog's own, but output to a pipe. */
    CAPTURED,
    /** No input; jog's own output and errors. */
    SHARED,
    /** No input; output and errors each to a pipe. */
    PIPED,
    /** No input; output and errors to one pipe. */
    MERGED;

    boolean hasInput() {
      return this == INHERITED || this == CAPTURED;
    }

    boolean pipesOutput() {
      return this != INHERITED && this != SHARED;
    }
  }

  private final Host host;
  private final boolean hasTerminal;

  public Spawner(Host host) {
    this.host = host;
    this.hasTerminal = hasControllingTerminal();
  }

  /** Throws {@link Child.NotStarted} with the status that a shell would give. */
  public Child start(Step.Run run, Wiring wiring) {
    if (!run.folder().toFile().isDirectory()) {
      throw new Child.NotStarted(RunMessages.folderNotFound(run.folder()), RefusalException.STATUS);
    }
    Map<String, String> added = EnvVar.toMap(run.environment());
    Host inside = host.workingIn(run.folder()).withEnv(added);
    List<String> words = located(run.words(), inside);
    // The keyboard's signals reach only a child in jog's group. Any other gets them from jog.
    List<String> shim =
        wiring.hasInput() && hasTerminal
            ? List.of()
            : host.memo().computeIfAbsent("the shim", this::ownGroup);
    words.addAll(0, shim);
    ProcessBuilder builder = new ProcessBuilder(words).directory(run.folder().toFile());
    Map<String, String> environment = builder.environment();
    become(environment, inside.environment());
    if (!run.folder().equals(Path.of("").toAbsolutePath())) {
      environment.put("PWD", run.folder().toString());
    }
    String mark = shim.isEmpty() ? ProcessHandle.current().pid() + "." + System.nanoTime() : "";
    if (!mark.isEmpty()) {
      environment.put(ProcessTree.MARK, mark);
    }
    try {
      builder
          .redirectInput(redirect(!wiring.hasInput()))
          .redirectOutput(redirect(wiring.pipesOutput()))
          .redirectError(redirect(wiring == Wiring.PIPED))
          .redirectErrorStream(wiring == Wiring.MERGED);
      Process process = builder.start();
      if (!wiring.hasInput()) {
        process.getOutputStream().close();
      }
      return new Child(
          process,
          shim.isEmpty()
              ? new ProcessTree.Marked(process.toHandle(), mark)
              : new ProcessTree.Group(process.toHandle()),
          shim.isEmpty());
    } catch (IOException e) {
      throw new Child.NotStarted(
          "jog: " + ControlCharacters.escape(String.valueOf(e.getMessage())), Child.NOT_EXECUTABLE);
    }
  }

  private static ProcessBuilder.Redirect redirect(boolean piped) {
    return piped ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.INHERIT;
  }

  /** Java would search its own PATH, and cannot pass bytes that are not text. */
  private static List<String> located(List<String> words, Host inside) {
    String program = words.get(0);
    Optional<Path> found = SearchPath.of(inside).find(program, now -> true);
    if (found.isEmpty()) {
      boolean there = program.contains("/") && inside.exists(inside.resolve(program));
      throw there
          ? new Child.NotStarted(
              "jog: " + ControlCharacters.escape(program) + ": permission denied",
              Child.NOT_EXECUTABLE)
          : new Child.NotStarted(RunMessages.programNotFound(program), Child.NOT_FOUND);
    }
    List<String> located = new ArrayList<>(words);
    located.set(0, found.get().toString());
    return words.stream().anyMatch(RawBytes::occurIn)
        ? new ArrayList<>(List.of("/bin/sh", "-c", "exec " + PosixQuoting.joinWords(located)))
        : located;
  }

  /** A variable that is left alone keeps its very bytes. */
  private static void become(Map<String, String> environment, Map<String, String> wanted) {
    environment.keySet().removeIf(name -> !wanted.containsKey(name));
    Map<String, String> inherited = new HashMap<>(environment);
    wanted.forEach(
        (name, value) -> {
          if (!value.equals(inherited.get(name))) {
            environment.put(name, value);
          }
        });
  }

  /** The words that start a program in a session of its own; none where nothing can. */
  private List<String> ownGroup() {
    if (host.os() == Os.WINDOWS) {
      return List.of();
    }
    SearchPath system = new SearchPath(host, "/usr/bin:/bin:" + SearchPath.of(host).value());
    return system
        .find("setsid")
        .map(setsid -> List.of(setsid.toString()))
        .or(
            () ->
                system
                    .find("perl")
                    .map(
                        perl ->
                            List.of(
                                perl.toString(),
                                "-MPOSIX",
                                "-e",
                                "POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 126",
                                "--")))
        .orElse(List.of());
  }

  private static boolean hasControllingTerminal() {
    try {
      new FileInputStream("/dev/tty").close();
      return true;
    } catch (IOException none) {
      return false;
    }
  }
}
