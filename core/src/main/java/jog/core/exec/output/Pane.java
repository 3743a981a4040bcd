package jog.core.exec.output;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.emulator.Emulator;
import jog.core.emulator.MouseReport;
import jog.core.emulator.ScreenImage;
import jog.core.emulator.Transcript;
import jog.core.exec.process.ChildScreen;
import jog.core.exec.process.ChildStreams;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/** One job's terminal, over all its restarts, for a screen to show. Any thread may use it. */
public final class Pane implements ChildScreen {
  /** The size inside a pane. */
  public record Size(int columns, int rows) {
    public static final Size DEFAULT = new Size(80, 24);
  }

  private static final int ARROWS_PER_WHEEL_TURN = 3;

  private final Emulator emulator;

  /** The children that run now. The newest gets the keys. */
  private final List<Connection> children = new ArrayList<>();

  private boolean hasOutputSinceRestart;
  private boolean usesPipes;

  /** Whether the last child has ended. Its modes are undone later, as output may still come. */
  private boolean hasLeftoverModes;

  private @Nullable Runnable changeListener;

  public Pane(Size size) {
    emulator = new Emulator(size.columns(), size.rows());
  }

  /** Called each time that the job starts. */
  synchronized Destination open(String label, boolean colour) {
    Printer pane = new Printer(new MessageStream(), false, colour);
    if (hasOutputSinceRestart) {
      emulator.resetModes();
      emulator.moveBelowText();
      pane.print(List.of(Line.EMPTY, Line.of("── restarted ──", Style.DIM)));
      hasOutputSinceRestart = false;
    }

    ChildStreams streams =
        new ChildStreams(
            ChildStreams.Input.EMPTY, ChildStreams.Output.MERGED, colour, Optional.of(this));
    return new Destination(pane, pane, streams, label, () -> {});
  }

  @Override
  public synchronized void connect(Connection connection) {
    resetLeftoverModes();
    usesPipes = false;
    children.add(connection);
    connection.resize(emulator.columns(), emulator.rows());
  }

  @Override
  public synchronized void disconnect(Connection connection) {
    children.remove(connection);
    hasLeftoverModes = children.isEmpty();
  }

  @Override
  public synchronized void fallBackToPipes() {
    usesPipes = true;
  }

  /** Takes what a child has printed to this screen. */
  public synchronized void write(byte[] bytes, int length) {
    if (usesPipes) {
      emulator.writePiped(bytes, 0, length);
    } else {
      send(emulator.write(bytes, 0, length));
    }
    afterOutput();
  }

  private synchronized void writeMessage(byte[] bytes, int offset, int length) {
    resetLeftoverModes();
    emulator.writePiped(bytes, offset, length);
    afterOutput();
  }

  private void resetLeftoverModes() {
    if (hasLeftoverModes) {
      hasLeftoverModes = false;
      emulator.resetModes();
    }
  }

  /** Has the listener called once, when more output has come. It must not block. */
  public synchronized void onNextChange(Runnable listener) {
    changeListener = listener;
  }

  private void afterOutput() {
    hasOutputSinceRestart = true;
    if (changeListener != null) {
      changeListener.run();
      changeListener = null;
    }
  }

  public synchronized void resize(Size size) {
    if (emulator.resize(size.columns(), size.rows())) {
      for (Connection child : children) {
        child.resize(emulator.columns(), emulator.rows());
      }
    }
  }

  public synchronized ScreenImage image() {
    return emulator.image();
  }

  /** Output waits meanwhile. The reader must not keep the transcript. */
  public synchronized <T> T read(Function<Transcript, T> reader) {
    return reader.apply(emulator.transcript());
  }

  List<Line> tail(int count) {
    return read(transcript -> transcript.tail(count));
  }

  /** Whether the job has pipes, since no pseudo-terminal could be had. */
  public synchronized boolean usesPipes() {
    return usesPipes;
  }

  /** Whether a child is there to get keys. The commands of a nested group get none. */
  public synchronized boolean takesKeys() {
    return !children.isEmpty();
  }

  /** Sends a key, given as the user's terminal sent it. */
  public synchronized void sendKey(String sequence) {
    send(emulator.encodeKey(sequence));
  }

  public synchronized void sendPaste(String text) {
    send(emulator.encodePaste(text));
  }

  /**
   * Returns false if the child has no use for the mouse. A full-screen program that has not asked
   * for it gets the wheel as arrow keys, as in most terminals.
   */
  public synchronized boolean sendMouse(MouseReport report) {
    if (!takesKeys()) {
      return false;
    } else if (emulator.takesMouse()) {
      send(emulator.encodeMouse(report));
      return true;
    } else if (emulator.showsAlternateScreen() && report.isWheel()) {
      for (int i = 0; i < ARROWS_PER_WHEEL_TURN; i++) {
        sendKey(report.button() == MouseReport.WHEEL_UP ? "\033[A" : "\033[B");
      }
      return true;
    }
    return false;
  }

  private void send(byte[] bytes) {
    if (bytes.length > 0 && !children.isEmpty()) {
      children.get(children.size() - 1).send(bytes);
    }
  }

  /** For jog's own messages, and the labelled lines of a nested group. */
  private final class MessageStream extends OutputStream {
    @Override
    public void write(int octet) {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      writeMessage(bytes, offset, length);
    }
  }
}
