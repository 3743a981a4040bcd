package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Refusal;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.InfoCmp;

/** Reaches the terminal through JLine's native library, without starting any process. */
public final class NativeTerminal {
  private NativeTerminal() {}

  static Terminal open(Host host, boolean onStdout, boolean dumb) {
    // JLine's own description of xterm spares a run of infocmp, and fits every terminal in use.
    String type = dumb ? Terminal.TYPE_DUMB : host.os() == Os.WINDOWS ? null : "xterm-256color";
    try {
      if (type != null) {
        InfoCmp.setLoadedInfoCmp(type, InfoCmp.getDefaultInfoCmp(type));
      }
      return new JniTerminalProvider()
          .sysTerminal(
              "jog",
              type,
              false,
              UTF_8,
              UTF_8,
              UTF_8,
              false,
              Terminal.SignalHandler.SIG_DFL,
              true,
              onStdout ? SystemStream.Output : SystemStream.Error);
    } catch (IOException | LinkageError e) {
      throw new Refusal(
          "cannot open the terminal: " + e, "Name the task, and answer its variables with --set.");
    }
  }

  /** Whether standard input (0), output (1) or error (2) is a terminal. */
  public static boolean isTerminal(int descriptor) {
    try {
      return new JniTerminalProvider()
          .isSystemStream(
              descriptor == 0
                  ? SystemStream.Input
                  : descriptor == 1 ? SystemStream.Output : SystemStream.Error);
    } catch (LinkageError noLibrary) {
      return false;
    }
  }

  /** The width of the terminal on standard output or error. */
  public static int columns(boolean onStdout) {
    try {
      int columns =
          new JniTerminalProvider()
              .systemStreamWidth(onStdout ? SystemStream.Output : SystemStream.Error);
      return columns > 0 ? columns : 80;
    } catch (LinkageError noLibrary) {
      return 80;
    }
  }
}
