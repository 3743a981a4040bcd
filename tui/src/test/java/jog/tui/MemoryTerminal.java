package jog.tui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Set;
import jog.core.host.Host;
import jog.core.testing.TestConsole;
import jog.core.text.LineInput;
import jog.tui.prompt.PlainPrompter;
import jog.tui.terminal.NativeTerminal;
import jog.tui.terminal.Tty;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/**
 * A terminal of 60 by 12 cells in memory, on which all keys have been typed in advance.
 *
 * <p>Do not type Ctrl-Z, which would suspend the tests, nor an escape sequence, which a slow
 * machine could split into two keys.
 */
public final class MemoryTerminal {
  private final ByteArrayOutputStream editorOutput = new ByteArrayOutputStream();
  private final TestConsole console = TestConsole.terminal();
  private final Terminal device;
  private final Tty tty;
  private final LineInput input;

  public MemoryTerminal(Host host, String keys) {
    NativeTerminal.useBundledTerminfo();
    InputStream typed = new ByteArrayInputStream(keys.getBytes(UTF_8));
    try {
      device = new DumbTerminal("test", NativeTerminal.TYPE, typed, editorOutput, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    device.setSize(new org.jline.terminal.Size(60, 12));
    Attributes modes = device.getAttributes();
    modes.setLocalFlags(EnumSet.of(Attributes.LocalFlag.ECHO, Attributes.LocalFlag.ICANON));
    modes.setControlChar(Attributes.ControlChar.VEOF, Keys.ctrl('d').charAt(0));
    device.setAttributes(modes);
    tty = new Tty(host, console.console(), device);
    input = new LineInput(typed);
  }

  public Terminal device() {
    return device;
  }

  public Tty tty() {
    return tty;
  }

  public LineInput input() {
    return input;
  }

  public PlainPrompter prompter() {
    return new PlainPrompter(tty, input);
  }

  public Set<Attributes.LocalFlag> localFlags() {
    return Set.copyOf(device.getAttributes().getLocalFlags());
  }

  /** What pages and line-based questions have written. */
  public String output() {
    return console.out();
  }

  /** What JLine has written. */
  public String editorOutput() {
    return editorOutput.toString(UTF_8);
  }
}
