package jog.tui.editor;

import java.io.IOError;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Reads the REPL's lines with JLine. While a line runs, its command has the terminal to itself. */
public final class JLineEditor {
  private final Tty tty;
  private final LineHandler handler;
  private final LineReaderImpl reader;
  private boolean suspending;

  public JLineEditor(Tty tty, LineHandler handler) {
    this.tty = tty;
    this.handler = handler;
    this.reader = new LineReaderImpl(tty.terminalForEditing(), "jog", new HashMap<>());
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
        .variable(LineReader.AMBIGUOUS_BINDING, 50)
        .variable(LineReader.BLINK_MATCHING_PAREN, 0)
        .variable(LineReader.OTHERS_GROUP_NAME, "paths");
  }

  /** Replaces JLine's completion styles, which assume a dark background. */
  private void useTerminalPalette() {
    for (String styleVariable :
        List.of(
            LineReader.COMPLETION_STYLE_DESCRIPTION,
            LineReader.COMPLETION_STYLE_LIST_DESCRIPTION,
            LineReader.COMPLETION_STYLE_GROUP,
            LineReader.COMPLETION_STYLE_LIST_GROUP)) {
      reader.variable(styleVariable, "faint");
    }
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
    return tty.inRawMode(() -> reader.readLine(prompt, null, (Character) null, initialText));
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
