package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.IOException;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.RefusalException;
import org.jline.nativ.CLibrary;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.PosixSysTerminal;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.impl.jni.linux.LinuxNativePty;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.InfoCmp;
import org.jline.utils.ShutdownHooks;

/** Reaches the terminal through JLine's native library, without starting any process. */
public final class NativeTerminal {
  /** JLine's own description of xterm spares a run of infocmp, and fits every terminal in use. */
  public static final String TYPE = "xterm-256color";

  private NativeTerminal() {}

  /** Makes JLine use its own descriptions of terminals. */
  public static void describe() {
    InfoCmp.setLoadedInfoCmp(TYPE, () -> InfoCmp.getDefaultInfoCmp(TYPE));
  }

  static Terminal open(Host host, boolean onStdout, boolean forEditing) {
    // Only the line editor asks what the terminal can do, and reading that takes 40 ms.
    String type = forEditing ? TYPE : Terminal.TYPE_DUMB;
    SystemStream stream = onStdout ? SystemStream.Output : SystemStream.Error;
    try {
      JniTerminalProvider provider = new JniTerminalProvider();
      if (host.os() == Os.WINDOWS) {
        return provider.sysTerminal(
            "jog",
            null,
            false,
            UTF_8,
            UTF_8,
            UTF_8,
            false,
            Terminal.SignalHandler.SIG_DFL,
            true,
            stream);
      }
      describe();
      return new Borrowed(
          type, host.os() == Os.LINUX ? new SameSpeed(provider, stream) : provider.current(stream));
    } catch (IOException | LinkageError e) {
      throw new RefusalException(
          "cannot open the terminal: " + e, "Name the task, and answer its variables with --set.");
    }
  }

  /** Makes one last change of modes. A read that is still under way would set its own again. */
  static void settle(Terminal terminal, Runnable lastChange) {
    if (terminal instanceof Borrowed borrowed && borrowed.getPty() instanceof SameSpeed pty) {
      pty.settle(lastChange);
    } else {
      lastChange.run();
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

  /** {@link Tty} restores the modes, so JLine is not to do it again at exit. */
  private static final class Borrowed extends PosixSysTerminal {
    Borrowed(String type, Pty pty) throws IOException {
      super("jog", type, pty, UTF_8, false, SignalHandler.SIG_DFL);
      ShutdownHooks.remove(closer);
    }

    @Override
    protected void parseInfoCmp() {
      if (getType().equals(TYPE)) {
        super.parseInfoCmp();
      }
    }
  }

  /**
   * JLine's own sets the line's speed to 0 with every change of modes, which hangs up a serial
   * line.
   */
  private static final class SameSpeed extends LinuxNativePty {
    private boolean settled;

    SameSpeed(JniTerminalProvider provider, SystemStream stream) {
      super(
          provider,
          stream,
          -1,
          null,
          0,
          FileDescriptor.in,
          stream == SystemStream.Output ? 1 : 2,
          stream == SystemStream.Output ? FileDescriptor.out : FileDescriptor.err,
          "/dev/tty");
    }

    @Override
    protected synchronized void doSetAttr(Attributes attributes) throws IOException {
      if (!settled) {
        super.doSetAttr(attributes);
      }
    }

    synchronized void settle(Runnable lastChange) {
      lastChange.run();
      settled = true;
    }

    @Override
    protected CLibrary.Termios toTermios(Attributes attributes) {
      CLibrary.Termios now = new CLibrary.Termios();
      CLibrary.tcgetattr(0, now);
      CLibrary.Termios wanted = super.toTermios(attributes);
      wanted.c_cflag = now.c_cflag;
      wanted.c_ispeed = now.c_ispeed;
      wanted.c_ospeed = now.c_ospeed;
      return wanted;
    }
  }
}
