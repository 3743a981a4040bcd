package jog.tui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import jog.core.text.Line;
import jog.core.text.Printer;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.Candidate;
import org.jline.reader.Reference;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/**
 * JLine's reader, looking up whole keys, also in its completion menu. JLine itself matches single
 * characters, and so types the rest of any sequence that it does not know.
 */
final class WholeKeyReader extends LineReaderImpl {
  /** Separates a lone Esc from a sequence. */
  private static final int ESCAPE_TIMEOUT_MILLIS = 50;

  private static final int ESC = 27;
  private static final int COLUMN_GAP = 3;

  private final EditorKeys keys = new EditorKeys(new TerminalInput());
  private final Printer printer;
  private String lastKeys = "";

  /** Whether completions are listed and none is selected yet. */
  private boolean listing;

  private @Nullable Buffer beforeMenu;

  WholeKeyReader(Terminal terminal, Printer printer) {
    super(terminal, "jog", new HashMap<>());
    this.printer = printer;
  }

  @Override
  public String getLastBinding() {
    return lastKeys;
  }

  /** For a command that takes a character, such as vi's {@code f}: any sequence counts as Esc. */
  @Override
  public int readCharacter() {
    int c = super.readCharacter();
    if (c == ESC) {
      keys.readAfterEscape(/* escapeIsKey= */ true);
    }
    return c;
  }

  @Override
  protected <T> @Nullable T doReadBinding(KeyMap<T> main, @Nullable KeyMap<T> local) {
    boolean escapeIsBound =
        main.getBound(EditorKeys.ESCAPE) != null
            || (local != null && local.getBound(EditorKeys.ESCAPE) != null);
    String chord = "";
    while (true) {
      int c = super.readCharacter();
      if (c < 0) {
        return null;
      }
      String key =
          c == ESC ? keys.readAfterEscape(escapeIsBound || listing) : Character.toString(c);
      if (listing && key.equals(EditorKeys.ESCAPE) && !escapeIsBound) {
        // JLine closes the list when it gets no binding.
        return null;
      } else if (listing && (key.equals(EditorKeys.DOWN) || key.equals(EditorKeys.UP))) {
        key = "\t";
      }
      chord += key;
      lastKeys = chord;
      String bound = chord.startsWith(EditorKeys.PASTE_START) ? EditorKeys.PASTE_START : chord;
      T binding = local == null ? null : exactBinding(local, bound);
      boolean continuesLocally = local != null && isPrefix(local, bound);
      if (binding == null && !continuesLocally) {
        binding = exactBinding(main, bound);
      }
      if (binding == null
          && chord.equals(key)
          && !Character.isISOControl(c)
          && c >= KeyMap.KEYMAP_LENGTH) {
        binding = main.getUnicode();
      }
      if (binding != null) {
        return binding;
      } else if (c == ESC || !(continuesLocally || isPrefix(main, bound))) {
        chord = "";
      }
    }
  }

  private static <T> @Nullable T exactBinding(KeyMap<T> map, String chord) {
    int[] unmatched = new int[1];
    T binding = map.getBound(chord, unmatched);
    return unmatched[0] <= 0 ? binding : null;
  }

  private static boolean isPrefix(KeyMap<?> map, String chord) {
    int[] unmatched = new int[1];
    return map.getBound(chord, unmatched) == null && unmatched[0] < 0;
  }

  /** A list that is taller than the screen opens as the menu, which scrolls. */
  @Override
  protected boolean doList(
      List<Candidate> possible,
      String completed,
      boolean runLoop,
      BiFunction<CharSequence, Boolean, CharSequence> escaper) {
    beforeMenu = buf.copy();
    if (runLoop && rowsOf(possible) >= size.getRows() - 2) {
      buf.backspace(escaper.apply(completed, false).length());
      doMenu(possible, completed, escaper);
      return false;
    }
    listing = runLoop;
    try {
      return super.doList(possible, completed, runLoop, escaper);
    } finally {
      listing = false;
    }
  }

  /** Esc leaves the menu with the word as it was. */
  @Override
  protected boolean doMenu(
      List<Candidate> possible,
      String completed,
      BiFunction<CharSequence, Boolean, CharSequence> escaper) {
    listing = false;
    bindMenuArrows(CompletionColumn.suits(possible));
    boolean result = super.doMenu(possible, completed, escaper);
    if (beforeMenu != null && lastKeys.equals(EditorKeys.ESCAPE)) {
      buf.copyFrom(beforeMenu);
    }
    beforeMenu = null;
    return result;
  }

  /** JLine's own moves go astray where there are headings, which it counts as rows. */
  private void bindMenuArrows(boolean oneColumn) {
    KeyMap<Binding> menu = Objects.requireNonNull(keyMaps.get(MENU));
    menu.bind(new Reference(MENU_COMPLETE), EditorKeys.DOWN);
    menu.bind(new Reference(REVERSE_MENU_COMPLETE), EditorKeys.UP);
    menu.bind(new Reference(oneColumn ? MENU_COMPLETE : FORWARD_CHAR), EditorKeys.RIGHT);
    menu.bind(new Reference(oneColumn ? REVERSE_MENU_COMPLETE : BACKWARD_CHAR), EditorKeys.LEFT);
    // This binding only closes the menu.
    menu.bind(new Reference(ACCEPT_LINE), EditorKeys.ESCAPE);
  }

  @Override
  protected PostResult computePost(
      List<Candidate> possible,
      @Nullable Candidate selection,
      @Nullable List<Candidate> ordered,
      String completed,
      Function<String, Integer> widthOf,
      int width,
      boolean autoGroup,
      boolean groupName,
      boolean rowsFirst) {
    if (!CompletionColumn.suits(possible)) {
      return super.computePost(
          possible, selection, ordered, completed, widthOf, width, autoGroup, groupName, rowsFirst);
    }
    CompletionColumn column = CompletionColumn.of(possible, selection, width);
    if (ordered != null) {
      ordered.addAll(column.order());
    }
    String text = column.rows().stream().map(printer::render).collect(Collectors.joining("\n"));
    return new PostResult(
        AttributedString.fromAnsi(text), column.rows().size(), column.selectedRow());
  }

  /** A scrolling menu ends with a line break, which would push its position off the screen. */
  @Override
  public AttributedString getDisplayedBufferWithPrompts(List<AttributedString> secondaryPrompts) {
    AttributedString text = super.getDisplayedBufferWithPrompts(secondaryPrompts);
    boolean endsWithBreak = post != null && text.toString().endsWith("\n");
    return endsWithBreak ? text.subSequence(0, text.length() - 1) : text;
  }

  /** About as many rows as the list of the candidates has. */
  private int rowsOf(List<Candidate> candidates) {
    if (CompletionColumn.suits(candidates)) {
      return CompletionColumn.of(candidates, null, size.getColumns()).rows().size();
    }
    int widest =
        candidates.stream().mapToInt(each -> Line.of(each.displ()).width()).max().orElse(0);
    return 1 + candidates.size() / Math.max(1, size.getColumns() / (widest + COLUMN_GAP));
  }

  private final class TerminalInput implements EditorKeys.Input {
    @Override
    public int peek() {
      return peekCharacter(ESCAPE_TIMEOUT_MILLIS);
    }

    @Override
    public int read() {
      return WholeKeyReader.super.readCharacter();
    }

    @Override
    public void unread(String key) {
      runMacro(key);
    }
  }
}
