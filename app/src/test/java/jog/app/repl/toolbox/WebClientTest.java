package jog.app.repl.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import jog.core.testing.Refusals;
import org.junit.jupiter.api.Test;

class WebClientTest {
  private final WebClient client = new WebClient(Duration.ofSeconds(1), () -> false);
  private final CompletableFuture<String> pending = new CompletableFuture<>();

  @Test
  void aRequestIsAbandonedAfterItsDeadline() {
    assertThat(Refusals.detailOf(() -> client.await(pending, "host", System.nanoTime())))
        .isEqualTo(new ToolboxProblem.RequestTimedOut("host"));
    assertThat(pending).isCancelled();
  }

  @Test
  void anInterruptCancelsTheRequestAndStaysSet() {
    Thread.currentThread().interrupt();
    Optional<String> response = client.await(pending, "host", System.nanoTime());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(response).isEmpty();
    assertThat(pending).isCancelled();
  }
}
