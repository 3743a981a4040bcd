package jog.tui.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import jog.core.exec.process.Pty;
import jog.core.host.Os;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;

/**
 * A pseudo-terminal from {@code openpty}. JLine's own class for one ignores a failure, and would
 * then use descriptor 0. No other child inherits these descriptors, since the JDK closes them all.
 */
final class NativePty implements Pty {
  private static final int MAX_NAME_BYTES = 1024;
  private static final short DEFAULT_COLUMNS = 80;
  private static final short DEFAULT_ROWS = 24;

  /** Makes Backspace erase a whole character. The number is the same on Linux and macOS. */
  private static final long IUTF8 = 0x4000;

  private static final long ISIG = Os.current() == Os.LINUX ? 0x1 : 0x80;

  private final String name;
  private final InputStream output;
  private final OutputStream input;
  private final int slave;
  private boolean slaveClosed;

  private NativePty(int master, int slave, String name) {
    FileDescriptor descriptor = JLineLibrary.newFileDescriptor(master);
    this.output = new FileInputStream(descriptor);
    this.input = new FileOutputStream(descriptor);
    this.slave = slave;
    this.name = name;
  }

  static Optional<Pty> open() {
    int[] master = {-1};
    int[] slave = {-1};
    byte[] name = new byte[MAX_NAME_BYTES];
    CLibrary.WinSize size = new CLibrary.WinSize(DEFAULT_ROWS, DEFAULT_COLUMNS);
    if (CLibrary.openpty(master, slave, name, null, size) != 0) {
      return Optional.empty();
    }
    CLibrary.Termios modes = new CLibrary.Termios();
    if (CLibrary.tcgetattr(slave[0], modes) == 0) {
      modes.c_iflag |= IUTF8;
      CLibrary.tcsetattr(slave[0], CLibrary.TCSANOW, modes);
    }
    String padded = new String(name, US_ASCII);
    NativePty pty = new NativePty(master[0], slave[0], padded.substring(0, padded.indexOf(0)));
    // A child opens the device by its name, which a container may hide.
    if (new File(pty.name).canWrite()) {
      return Optional.of(pty);
    }
    pty.closeSlave();
    close(master[0]);
    return Optional.empty();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public InputStream output() {
    return output;
  }

  @Override
  public OutputStream input() {
    return input;
  }

  @Override
  public synchronized void resize(int columns, int rows) {
    if (!slaveClosed) {
      CLibrary.ioctl(slave, CLibrary.TIOCSWINSZ, new CLibrary.WinSize(clamp(rows), clamp(columns)));
    }
  }

  private static short clamp(int cells) {
    return (short) Math.max(1, Math.min(cells, Short.MAX_VALUE));
  }

  @Override
  public synchronized boolean generatesSignals() {
    CLibrary.Termios modes = new CLibrary.Termios();
    return !slaveClosed && CLibrary.tcgetattr(slave, modes) == 0 && (modes.c_lflag & ISIG) != 0;
  }

  @Override
  public synchronized void closeSlave() {
    if (!slaveClosed) {
      slaveClosed = true;
      close(slave);
    }
  }

  private static void close(int descriptor) {
    try {
      new FileInputStream(JLineLibrary.newFileDescriptor(descriptor)).close();
    } catch (IOException closedAnyway) {
      // The system frees a descriptor even when close fails.
    }
  }
}
