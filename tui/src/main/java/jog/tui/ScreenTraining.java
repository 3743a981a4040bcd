package jog.tui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import jog.core.host.Host;
import jog.core.text.Console;
import jog.tui.editor.JLineEditor;
import jog.tui.editor.LineHandler;
import jog.tui.menu.Menu;
import jog.tui.menu.MenuModel;
import jog.tui.terminal.NativeTerminal;
import jog.tui.terminal.Tty;
import org.jline.nativ.JLineNativeLoader;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Runs the menu and the REPL's line against no real terminal, to load what they need. */
public final class ScreenTraining {
  private ScreenTraining() {}

  /**
   * @param folder gets a copy of JLine's native library, which spares unpacking it at each start
   */
  public static void train(MenuModel model, LineHandler handler, Console console, Path folder)
      throws IOException {
    Host host = model.project().host();
    NativeTerminal.describe();
    new Tty(host, console, typing("\033[Bb\r1\r")).show(Menu.of(model));
    new JLineEditor(new Tty(host, console, typing("tru\t\r\004")), handler).run();
    JLineNativeLoader.initialize();
    Files.copy(
        Path.of(JLineNativeLoader.getNativeLibraryPath()),
        folder.resolve(System.mapLibraryName("jlinenative")));
  }

  private static Terminal typing(String keys) throws IOException {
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
