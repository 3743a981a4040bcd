package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BackgroundTaskTest {

  @Test
  void runsOnADaemonThread() {
    AtomicBoolean daemon = new AtomicBoolean();
    BackgroundTask.start(() -> daemon.set(Thread.currentThread().isDaemon())).join();
    assertThat(daemon).isTrue();
  }

  @Test
  void joinReportsWhetherTheWorkHasEnded() {
    CompletableFuture<String> release = new CompletableFuture<>();
    BackgroundTask task = BackgroundTask.start(release::join);
    assertThat(task.join(1)).isFalse();
    release.complete("");
    assertThat(task.join(60_000)).isTrue();
  }

  @Test
  void joinRethrowsExceptionsAndErrors() {
    RuntimeException exception = new IllegalStateException();
    Error error = new StackOverflowError();
    BackgroundTask first =
        BackgroundTask.start(
            () -> {
              throw exception;
            });
    BackgroundTask second =
        BackgroundTask.start(
            () -> {
              throw error;
            });
    assertThatThrownBy(first::join).isSameAs(exception);
    assertThatThrownBy(second::join).isSameAs(error);
  }
}
