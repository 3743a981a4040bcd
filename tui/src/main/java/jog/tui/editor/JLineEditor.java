package jog.tui.editor;

import java.io.IOError;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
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

/** Reads a conversation's lines. Between two lines the terminal is left wholly to the command. */
public final class JLineEditor {
  private final Tty tty;
  private final LineHandler handler;
  private final LineReaderImpl reader;
  private boolean suspending;

  public JLineEditor(Tty tty, LineHandler handler) {
    this.tty = tty;
    this.handler = handler;
    this.reader = new LineReaderImpl(tty.forEditing(), "jog", new HashMap<>());
    JLineAdapter help = new JLineAdapter(handler, tty.display().hasColour());
    reader.setParser(help);
    reader.setCompleter(help);
    reader.setHighlighter(help);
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
    // JLine's own styles assume a dark background.
    for (String part :
        List.of(
            LineReader.COMPLETION_STYLE_DESCRIPTION,
            LineReader.COMPLETION_STYLE_LIST_DESCRIPTION,
            LineReader.COMPLETION_STYLE_GROUP,
            LineReader.COMPLETION_STYLE_LIST_GROUP)) {
      reader.variable(part, "faint");
    }
    reader
        .variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
        .variable(LineReader.COMPLETION_STYLE_BACKGROUND, "bg:default");
    bindKeys();
  }

  private void bindKeys() {
    for (String name :
        List.of(LineReader.FORWARD_CHAR, LineReader.END_OF_LINE, LineReader.VI_FORWARD_CHAR)) {
      Widget plain = reader.getWidgets().get(name);
      reader
          .getWidgets()
          .put(
              name,
              () -> {
                return reader.getBuffer().cursor() < reader.getBuffer().length()
                    ? Objects.requireNonNull(plain).apply()
                    : acceptSuggestion();
              });
    }
    reader
        .getWidgets()
        .put(
            "interrupt",
            () -> {
              throw new UserInterruptException("");
            });
    reader
        .getWidgets()
        .put(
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

  private boolean acceptSuggestion() {
    reader.getBuffer().write(reader.getTailTip());
    return true;
  }

  public void run() {
    String typed = "";
    while (!handler.isOver()) {
      String prompt = tty.display().render(handler.prompt()).replace("%", "%%");
      reader
          .getKeyMaps()
          .put(
              LineReader.MAIN,
              reader.getKeyMaps().get(handler.usesViKeys() ? LineReader.VIINS : LineReader.EMACS));
      reader.setHistory(new Recalled(reader, handler.history()));
      String start = typed;
      typed = "";
      try {
        String line = tty.editing(() -> reader.readLine(prompt, null, (Character) null, start));
        tty.lend(() -> handler.enter(line));
      } catch (UserInterruptException interrupted) {
        if (suspending) {
          suspending = false;
          typed = interrupted.getPartialLine();
          ProcessSignals.suspend();
        }
      } catch (EndOfFileException | IOError ended) {
        return;
      }
    }
  }

  /** The kept lines. JLine adds none itself, so a line with a secret is never recalled. */
  private static final class Recalled extends DefaultHistory {
    Recalled(LineReader reader, List<String> lines) {
      super(reader);
      String last = "";
      for (String line : lines) {
        if (!line.equals(last)) {
          internalAdd(Instant.EPOCH, line);
        }
        last = line;
      }
    }
  }
}
