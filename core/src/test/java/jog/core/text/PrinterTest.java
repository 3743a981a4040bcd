package jog.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class PrinterTest {

  @Test
  void aFailedWriteClosesItSilently() throws IOException {
    OutputStream stream = OutputStream.nullOutputStream();
    Printer printer = new Printer(stream, false, false);
    printer.write("a");
    assertThat(printer.isClosed()).isFalse();
    stream.close();
    printer.write("b");
    assertThat(printer.isClosed()).isTrue();
  }

  @Test
  void stopsCapturingPastSixtyFourMegabytes() {
    ByteArrayOutputStream full =
        new ByteArrayOutputStream() {
          @Override
          public synchronized int size() {
            return (64 << 20) + 1;
          }
        };
    Printer printer = new Printer(full, false, false);
    printer.write("a");
    assertThat(printer.isClosed()).isTrue();
    assertThat(full.toByteArray()).isEmpty();
  }
}
