package jog.core.exec.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.plan.Step;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;
import jog.core.text.RawBytes;

/** Starts real processes. */
public final class SystemProcessStarter implements ProcessStarter {
  private final Host host;
  private final Optional<byte[]> input;
  private final boolean hasTerminal = hasControllingTerminal();

  public SystemProcessStarter(Host host) {
    this(host, Optional.empty());
  }

  /**
   * With other standard input.
   *
   * @param input sent through a pipe to a child that would inherit jog's standard input
   */
  public SystemProcessStarter(Host host, Optional<byte[]> input) {
    this.host = host;
    this.input = input;
  }

  @Override
  public ChildProcess start(Step.Run run, ChildStreams streams, ProcessListener listener)
      throws ProcessStartException {
    if (!run.folder().toFile().isDirectory()) {
      throw new ProcessStartException(new StartFailure.FolderNotFound(run.folder()));
    }
    Host childHost = host.workingIn(run.folder()).withEnv(addedVariables(run, streams));
    // The terminal's signals reach only a child in jog's process group. Any other gets them from
    // jog.
    List<String> sessionPrefix =
        streams.inheritsInput() && hasTerminal
            ? List.of()
            : host.memo().computeIfAbsent("new session prefix", this::newSessionPrefix);
    boolean sharesGroup = sessionPrefix.isEmpty();
    List<String> words = new ArrayList<>(sessionPrefix);
    words.addAll(withResolvedProgram(run.words(), childHost));

    boolean pipesInput = !streams.inheritsInput() || input.isPresent();
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(run.folder().toFile())
            .redirectInput(redirect(pipesInput))
            .redirectOutput(redirect(streams.pipesOutput()))
            .redirectError(redirect(streams.output() == ChildStreams.Output.BOTH_PIPED))
            .redirectErrorStream(streams.output() == ChildStreams.Output.MERGED);
    replaceEnvironment(builder.environment(), childHost.environment());
    if (!run.folder().equals(Path.of("").toAbsolutePath())) {
      builder.environment().put("PWD", run.folder().toString());
    }
    String marker = sharesGroup ? ProcessHandle.current().pid() + "." + System.nanoTime() : "";
    if (sharesGroup) {
      builder.environment().put(ProcessTree.MARKER_VARIABLE, marker);
    }

    try {
      Process process = builder.start();
      if (streams.input() == ChildStreams.Input.EMPTY) {
        process.getOutputStream().close();
      } else if (streams.inheritsInput()) {
        input.ifPresent(bytes -> BackgroundTask.start(() -> feed(process, bytes)));
      }
      ProcessTree tree =
          sharesGroup
              ? new ProcessTree.InSharedGroup(
                  process, marker, hasTerminal || host.os() == Os.WINDOWS)
              : new ProcessTree.InOwnGroup(process);
      return SystemProcess.watch(process, tree, streams, listener);
    } catch (IOException e) {
      throw new ProcessStartException(new StartFailure.SystemError(e));
    }
  }

  private Map<String, String> addedVariables(Step.Run run, ChildStreams streams) {
    Map<String, String> variables = EnvVar.toMap(run.environment());
    if (streams.forcesColour()) {
      for (String name : List.of("FORCE_COLOR", "CLICOLOR_FORCE")) {
        variables.putIfAbsent(name, host.nonEmptyEnv(name).orElse("1"));
      }
    }
    return variables;
  }

  private static void feed(Process process, byte[] bytes) {
    try (OutputStream pipe = process.getOutputStream()) {
      pipe.write(bytes);
    } catch (IOException readerGone) {
      // A reader such as `head` need not take all of it.
    }
  }

  private static ProcessBuilder.Redirect redirect(boolean piped) {
    return piped ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.INHERIT;
  }

  /** Java would search its own PATH rather than the child's. */
  private static List<String> withResolvedProgram(List<String> words, Host childHost)
      throws ProcessStartException {
    String program = words.get(0);
    // Not the memoized lookup, since an earlier step may have installed the program.
    Optional<Path> found = SearchPath.of(childHost).find(program, file -> true);
    if (found.isEmpty()) {
      boolean exists = program.contains("/") && childHost.exists(childHost.resolve(program));
      throw new ProcessStartException(
          exists
              ? new StartFailure.PermissionDenied(program)
              : new StartFailure.ProgramNotFound(program));
    }
    List<String> resolved = new ArrayList<>(words);
    resolved.set(0, found.get().toString());
    // Java cannot pass bytes that are not text, but a shell can.
    return RawBytes.containsRaw(String.join(" ", words))
        ? List.of("/bin/sh", "-c", "exec " + PosixQuoting.joinWords(resolved))
        : resolved;
  }

  /** Touches only what differs, so that an inherited variable keeps bytes that are not text. */
  private static void replaceEnvironment(
      Map<String, String> environment, Map<String, String> wanted) {
    environment.keySet().removeIf(name -> !wanted.containsKey(name));
    Map<String, String> inherited = new HashMap<>(environment);
    wanted.forEach(
        (name, value) -> {
          if (!value.equals(inherited.get(name))) {
            environment.put(name, value);
          }
        });
  }

  /** The words that start a program in a session of its own; none where no tool can. */
  private List<String> newSessionPrefix() {
    if (host.os() == Os.WINDOWS) {
      return List.of();
    }
    SearchPath path = new SearchPath(host, "/usr/bin:/bin:" + SearchPath.of(host).value());
    Optional<Path> setsid = path.find("setsid");
    if (setsid.isPresent()) {
      return List.of(setsid.get().toString());
    }
    // With -t perl ignores PERL5OPT and PERL5LIB, which are the task's. -X silences its warnings.
    return path.find("perl")
        .map(
            perl ->
                List.of(
                    perl.toString(),
                    "-tX",
                    "-MPOSIX",
                    "-e",
                    "POSIX::setsid(); exec { $ARGV[0] } @ARGV; exit 126",
                    "--"))
        .orElse(List.of());
  }

  private static boolean hasControllingTerminal() {
    try {
      new FileInputStream("/dev/tty").close();
      return true;
    } catch (IOException noTerminal) {
      return false;
    }
  }
}
