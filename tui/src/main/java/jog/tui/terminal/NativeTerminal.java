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
import org.jline.terminal.impl.exec.ExecPty;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.impl.jni.linux.LinuxNativePty;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.InfoCmp;
import org.jline.utils.ShutdownHooks;
import sun.misc.SignalHandler;

/**
 * Reaches the terminal through JLine's native library, without starting any process. Where that
 * cannot be loaded, it uses {@code stty}.
 */
public final class NativeTerminal {
  /**
   * The terminal type given to JLine. It bundles this terminfo entry, which suits current
   * terminals.
   */
  public static final String TYPE = "xterm-256color";

  private static final int DEFAULT_COLUMNS = 80;
  private static final int DEFAULT_ROWS = 24;

  private NativeTerminal() {}

  /** Makes JLine use its bundled terminfo entry instead of running {@code infocmp}. */
  public static void useBundledTerminfo() {
    InfoCmp.setLoadedInfoCmp(TYPE, () -> InfoCmp.getDefaultInfoCmp(TYPE));
  }

  static Terminal open(Host host, boolean onStdout, boolean forEditing) {
    // Only the line editor needs the terminal's capabilities, and parsing them takes 40 ms.
    String type = forEditing ? TYPE : Terminal.TYPE_DUMB;
    SystemStream stream = onStdout ? SystemStream.Output : SystemStream.Error;
    try {
      if (!NativeLibrary.isAvailable() && host.os() != Os.WINDOWS) {
        useBundledTerminfo();
        return new HooklessTerminal(type, ExecPty.current(new ExecTerminalProvider(), stream));
      }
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
      useBundledTerminfo();
      return new HooklessTerminal(
          type,
          host.os() == Os.LINUX
              ? new SpeedPreservingPty(provider, stream)
              : provider.current(stream));
    } catch (IOException | LinkageError e) {
      throw new RefusalException(new TerminalProblem.CannotOpen(e));
    }
  }

  /**
   * Makes a last change of modes and blocks later ones, which a pending read would otherwise make.
   */
  static void freezeModesAfter(Terminal terminal, Runnable lastChange) {
    if (terminal instanceof HooklessTerminal posix
        && posix.getPty() instanceof SpeedPreservingPty pty) {
      pty.freezeModesAfter(lastChange);
    } else {
      lastChange.run();
    }
  }

  /** Whether standard input (0), output (1) or error (2) is a terminal. */
  public static boolean isTerminal(int descriptor) {
    try {
      SystemStream stream =
          switch (descriptor) {
            case 0 -> SystemStream.Input;
            case 1 -> SystemStream.Output;
            default -> SystemStream.Error;
          };
      return NativeLibrary.isAvailable() && new JniTerminalProvider().isSystemStream(stream);
    } catch (LinkageError noLibrary) {
      return false;
    }
  }

  /** The reported size, or 80 by 24 if that is none. */
  static org.jline.terminal.Size orDefault(org.jline.terminal.Size size) {
    return size.getColumns() > 0 && size.getRows() > 0
        ? size
        : new org.jline.terminal.Size(DEFAULT_COLUMNS, DEFAULT_ROWS);
  }

  /** The width of the terminal on standard output or error. */
  public static int columns(boolean onStdout) {
    if (!NativeLibrary.isAvailable()) {
      return DEFAULT_COLUMNS;
    }
    try {
      int columns =
          new JniTerminalProvider()
              .systemStreamWidth(onStdout ? SystemStream.Output : SystemStream.Error);
      return columns > 0 ? columns : DEFAULT_COLUMNS;
    } catch (LinkageError noLibrary) {
      return DEFAULT_COLUMNS;
    }
  }

  /** A terminal without JLine's shutdown hook, since {@link Tty} restores the modes itself. */
  private static final class HooklessTerminal extends PosixSysTerminal {
    HooklessTerminal(String type, Pty pty) throws IOException {
      super("jog", type, pty, UTF_8, false, SignalHandler.SIG_DFL);
      ShutdownHooks.remove(closer);
    }

    /** Some pseudo-terminals report no size, and JLine would then show no prompt. */
    @Override
    public org.jline.terminal.Size getSize() {
      return orDefault(super.getSize());
    }

    @Override
    protected void parseInfoCmp() {
      if (getType().equals(TYPE)) {
        super.parseInfoCmp();
      }
    }
  }

  /**
   * Preserves the baud rate. JLine sets it to 0 with every change of modes, which hangs up a serial
   * line.
   */
  private static final class SpeedPreservingPty extends LinuxNativePty {
    private boolean frozen;

    SpeedPreservingPty(JniTerminalProvider provider, SystemStream stream) {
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
      if (!frozen) {
        super.doSetAttr(attributes);
      }
    }

    synchronized void freezeModesAfter(Runnable lastChange) {
      lastChange.run();
      frozen = true;
    }

    @Override
    protected CLibrary.Termios toTermios(Attributes attributes) {
      CLibrary.Termios current = new CLibrary.Termios();
      CLibrary.tcgetattr(0, current);
      CLibrary.Termios updated = super.toTermios(attributes);
      updated.c_cflag = current.c_cflag;
      updated.c_ispeed = current.c_ispeed;
      updated.c_ospeed = current.c_ospeed;
      return updated;
    }
  }
}
