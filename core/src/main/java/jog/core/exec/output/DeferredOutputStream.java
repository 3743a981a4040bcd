package jog.core.exec.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import jog.core.text.Printer;
import org.jspecify.annotations.Nullable;

/**
 * Holds output back until it is closed: a little in memory, and the rest in a file that has no
 * name.
 */
final class DeferredOutputStream extends OutputStream {
  private static final int IN_MEMORY = 1 << 16;

  private final Printer target;
  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private boolean direct;

  DeferredOutputStream(Printer target) {
    this.target = target;
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
    recent.write(bytes, offset, count);
    if (direct) {
      close();
    } else if (recent.size() > IN_MEMORY) {
      spill();
    }
  }

  private void spill() throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(recent.toByteArray());
    recent.reset();
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("jog", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      while (rest.hasRemaining()) {
        file.write(rest);
      }
    } catch (IOException diskFull) {
      // Output out of turn is better than output lost.
      recent.write(rest.array(), rest.position(), rest.remaining());
      close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    direct = true;
    if (file != null) {
      try (FileChannel held = file.position(0)) {
        file = null;
        for (ByteBuffer chunk = ByteBuffer.allocate(IN_MEMORY);
            held.read(chunk) > 0;
            chunk.clear()) {
          target.write(chunk.array(), 0, chunk.position());
        }
      }
    }
    target.write(recent.toByteArray(), 0, recent.size());
    recent.reset();
  }
}
