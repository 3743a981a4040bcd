package jog.tui.terminal;

import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.File;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import jog.core.exec.process.SignalSource;
import jog.core.host.BackgroundTask;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.RefusalException;
import jog.core.text.Console;
import jog.core.text.Printer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The only class that changes the terminal's modes. It always restores them, even on exit. */
public final class Tty {
  /**
   * The shortest timeout that JLine supports. It also separates a lone Esc from an escape sequence.
   */
  private static final int READ_TIMEOUT_MILLIS = 50;

  private static final String DISABLE_BRACKETED_PASTE = "\033[?2004l";

  /** A status above this one means that a signal ended the command. */
  private static final int SIGNAL_STATUS_BASE = 128;

  private final Host host;
  private final Console console;
  private @Nullable Terminal terminal;

  /** Restores the original modes; null while they are unchanged. */
  private @Nullable Runnable undo;

  private @Nullable TerminalGuard guard;
  private boolean shutdownHookAdded;
  private boolean exiting;

  public Tty(Host host, Console console) {
    this.host = host;
    this.console = console;
  }

  /** Uses a terminal that is already open. */
  public Tty(Host host, Console console, Terminal terminal) {
    this(host, console);
    this.terminal = terminal;
  }

  /**
   * Has the terminal restored even if this JVM is killed.
   *
   * @param launcherPipe the pipe whose end a launcher waits for, if any
   */
  public synchronized void guardAgainstCrashes(Optional<File> launcherPipe) {
    guard = new TerminalGuard(host, console.out().isTerminal(), launcherPipe);
  }

  public boolean isDumb() {
    Optional<String> type = host.nonEmptyEnv("TERM");
    // Windows consoles do not set TERM.
    return type.isPresent() ? type.get().equals("dumb") : host.os() != Os.WINDOWS;
  }

  /** The stream that screens and questions appear on. */
  public Printer display() {
    return console.out().isTerminal() ? console.out() : console.err();
  }

  /** Opened on first use, since it loads a native library. */
  private Terminal terminal() {
    return open(/* forEditing= */ false);
  }

  /** The terminal with its capabilities loaded. This must be called before any page is shown. */
  public Terminal terminalForEditing() {
    return open(/* forEditing= */ true);
  }

  /**
   * Opens the terminal on a background thread, while the caller loads the project. No mode is
   * changed.
   */
  public void openInBackground(boolean forEditing) {
    BackgroundTask.start(
        () -> {
          try {
            open(forEditing);
          } catch (RefusalException reportedOnUse) {
            // The first real use tries again.
          }
        });
  }

  private synchronized Terminal open(boolean forEditing) {
    if (terminal == null) {
      terminal = NativeTerminal.open(host, console.out().isTerminal(), forEditing);
    }
    return terminal;
  }

  /**
   * Shows pages on the whole screen until one gives a result. Ctrl-Z suspends the process
   * meanwhile.
   */
  public <R> R show(Transition<R> first) {
    return show(first, /* takesMouse= */ false);
  }

  /** As {@link #show(Transition)}. While jog takes the mouse, the terminal cannot select text. */
  public <R> R show(Transition<R> first, boolean takesMouse) {
    Transition<R> next = first;
    while (next instanceof Page<R> page) {
      next = showUntilLeft(page, takesMouse);
      if (next instanceof Page) {
        ProcessSignals.suspend();
      } else if (next instanceof Transition.OffScreen<R> offScreen) {
        next = offScreen.work().get();
      }
    }
    return ((Transition.Done<R>) next).result();
  }

