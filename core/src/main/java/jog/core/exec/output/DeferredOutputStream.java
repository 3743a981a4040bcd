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

/** Holds output back until it is closed: a little in memory, and the rest in an unlinked file. */
final class DeferredOutputStream extends OutputStream {
  private static final int MAX_MEMORY_BYTES = 1 << 16;

  private final Printer target;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private boolean released;

  DeferredOutputStream(Printer target) {
    this.target = target;
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
    memory.write(bytes, offset, count);
    if (released) {
      close();
    } else if (memory.size() > MAX_MEMORY_BYTES) {
      moveToFile();
    }
  }

  private void moveToFile() throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(memory.toByteArray());
    memory.reset();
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
      memory.write(rest.array(), rest.position(), rest.remaining());
      close();
    }
  }

  @Override
  public synchronized void close() throws IOException {
    released = true;
    if (file != null) {
      try (FileChannel held = file.position(0)) {
        file = null;
        for (ByteBuffer chunk = ByteBuffer.allocate(MAX_MEMORY_BYTES);
            held.read(chunk) > 0;
            chunk.clear()) {
          target.write(chunk.array(), 0, chunk.position());
        }
      }
    }
    target.write(memory.toByteArray(), 0, memory.size());
    memory.reset();
  }
}
