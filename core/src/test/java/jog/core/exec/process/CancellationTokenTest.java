package jog.core.exec.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CancellationTokenTest {
  @ParameterizedTest
  @CsvSource({"INT, TERM, TERM", "TERM, INT, TERM", "HUP, TERM, HUP"})
  void theFirstSignalCountsUnlessItWasCtrlC(Signal first, Signal second, Signal counts) {
    CancellationToken token = new CancellationToken();
    token.cancel(first);
    token.cancel(second);
    assertThat(token.signal()).contains(counts);
  }

  @Test
  void aSubscriberHearsOfAnEarlierSignalAndOfNoneAfterItLeaves() {
    CancellationToken token = new CancellationToken();
    List<Signal> heard = new ArrayList<>();
    token.await(1);
    assertThat(token.isCancelled()).isFalse();
    token.cancel(Signal.INT);
    SignalSource.Subscription subscription = token.subscribe(heard::add);
    token.cancel(Signal.TERM);
    subscription.close();
    token.cancel(Signal.KILL);
    assertThat(heard).containsExactly(Signal.INT, Signal.TERM);
  }
}