  /** Returns a page only for Ctrl-Z. */
  private <R> Transition<R> showUntilLeft(Page<R> first, boolean takesMouse) {
    // Creating Lanterna's first cell takes 15 ms, so do it while the terminal is still opening.
    TextCharacter.fromCharacter(' ');
    changeModes(Tty::makeRaw, (takesMouse ? MouseDecoder.DISABLE : "") + LanternaTerminal.LEAVE);
    try {
      GlyphSubstitutes glyphs = new GlyphSubstitutes();
      LanternaTerminal canvas = new LanternaTerminal(this::draw, this::size, glyphs);
      TerminalScreen screen = new TerminalScreen(canvas);
      Painter painter = new Painter(screen, glyphs, display().hasColour());
      screen.startScreen();
      if (takesMouse) {
        draw(MouseDecoder.ENABLE);
      }
      try (Repainter repainter = new Repainter(painter, canvas)) {
        return readKeys(first, repainter, takesMouse);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      restore();
    }
  }

  private <R> Transition<R> readKeys(Page<R> first, Repainter repainter, boolean takesMouse)
      throws IOException {
    KeyDecoder keys = new KeyDecoder(this::read);
    Transition<R> next = first;
    boolean needsPaint = true;
    boolean isRaw = false;
    while (next instanceof Page<R> page) {
      if (page.takesRawInput() != isRaw) {
        isRaw = !isRaw;
        if (takesMouse) {
          draw(isRaw ? MouseDecoder.ENABLE_DRAGS : MouseDecoder.DISABLE_DRAGS);
        }
      }
      if (repainter.wasResized() || needsPaint) {
        repainter.show(page);
      }
      KeyEvent event = isRaw ? keys.nextRaw() : keys.next();
      if (event.isCtrl("z") && !page.isLive()) {
        break;
      }
      boolean needsUpdate =
          (event.key() != Key.TICK && event.key() != Key.MOUSE_OTHER) || page.isLive();
      next = needsUpdate ? page.update(event, size()) : page;
      // A key that was only passed on changes nothing until its echo comes.
      needsPaint = needsUpdate && (event.key() != Key.RAW || next != page);
      if (next instanceof Transition.Copy<R> copy) {
        draw(Clipboard.escapeSequence(copy.text()));
        Clipboard.copyWithProgram(host, copy.text());
        next = copy.next();
      }
    }
    return next;
  }

  /** Reads with echo turned off. */
  public <R> R withoutEcho(Supplier<R> reader) {
    changeModes(modes -> modes.setLocalFlag(Attributes.LocalFlag.ECHO, false), "\n");
    try {
      return reader.get();
    } finally {
      restore();
    }
  }

  /** Runs the line editor in raw mode, so that Ctrl-C and Ctrl-Z reach it as keys. */
  public <R> R inRawMode(Supplier<R> reader) {
    changeModes(Tty::makeRaw, isDumb() ? "" : DISABLE_BRACKETED_PASTE);
    SignalSource.Subscription resizeSubscription =
        ProcessSignals.onResize(() -> terminal().raise(Terminal.Signal.WINCH));
    try (resizeSubscription) {
      return reader.get();
    } finally {
      restore();
    }
  }

  /** Runs a command that uses the terminal, and restores the modes if a signal ended it. */
  public void runCommand(IntSupplier command) {
    Attributes original = terminal().getAttributes();
    if (command.getAsInt() > SIGNAL_STATUS_BASE) {
      try {
        terminal().setAttributes(original);
      } catch (IOError hungUp) {
        // There is no terminal left to restore.
      }
    }
  }

  public Size size() {
    org.jline.terminal.Size size = NativeTerminal.orDefault(terminal().getSize());
    return new Size(size.getColumns(), size.getRows());
  }

  private int read() {
    try {
      return terminal().reader().read(READ_TIMEOUT_MILLIS);
    } catch (IOException hungUp) {
      return KeyDecoder.END_OF_INPUT;
    }
  }

  private synchronized void draw(String text) {
    if (undo != null) {
      display().write(text);
    }
  }

  private static void makeRaw(Attributes modes) {
    modes.setLocalFlags(
        EnumSet.of(
            Attributes.LocalFlag.ICANON,
            Attributes.LocalFlag.ECHO,
            Attributes.LocalFlag.IEXTEN,
            Attributes.LocalFlag.ISIG),
        false);
    modes.setInputFlags(
        EnumSet.of(
            Attributes.InputFlag.IXON, Attributes.InputFlag.ICRNL, Attributes.InputFlag.INLCR),
        false);
    modes.setControlChar(Attributes.ControlChar.VMIN, 0);
    modes.setControlChar(Attributes.ControlChar.VTIME, 1);
  }

  /** Changes the modes until {@link #restore}, which first writes {@code resetSequence}. */
  private synchronized void changeModes(Consumer<Attributes> change, String resetSequence) {
    if (exiting) {
      return;
    }
    if (!shutdownHookAdded) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::atExit));
      shutdownHookAdded = true;
    }
    Terminal device = terminal();
    Attributes original = device.getAttributes();
    Attributes changed = new Attributes(original);
    change.accept(changed);
    device.setAttributes(changed);
    if (guard != null) {
      guard.onChanged(original, changed, resetSequence);
    }
    undo =
        () -> {
          display().write(resetSequence);
          // If the launcher was killed, the user's shell may have set modes of its own by now.
          if (!exiting || device.getAttributes().getLocalFlags().equals(changed.getLocalFlags())) {
            device.setAttributes(original);
          }
        };
  }

  private synchronized void restore() {
    try {
      if (undo != null) {
        undo.run();
      }
    } catch (IOError hungUp) {
      // There is no terminal left to restore.
    } finally {
      undo = null;
      if (guard != null) {
        guard.onRestored();
      }
    }
  }

  private synchronized void atExit() {
    exiting = true;
    if (undo != null) {
      ProcessSignals.allowTerminalFromBackground();
      NativeTerminal.freezeModesAfter(terminal(), this::restore);
    }
    if (guard != null) {
      guard.close();
    }
  }
}
