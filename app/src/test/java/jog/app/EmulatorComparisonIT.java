package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import jog.app.support.RandomTerminalOutput;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.app.support.Wait;
import jog.core.emulator.Emulator;
import jog.core.emulator.ScreenImage;
import jog.core.text.AnsiParser;
import jog.core.text.ControlCharacters;
import jog.core.text.DisplayWidth;
import jog.core.text.Line;
import jog.core.text.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives the same bytes to jog's emulator and to tmux, and compares cells, styles and cursors. */
class EmulatorComparisonIT {
  /** The size at which app/src/test/recorder/run records. */
  private static final int COLUMNS = 60;

  private static final int ROWS = 16;
  private static final int CHECKPOINTS = 12;
  private static final int SEEDS = Integer.getInteger("jog.test.seeds", 120);

  /** tmux captures line drawing as ASCII, between Shift Out and Shift In. */
  private static final Pattern SHIFTED = Pattern.compile("\016([^\017]*)\017?");

  private static final Pattern SEQUENCE_OR_LETTER = Pattern.compile("\033\\[[0-9;:]*m|[j-x]");
  private static final String LINES_FROM_J = "┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│";

  @RegisterExtension final Sandbox box = new Sandbox();

  private int replays;

  @ParameterizedTest
  @ValueSource(
      strings = {"vi", "less", "top", "progress", "colours", "wide", "esbuild", "python", "curses"})
  void recordedProgramsLookAsInTmux(String program) throws IOException {
    byte[] recording = recording(program);
    Tmux tmux = box.terminal(COLUMNS, ROWS);
    for (int checkpoint = 1; checkpoint <= CHECKPOINTS; checkpoint++) {
      int end = recording.length * checkpoint / CHECKPOINTS;
      // Never inside a character or a sequence.
      while (end < recording.length && recording[end] != '\033' && recording[end] != '\r') {
        end++;
      }
      compare(tmux, Arrays.copyOf(recording, end), COLUMNS, ROWS, program + " up to byte " + end);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"progress", "colours", "wide", "esbuild"})
  void theScrollbackHasTheSameLinesAfterResizing(String program) throws IOException {
    byte[] recording = recording(program);
    Tmux tmux = box.terminal(COLUMNS, ROWS);
    replay(tmux, recording);
    Emulator emulator = new Emulator(COLUMNS, ROWS);
    emulator.write(recording, 0, recording.length);
    emulator.resize(23, 5);
    emulator.resize(90, 30);

    String joined = tmux.tmux("capture-pane", "-p", "-J", "-S", "-").ok().stripTrailing();
    assertThat(emulator.transcript().tail(1000).stream().map(line -> line.plain().stripTrailing()))
        .containsExactlyElementsOf(joined.lines().map(String::stripTrailing).toList());
  }

  @Test
  void randomSequencesLookAsInTmux() {
    Tmux tmux = box.terminal(21, 8);
    for (int seed = 0; seed < SEEDS; seed++) {
      String output = RandomTerminalOutput.generate(seed, 21, 8);
      String name = "seed " + seed + ": " + ControlCharacters.escape(output);
      compare(tmux, output.getBytes(UTF_8), 21, 8, name);
    }
  }

  private static byte[] recording(String program) throws IOException {
    try (InputStream file =
        EmulatorComparisonIT.class.getResourceAsStream("/recordings/" + program + ".bin")) {
      return Objects.requireNonNull(file).readAllBytes();
    }
  }

  private void compare(Tmux tmux, byte[] output, int columns, int rows, String name) {
    replay(tmux, output);
    Emulator emulator = new Emulator(columns, rows);
    // In pieces, as a pseudo-terminal may deliver it.
    for (int offset = 0; offset < output.length; offset += 7) {
      emulator.write(output, offset, Math.min(7, output.length - offset));
    }
    ScreenImage image = emulator.image();

    assertThat(describe(image.rows())).as(name).isEqualTo(describe(capturedRows(tmux)));
    // After the last column, tmux's cursor is one further.
    String cursor = "#{?#{==:#{cursor_x},#{pane_width}},#{e|-:#{cursor_x},1},#{cursor_x}}";
    assertThat(image.cursorColumn() + " " + image.cursorRow() + " " + (image.showsCursor() ? 1 : 0))
        .as(name)
        .isEqualTo(tmux.tmux("display", "-p", cursor + " #{cursor_y} #{cursor_flag}").ok().strip());

    // tmux captures the colour of erased cells only where text follows them.
    StringBuilder edge = new StringBuilder("\033[?6l\033[m");
    for (int row = 0; row < rows; row++) {
      if (DisplayWidth.of(image.rows().get(row).plain().stripTrailing()) < columns) {
        edge.append("\033[" + (row + 1) + ";" + columns + "H#");
      }
    }
    byte[] more = edge.toString().getBytes(UTF_8);
    emulator.write(more, 0, more.length);
    replay(tmux, ByteBuffer.allocate(output.length + more.length).put(output).put(more).array());
    assertThat(describe(emulator.image().rows())).as(name).isEqualTo(describe(capturedRows(tmux)));
  }

  /** Shows the bytes in a new window, whose title then says that tmux has read them all. */
  private void replay(Tmux tmux, byte[] output) {
    String title = "replayed" + ++replays;
    box.write(title, output);
    String script =
        "stty raw -echo; cat \"$0\"; printf '\\033]2;" + title + "\\007'; exec cat >/dev/null";
    tmux.tmux("new-window", "-k", "-t", ":1", "sh", "-c", script, box.path(title).toString()).ok();
    Wait.until(
        () -> tmux.tmux("display", "-p", "#{pane_title}").ok().strip().equals(title), tmux::screen);
  }

  private static List<Line> capturedRows(Tmux tmux) {
    String captured = tmux.tmux("capture-pane", "-p", "-e", "-N").ok();
    List<Line> rows = new ArrayList<>();
    Style style = Style.PLAIN;
    for (String row :
        SHIFTED.matcher(captured).replaceAll(m -> drawn(m.group(1))).lines().toList()) {
      AnsiParser.Parsed parsed = AnsiParser.parse(row, style);
      rows.add(parsed.line());
      style = parsed.style();
    }
    return rows;
  }

  private static String drawn(String shifted) {
    return SEQUENCE_OR_LETTER
        .matcher(shifted)
        .replaceAll(
            match ->
                match.group().length() > 1
                    ? match.group()
                    : String.valueOf(LINES_FROM_J.charAt(match.group().charAt(0) - 'j')));
  }

  /** The text up to its last character, with each change of style spelled out. */
  private static String describe(List<Line> rows) {
    StringBuilder screen = new StringBuilder();
    for (Line row : rows) {
      StringBuilder text = new StringBuilder();
      Style style = Style.PLAIN;
      for (Line.Span span : row.slice(0, row.plain().stripTrailing().length()).spans()) {
        if (!span.style().equals(style)) {
          style = span.style();
          text.append('‹').append(style.escapeSequence().substring(2)).append('›');
        }
        text.append(span.text());
      }
      screen.append(text).append('\n');
    }
    return screen.toString();
  }
}
