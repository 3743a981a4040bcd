package jog.app;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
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
  /** Starts the names of the launcher's own variables, which no child sees. */
  private static final String LAUNCHER_PREFIX = "_jog_";

  /** Such a variable holds `=` and the caller's value of another, or nothing if that was unset. */
  private static final String SAVED_PREFIX = "_jog_was_";

  /** On macOS the java program sets such a variable, for the name in the Dock. */
  private static final String MAIN_CLASS_PREFIX = "JAVA_MAIN_CLASS_";

  private final Host host;

  /** The launcher's pid if it is waiting for a script; else empty. */
  private final String waitingLauncher = launcherVariable("waiting");

  /** Present where the launcher looked for a cached plan and found none. */
  private final Optional<PlanCacheWriter> planCache;

  CurrentProcess() {
    String cacheFile = launcherVariable("cached");
    planCache =
        cacheFile.isEmpty() || waitingLauncher.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new PlanCacheWriter(
                    Path.of(launcherVariable("cache"), "plans"),
                    Path.of(cacheFile),
                    launcherVariable("tty")));
    Host plain =
        new Host(Path.of("").toAbsolutePath(), callersEnvironment(), Os.current(), installation());
    host = planCache.isPresent() ? plain.withAccessLog() : plain;
  }

  Host host() {
    return host;
  }

  AppContext appContext(List<String> words) {
    boolean outIsTerminal = isTerminal(1);
    Printer out = printer(FileDescriptor.out, outIsTerminal);
    Printer err = printer(FileDescriptor.err, isTerminal(2));
    Console console =
        new Console(
            out,
            haveOneDestination(out, err) ? err.sharingLinesWith(out) : err,
            isTerminal(0),
            () -> NativeTerminal.columns(outIsTerminal));
    LineInput input = new LineInput(new FileInputStream(FileDescriptor.in));
    Tty tty = new Tty(host, console);
    if (console.canAsk()) {
      tty.guardAgainstCrashes(
          waitingLauncher.isEmpty() ? Optional.empty() : Optional.of(LauncherPipe.file()));
    }
    if (console.canAsk()
        && (words.isEmpty() || words.get(0).equals("-i") || words.equals(List.of("--pick")))) {
      tty.openInBackground(words.contains("-i"));
    }
    return new AppContext(
        console,
        input,
        waitingLauncher.isEmpty()
            ? new ProcessSignals()
            : LauncherPipe.reportingInterrupts(new ProcessSignals()),
        UserInterface.forTerminal(tty, input),
        launchInfo(console),
        Application::repeat);
  }

  private LaunchInfo launchInfo(Console console) {
    boolean canHandOff = !waitingLauncher.isEmpty();
    long callersChild =
        canHandOff ? Long.parseLong(waitingLauncher) : ProcessHandle.current().pid();
    if (canHandOff) {
      LauncherPipe.exitWithLauncher(callersChild);
    }
    // An interactive shell gives each command a process group of its own, and a script does not.
    BooleanSupplier typedAtPrompt =
        () ->
            console.inputIsTerminal()
                && !RecursionGuard.isNested(host)
                && ProcessTable.current().leadsGroup(callersChild);
    String resumeState = launcherVariable("resume");
    return new LaunchInfo(
        canHandOff,
        planCache,
        resumeState.isEmpty() ? Optional.empty() : Optional.of(resumeState),
        typedAtPrompt);
  }

  /** Java replaces bytes that are not UTF-8, but Linux or the launcher has kept them. */
  List<String> arguments(String[] decoded) {
    if (String.join("", decoded).indexOf('\uFFFD') < 0) {
      return List.of(decoded);
    }
    try {
      String hex = launcherVariable("bytes").replaceAll("\\s", "");
      byte[] bytes =
          hex.isEmpty()
              ? Files.readAllBytes(Path.of("/proc/self/cmdline"))
              : HexFormat.of().parseHex(hex);
      List<String> all = List.of(RawBytes.decode(bytes).split("\0", -1));
      return all.subList(all.size() - 1 - decoded.length, all.size() - 1);
    } catch (IOException notKept) {
      return List.of(decoded);
    }
  }

  private Printer printer(FileDescriptor descriptor, boolean terminal) {
    boolean colour =
        terminal && host.nonEmptyEnv("NO_COLOR").isEmpty() && !"dumb".equals(host.env("TERM"));
    return new Printer(new FileOutputStream(descriptor), terminal, colour);
  }

  /** As on a terminal, or after {@code 2>&1}. Where that is unknown, it is assumed. */
  private static boolean haveOneDestination(Printer out, Printer err) {
    if (out.isTerminal() || err.isTerminal()) {
      return out.isTerminal() && err.isTerminal();
    }
    try {
      return Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException unknown) {
      return true;
    }
  }

  /** The launcher has tested this already, which spares loading the native library. */
  private static boolean isTerminal(int descriptor) {
    String terminals = System.getenv(LAUNCHER_PREFIX + "tty");
    return terminals == null
        ? NativeTerminal.isTerminal(descriptor)
        : terminals.contains(Integer.toString(descriptor));
  }

  private static String launcherVariable(String name) {
    return System.getenv().getOrDefault(LAUNCHER_PREFIX + name, "");
  }

  private static Map<String, String> callersEnvironment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    for (Map.Entry<String, String> variable : System.getenv().entrySet()) {
      String name = variable.getKey();
      if (name.startsWith(SAVED_PREFIX)) {
        String original = name.substring(SAVED_PREFIX.length());
        environment.remove(original);
        if (!variable.getValue().isEmpty()) {
          environment.put(original, variable.getValue().substring(1));
        }
      }
      if (name.startsWith(LAUNCHER_PREFIX) || name.startsWith(MAIN_CLASS_PREFIX)) {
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
