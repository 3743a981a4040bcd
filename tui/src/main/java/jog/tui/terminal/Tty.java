package jog.tui.terminal;

import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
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

/**
 * The one owner of the terminal. It changes its modes only for a while, and always puts them back.
 */
public final class Tty {
  /**
   * How long a read waits. JLine cannot wait less, so this is also the time that tells Esc from an
   * arrow.
   */
  private static final int WAIT_MILLIS = 50;

  private final Host host;
  private final Console console;
  private @Nullable Terminal terminal;

  /** How to undo the current modes; null while they are the user's own. */
  private @Nullable Runnable undo;

  private boolean hooked;
  private boolean exiting;

  public Tty(Host host, Console console) {
    this.host = host;
    this.console = console;
  }

  /** With a terminal that is open already. */
  public Tty(Host host, Console console, Terminal terminal) {
    this(host, console);
    this.terminal = terminal;
  }

  public boolean isDumb() {
    return host.nonEmptyEnv("TERM").orElse(host.os() == Os.WINDOWS ? "" : "dumb").equals("dumb");
  }

  /** The stream that screens and questions appear on. */
  public Printer display() {
    return console.out().isTerminal() ? console.out() : console.err();
  }

  /** Opened on first use, since it loads a native library. */
  private Terminal terminal() {
    return terminal(false);
  }

  /** A session asks for this before any screen opens. */
  public Terminal forEditing() {
    return terminal(true);
  }

  /** Gets ready on another thread, while this one reads the files. No mode is changed. */
  public void prepare(boolean forEditing) {
    BackgroundTask.start(
        () -> {
          try {
            terminal(forEditing);
          } catch (RefusalException reportedOnUse) {
            // The first real use tries again.
          }
        });
  }

  private synchronized Terminal terminal(boolean forEditing) {
    if (terminal == null) {
      terminal = NativeTerminal.open(host, console.out().isTerminal(), forEditing);
    }
    return terminal;
  }

  /** Shows pages on the whole screen until one is done. */
  public <R> R show(Transition<R> first) {
    Transition<R> next = first;
    while (next instanceof Page<R> page) {
      next = showUntilSuspended(page);
      if (next instanceof Page) {
        ProcessSignals.suspend();
      }
    }
    return ((Transition.Done<R>) next).result();
  }

  private <R> Transition<R> showUntilSuspended(Page<R> first) {
    // Lanterna's first cell takes 15 ms, which pass while the terminal opens.
    TextCharacter.fromCharacter(' ');
    change(Tty::raw, LanternaTerminal.LEAVE);
    try {
      GlyphSubstitutes glyphs = new GlyphSubstitutes();
      LanternaTerminal canvas = new LanternaTerminal(this::draw, this::size, glyphs);
      TerminalScreen screen = new TerminalScreen(canvas);
      Painter painter = new Painter(screen, glyphs, display().hasColour());
      KeyDecoder keyboard = new KeyDecoder(this::read);
      screen.startScreen();
      Transition<R> next = first;
      boolean changed = true;
      while (next instanceof Page<R> page) {
        if (canvas.wasResized() || changed) {
          painter.paint(page);
        }
        KeyEvent input = keyboard.next();
        if (input.isCtrl("z") && !page.isLive()) {
          break;
        }
        changed = input.key() != Key.TICK || page.isLive();
        next = changed ? page.update(input, size()) : page;
      }
      return next;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      restore();
    }
  }

  /** Does something while what is typed is not shown. */
  public <R> R withoutEcho(Supplier<R> reading) {
    change(modes -> modes.setLocalFlag(Attributes.LocalFlag.ECHO, false), "\n");
    try {
      return reading.get();
    } finally {
      restore();
    }
  }

  /** Lets the line editor work. Ctrl-C and Ctrl-Z reach it as keys. */
  public <R> R editing(Supplier<R> reading) {
    change(Tty::raw, isDumb() ? "" : "\033[?2004l");
    SignalSource.Subscription resizing =
        ProcessSignals.onResize(() -> terminal().raise(Terminal.Signal.WINCH));
    try (resizing) {
      return reading.get();
    } finally {
      restore();
    }
  }

  /** Leaves the terminal to a command, and mends its modes if a signal ended that command. */
  public void lend(IntSupplier command) {
    Attributes before = terminal().getAttributes();
    if (command.getAsInt() > 128) {
      try {
        terminal().setAttributes(before);
      } catch (IOError hungUp) {
        // There is nothing left to mend.
      }
    }
  }

  public Size size() {
    org.jline.terminal.Size size = terminal().getSize();
    return size.getColumns() > 0 && size.getRows() > 0
        ? new Size(size.getColumns(), size.getRows())
        : new Size(80, 24);
  }

  private int read() {
    try {
      return terminal().reader().read(WAIT_MILLIS);
    } catch (IOException hungUp) {
      return -1;
    }
  }

  private synchronized void draw(String text) {
    if (undo != null) {
      display().write(text);
    }
  }

  private static void raw(Attributes modes) {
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

  private synchronized void change(Consumer<Attributes> change, String farewell) {
    if (exiting) {
      return;
    }
    if (!hooked) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::atExit));
      hooked = true;
    }
    Terminal open = terminal();
    Attributes before = open.getAttributes();
    Attributes ours = new Attributes(before);
    change.accept(ours);
    open.setAttributes(ours);
    undo =
        () -> {
          display().write(farewell);
          // If the launcher was killed, the user's shell may have set modes of its own by now.
          if (!exiting || open.getAttributes().getLocalFlags().equals(ours.getLocalFlags())) {
            open.setAttributes(before);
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
    }
  }

  private synchronized void atExit() {
    exiting = true;
    if (undo != null) {
      ProcessSignals.allowTerminalFromBackground();
      NativeTerminal.settle(terminal(), this::restore);
    }
  }
}
