package jog.tui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import jog.core.host.Host;
import jog.core.text.Console;
import jog.tui.editor.JLineEditor;
import jog.tui.editor.LineHandler;
import jog.tui.menu.Menu;
import jog.tui.menu.MenuModel;
import jog.tui.terminal.NativeLibrary;
import jog.tui.terminal.NativeTerminal;
import jog.tui.terminal.Tty;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/**
 * Runs the menu and the line editor on an in-memory terminal, so that the class data archive
 * includes their classes.
 */
public final class ScreenTraining {
  /** Moves down, filters, picks a task and answers its question. */
  private static final String MENU_KEYS = "\033[Bb\r1\r";

  /** Completes a command, runs it and presses Ctrl-D. */
  private static final String EDITOR_KEYS = "tru\t\r\004";

  private ScreenTraining() {}

  /**
   * Drives both screens with scripted keys.
   *
   * @param folder receives JLine's native library, so that it need not be unpacked at each start
   */
  public static void train(MenuModel model, LineHandler handler, Console console, Path folder)
      throws IOException {
    Host host = model.project().host();
    NativeTerminal.useBundledTerminfo();
    new Tty(host, console, scriptedTerminal(MENU_KEYS))
        .show(Menu.of(model), /* takesMouse= */ true);
    new JLineEditor(new Tty(host, console, scriptedTerminal(EDITOR_KEYS)), handler).run();
    NativeLibrary.copyTo(folder);
  }

  private static Terminal scriptedTerminal(String keys) throws IOException {
    Terminal terminal =
        new DumbTerminal(
            "jog",
            NativeTerminal.TYPE,
            new ByteArrayInputStream(keys.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            UTF_8);
    terminal.setSize(new org.jline.terminal.Size(80, 24));
    return terminal;
  }
}
