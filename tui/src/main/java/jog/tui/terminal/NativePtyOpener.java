package jog.tui.terminal;

import java.util.Optional;
import jog.core.exec.process.Pty;
import jog.core.exec.process.PtyOpener;
import jog.core.host.Os;

/** Opens pseudo-terminals through JLine's native library, which is loaded on first use. */
public final class NativePtyOpener implements PtyOpener {
  @Override
  public Optional<Pty> open() {
    // The library for FreeBSD is not linked to the one that has openpty, so a call may end the JVM.
    boolean isSupported = Os.current() == Os.LINUX || Os.current() == Os.MACOS;
    try {
      return isSupported && NativeLibrary.isAvailable() ? NativePty.open() : Optional.empty();
    } catch (LinkageError noLibrary) {
      return Optional.empty();
    }
  }
}
