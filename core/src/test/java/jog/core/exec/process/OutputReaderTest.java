package jog.core.exec.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class OutputReaderTest {
  @Test
  void outputIsNotLostWhenTheReaderIsSlowToGetItsTurn() {
    CountDownLatch askedForSurvivors = new CountDownLatch(1);
    InputStream latePipe =
        new ByteArrayInputStream(new byte[] {'x'}) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            try {
              askedForSurvivors.await();
            } catch (InterruptedException e) {
              throw new AssertionError(e);
            }
            return super.read(buffer, offset, length);
          }
        };
    Collector output = new Collector(new ByteArrayOutputStream());

    new OutputReader(latePipe, ProcessListener.Channel.STDOUT, output, () -> {})
        .drain(
            () -> {
              askedForSurvivors.countDown();
              return false;
            });

    assertThat(output.bytes().toByteArray()).containsExactly('x');
  }

  private record Collector(ByteArrayOutputStream bytes) implements ProcessListener {
    @Override
    public boolean output(Channel channel, byte[] buffer, int length) {
      bytes.write(buffer, 0, length);
      return true;
    }

    @Override
    public void exited(int status) {}

    @Override
    public void failed(Throwable failure) {}
  }
}
