package jog.tui.editor;

import java.io.IOError;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jog.tui.terminal.ProcessSignals;
import jog.tui.terminal.Tty;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** Reads the REPL's lines with JLine. While a line runs, its command has the terminal to itself. */
public final class JLineEditor {
  private final Tty tty;
  private final LineHandler handler;
  private final LineReaderImpl reader;
  private boolean suspending;

  /** The page that Ctrl-R has asked for. It is shown once JLine has let go of the terminal. */
  private @Nullable HistorySearchPage search;

  /** How far before the end of a restored text the cursor goes. */
  private int charactersAfterCursor;

  public JLineEditor(Tty tty, LineHandler handler) {
    this.tty = tty;
    this.handler = handler;
    this.reader = new WholeKeyReader(tty.terminalForEditing(), tty.display());
    JLineAdapter adapter = new JLineAdapter(handler, tty.display().hasColour());
    reader.setParser(adapter);
    reader.setCompleter(adapter);
    reader.setHighlighter(adapter);
    configure();
    useTerminalPalette();
    bindKeys();
  }

  private void configure() {
    reader.setAutosuggestion(LineReader.SuggestionType.HISTORY);
    reader
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.AUTO_FRESH_LINE, true)
        .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
        .option(LineReader.Option.COMPLETE_MATCHER_CAMELCASE, false)
        .option(LineReader.Option.INSERT_TAB, false)
        .option(LineReader.Option.GROUP_PERSIST, true);
    reader
        .variable(LineReader.DISABLE_HISTORY, true)
        .variable(LineReader.HISTORY_SIZE, Integer.MAX_VALUE)
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P  … ")
        .variable(LineReader.LIST_MAX, 0)
        .variable(LineReader.BLINK_MATCHING_PAREN, 0);
  }

  /** Replaces JLine's completion styles, which assume a dark background. */
  private void useTerminalPalette() {
    reader
        .variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
        .variable(LineReader.COMPLETION_STYLE_BACKGROUND, "bg:default");
  }

  private void bindKeys() {
    Map<String, Widget> widgets = reader.getWidgets();
    for (String name :
        List.of(LineReader.FORWARD_CHAR, LineReader.END_OF_LINE, LineReader.VI_FORWARD_CHAR)) {
      Widget move = Objects.requireNonNull(widgets.get(name));
      widgets.put(name, () -> isCursorAtEnd() ? acceptSuggestion() : move.apply());
    }
    widgets.put(
        "interrupt",
        () -> {
          throw new UserInterruptException("");
        });
    widgets.put(
        "suspend",
        () -> {
          suspending = true;
          throw new UserInterruptException(reader.getBuffer().toString());
        });
    for (KeyMap<Binding> keys : reader.getKeyMaps().values()) {
      keys.bind(new Reference("interrupt"), KeyMap.ctrl('C'));
      keys.bind(new Reference("suspend"), KeyMap.ctrl('Z'));
    }
    widgets.put(LineReader.BEGIN_PASTE, this::insertPaste);
    widgets.put(LineReader.HISTORY_INCREMENTAL_SEARCH_BACKWARD, this::leaveForSearch);
    widgets.put(LineReader.CALLBACK_INIT, this::restoreCursor);
    for (String name : List.of(LineReader.EMACS, LineReader.VIINS, LineReader.VICMD)) {
      KeyMap<Binding> keys = keyMap(name);
      keys.bind(new Reference(LineReader.FORWARD_WORD), EditorKeys.WORD_RIGHT);
      keys.bind(new Reference(LineReader.BACKWARD_WORD), EditorKeys.WORD_LEFT);
      keys.bind(new Reference(LineReader.KILL_WORD), EditorKeys.DELETE_WORD);
      keys.bind(new Reference(LineReader.HISTORY_INCREMENTAL_SEARCH_BACKWARD), KeyMap.ctrl('R'));
    }
    keyMap(LineReader.VICMD).bind(new Reference(LineReader.BEEP), EditorKeys.ESCAPE);
  }

  private KeyMap<Binding> keyMap(String name) {
    return Objects.requireNonNull(reader.getKeyMaps().get(name));
  }

  private boolean insertPaste() {
    String paste = reader.getLastBinding();
    reader
        .getBuffer()
        .write(
            paste.substring(
                EditorKeys.PASTE_START.length(), paste.length() - EditorKeys.PASTE_END.length()));
    return true;
  }

  private boolean leaveForSearch() {
    String typed = reader.getBuffer().toString();
    search = HistorySearchPage.of(handler.history(), typed);
    charactersAfterCursor = reader.getBuffer().length() - reader.getBuffer().cursor();
    reader.option(LineReader.Option.ERASE_LINE_ON_FINISH, true);
    throw new UserInterruptException(typed);
  }

  private boolean restoreCursor() {
    reader.getBuffer().move(-charactersAfterCursor);
    charactersAfterCursor = 0;
    return true;
  }

  private boolean isCursorAtEnd() {
    return reader.getBuffer().cursor() >= reader.getBuffer().length();
  }

  private boolean acceptSuggestion() {
    reader.getBuffer().write(reader.getTailTip());
    return true;
  }

  /** Reads and runs lines until the session or the input ends. */
  public void run() {
    String initialText = "";
    while (!handler.isFinished()) {
      try {
        String line = readLine(initialText);
        initialText = "";
        tty.runCommand(() -> handler.execute(line));
      } catch (UserInterruptException interrupted) {
        // Ctrl-C discards the text. Ctrl-Z brings it back once the process is resumed.
        initialText = suspending ? interrupted.getPartialLine() : "";
        if (suspending) {
          suspending = false;
          ProcessSignals.suspend();
        }
      } catch (EndOfFileException | IOError ended) {
        return;
      }
    }
  }

  private String readLine(String initialText) {
    // JLine treats % in a prompt as a format character.
    String prompt = tty.display().render(handler.prompt()).replace("%", "%%");
    Map<String, KeyMap<Binding>> keyMaps = reader.getKeyMaps();
    keyMaps.put(
        LineReader.MAIN, keyMaps.get(handler.usesViKeys() ? LineReader.VIINS : LineReader.EMACS));
    reader.setHistory(new FixedHistory(reader, handler.history()));
    String text = initialText;
    while (true) {
      try {
        return edit(prompt, text);
      } catch (UserInterruptException interrupted) {
        HistorySearchPage page = search;
        if (page == null) {
          throw interrupted;
        }
        search = null;
        reader.option(LineReader.Option.ERASE_LINE_ON_FINISH, false);
        Optional<String> picked = tty.show(page);
        text = picked.orElse(interrupted.getPartialLine());
        if (picked.isPresent()) {
          charactersAfterCursor = 0;
        }
      }
    }
  }

  private String edit(String prompt, String text) {
    return tty.inRawMode(() -> reader.readLine(prompt, null, (Character) null, text));
  }

  /**
   * The handler's history, without consecutive duplicates. JLine adds no lines itself, so a line
   * with a secret is never recalled.
   */
  private static final class FixedHistory extends DefaultHistory {
    FixedHistory(LineReader reader, List<String> lines) {
      super(reader);
      String previous = "";
      for (String line : lines) {
        if (!line.equals(previous)) {
          internalAdd(Instant.EPOCH, line);
        }
        previous = line;
      }
    }
  }
}
