package jog.app;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jog.app.workflow.AppContext;
import jog.app.workflow.LaunchInfo;
import jog.core.cache.PlanCacheWriter;
import jog.core.exec.process.ProcessTable;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.plan.RecursionGuard;
import jog.core.text.Console;
import jog.core.text.LineInput;
import jog.core.text.Printer;
import jog.core.text.RawBytes;
import jog.tui.UserInterface;
import jog.tui.terminal.NativeTerminal;
import jog.tui.terminal.ProcessSignals;
import jog.tui.terminal.Tty;

/** What this JVM was started with, as if the launcher had changed nothing. */
final class CurrentProcess {
  /** The launcher's own variables, which no child sees. */
  private static final String OWN = "_jog_";

  /** Holds `=` and the caller's value of a variable, or nothing if it was unset. */
  private static final String WAS = "_jog_was_";

  private final Host host;

  /** Present where the launcher has looked for a kept plan in vain. */
  private final Optional<PlanCacheWriter> keeper;

  CurrentProcess() {
    Host plain =
        new Host(Path.of("").toAbsolutePath(), callersEnvironment(), Os.current(), installation());
    String kept = System.getenv().getOrDefault(OWN + "kept", "");
    keeper =
        kept.isEmpty() || System.getenv(OWN + "waiting") == null
            ? Optional.empty()
            : Optional.of(
                new PlanCacheWriter(
                    Path.of(System.getenv().getOrDefault(OWN + "cache", ""), "plans"),
                    Path.of(kept),
                    System.getenv().getOrDefault(OWN + "tty", "")));
    host = keeper.isPresent() ? plain.withAccessLog() : plain;
  }

  Host host() {
    return host;
  }

  AppContext appContext(List<String> words) {
    boolean outIsTerminal = isTerminal(1);
    Console console =
        new Console(
            printer(FileDescriptor.out, outIsTerminal),
            printer(FileDescriptor.err, isTerminal(2)),
            isTerminal(0),
            () -> NativeTerminal.columns(outIsTerminal));
    String waiting = System.getenv(OWN + "waiting");
    long job = waiting == null ? ProcessHandle.current().pid() : Long.parseLong(waiting);
    LineInput input = new LineInput(new FileInputStream(FileDescriptor.in));
    // A shell's prompt puts each command in a group of its own, and a script does not.
    BooleanSupplier typed =
        () ->
            console.inputIsTerminal()
                && !RecursionGuard.isNested(host)
                && ProcessTable.group(job).orElse(job) == job;
    Tty tty = new Tty(host, console);
    if (console.canAsk() && (words.isEmpty() || words.get(0).equals("-i"))) {
      tty.prepare(!words.isEmpty());
    }
    if (waiting != null) {
      LauncherPipe.exitWithLauncher(job);
    }
    Optional<String> resumeState =
        Optional.ofNullable(System.getenv(OWN + "resume")).filter(state -> !state.isEmpty());
    return new AppContext(
        console,
        input,
        new ProcessSignals(),
        UserInterface.on(tty, input),
        new LaunchInfo(waiting != null, keeper, resumeState, typed));
  }

  /** Java replaces bytes that are not UTF-8; Linux still has them. */
  List<String> arguments(String[] decoded) {
    if (String.join("", decoded).indexOf('\uFFFD') >= 0) {
      try {
        List<String> all =
            List.of(
                RawBytes.decode(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1));
        return all.subList(all.size() - 1 - decoded.length, all.size() - 1);
      } catch (IOException notLinux) {
        return List.of(decoded);
      }
    }
    return List.of(decoded);
  }

  private Printer printer(FileDescriptor descriptor, boolean terminal) {
    boolean colour =
        terminal && host.nonEmptyEnv("NO_COLOR").isEmpty() && !"dumb".equals(host.env("TERM"));
    return new Printer(new FileOutputStream(descriptor), terminal, colour);
  }

  /** The launcher knows already, which spares loading the native library. */
  private static boolean isTerminal(int descriptor) {
    String known = System.getenv(OWN + "tty");
    return known == null
        ? NativeTerminal.isTerminal(descriptor)
        : known.contains(Integer.toString(descriptor));
  }

  private static Map<String, String> callersEnvironment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    for (Map.Entry<String, String> each : System.getenv().entrySet()) {
      String name = each.getKey();
      if (name.startsWith(WAS)) {
        environment.remove(name.substring(WAS.length()));
        if (!each.getValue().isEmpty()) {
          environment.put(name.substring(WAS.length()), each.getValue().substring(1));
        }
      }
      if (name.startsWith(OWN)) {
        environment.remove(name);
      }
    }
    return environment;
  }

  private static Installation installation() {
    Path lib =
        FilePaths.parent(
            Path.of(System.getProperty("java.class.path")).toAbsolutePath().normalize());
    String version = Main.class.getPackage().getImplementationVersion();
    return new Installation(
        FilePaths.name(lib).equals("lib") ? FilePaths.parent(lib) : null,
        version == null ? "0" : version);
  }
}
