package jog.core.exec.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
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
  private final PtyOpener ptys;
  private final ChildGuard guard;
  private final boolean hasTerminal = hasControllingTerminal();

  /** With no pseudo-terminals and no guard. */
  public SystemProcessStarter(Host host) {
    this(host, Optional.empty(), PtyOpener.NONE, ChildGuard.none(host));
  }

  /**
   * For a run.
   *
   * @param input sent through a pipe to a child that would inherit jog's standard input
   */
  public SystemProcessStarter(Host host, Optional<byte[]> input, PtyOpener ptys, ChildGuard guard) {
    this.host = host;
    this.input = input;
    this.ptys = ptys;
    this.guard = guard;
  }

  @Override
  public ChildProcess start(Step.Run run, ChildStreams streams, ProcessListener listener)
      throws ProcessStartException {
    if (!run.folder().toFile().isDirectory()) {
      throw new ProcessStartException(new StartFailure.FolderNotFound(run.folder()));
    }
    Map<String, String> variables = EnvVar.toMap(run.environment());
    Host childHost = host.workingIn(run.folder()).withEnv(variables);
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(withResolvedProgram(run.words(), childHost)))
            .directory(run.folder().toFile());
    replaceEnvironment(builder.environment(), childHost.environment());
    if (!run.folder().equals(Path.of("").toAbsolutePath())) {
      builder.environment().put("PWD", run.folder().toString());
    }
    try {
      if (streams.screen().isPresent()) {
        Optional<Pty> pty = ptys.open();
        if (pty.isPresent()) {
          return startOnPty(builder, variables, pty.get(), streams, listener);
        }
        streams.screen().get().fallBackToPipes();
      }
      return startWithoutPty(builder, variables, streams, listener);
    } catch (IOException e) {
      throw new ProcessStartException(new StartFailure.SystemError(e));
    }
  }

  private ChildProcess startWithoutPty(
      ProcessBuilder builder,
      Map<String, String> variables,
      ChildStreams streams,
      ProcessListener listener)
      throws IOException {
    builder
        .redirectInput(redirect(!streams.inheritsInput() || input.isPresent()))
        .redirectOutput(redirect(streams.pipesOutput()))
        .redirectError(redirect(streams.output() == ChildStreams.Output.BOTH_PIPED))
        .redirectErrorStream(streams.output() == ChildStreams.Output.MERGED);
    ChildEnvironment.adaptToPipes(builder.environment(), variables.keySet(), streams);
    boolean isGated = streams.input() == ChildStreams.Input.OPEN && host.os() != Os.WINDOWS;
    if (isGated) {
      ShellWrapper.wrap(builder, SystemProcess.GATE_SCRIPT, "jog", variables);
    }
    // The terminal's signals reach only a child in jog's process group. Any other gets them from
    // jog.
    List<String> sessionPrefix =
        streams.inheritsInput() && hasTerminal ? List.of() : SessionLauncher.prefix(host);
    String marker = prepareGroup(builder, sessionPrefix);

    Process process = guard.start(builder, !sessionPrefix.isEmpty());
    if (streams.input() == ChildStreams.Input.EMPTY) {
      process.getOutputStream().close();
    } else if (streams.inheritsInput()) {
      input.ifPresent(bytes -> BackgroundTask.start(() -> feed(process, bytes)));
    }
    ProcessTree tree = tree(process, marker, hasTerminal || host.os() == Os.WINDOWS);
    return SystemProcess.watch(process, tree, streams, isGated, listener, guard);
  }

  private ChildProcess startOnPty(
      ProcessBuilder builder,
      Map<String, String> variables,
      Pty pty,
      ChildStreams streams,
      ProcessListener listener)
      throws IOException {
    ChildEnvironment.adaptToPty(builder.environment(), variables.keySet(), pty.name());
    ShellWrapper.wrap(builder, PtyProcess.LEADER_SCRIPT, pty.name(), variables);
    builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    List<String> sessionPrefix = SessionLauncher.prefixWithTerminal(host, pty.name());
    String marker = prepareGroup(builder, sessionPrefix);

    PtyConnection connection =
        new PtyConnection(pty, streams.screen().orElseThrow(), !sessionPrefix.isEmpty());
    Process process;
    try {
      connection.open();
      process = new PtyProcess(guard.start(builder, !sessionPrefix.isEmpty()), pty);
    } catch (IOException | RuntimeException e) {
      pty.closeSlave();
      pty.output().close();
      connection.close();
      throw e;
    }
    ProcessTree tree = tree(process, marker, /* getsTerminalSignals= */ false);
    connection.onStarted(tree::sendFromTerminal);
    return SystemProcess.watch(
        process, tree, streams, /* isGated= */ false, connection.closingBefore(listener), guard);
  }

  /** Returns the marker of a child that stays in jog's process group, and else nothing. */
  private static String prepareGroup(ProcessBuilder builder, List<String> sessionPrefix) {
    if (!sessionPrefix.isEmpty()) {
      builder.command().addAll(0, sessionPrefix);
      return "";
    }
    String marker = ProcessHandle.current().pid() + "." + System.nanoTime();
    builder.environment().put(ProcessTree.MARKER_VARIABLE, marker);
    return marker;
  }

  private static ProcessTree tree(Process process, String marker, boolean getsTerminalSignals) {
    return marker.isEmpty()
        ? new ProcessTree.InOwnGroup(process)
        : new ProcessTree.InSharedGroup(process, marker, getsTerminalSignals);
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
    Map<String, String> missing = new HashMap<>(wanted);
    for (Iterator<Map.Entry<String, String>> inherited = environment.entrySet().iterator();
        inherited.hasNext(); ) {
      Map.Entry<String, String> variable = inherited.next();
      if (!missing.remove(variable.getKey(), variable.getValue())) {
        inherited.remove();
      }
    }
    environment.putAll(missing);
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
