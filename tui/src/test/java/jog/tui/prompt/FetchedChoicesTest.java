package jog.tui.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.exec.process.CapturedCommand;
import jog.core.problem.Location;
import jog.core.task.Variable;
import org.junit.jupiter.api.Test;

class FetchedChoicesTest {
  private static final Variable VARIABLE =
      Variable.ofPrompt("v", "", Location.of(Path.of("jog.yml")));

  private static FetchedChoices fetched(int status, String output, String errors) {
    return new FetchedChoices(new CapturedCommand.Result(status, output, errors));
  }

  @Test
  void choicesAreTheDistinctTrimmedLines() {
    assertThat(fetched(0, "  b\n\na\r\nb\n", "").choices()).containsExactly("b", "a");
  }

  @Test
  void aFailedCommandsOutputIsNotOffered() {
    FetchedChoices failed = fetched(1, "partial\n", "first\nlast\n");
    assertThat(failed.choices()).isEmpty();
    assertThat(failed.fallbackNotice(VARIABLE))
        .isEqualTo("The choices could not be listed (last). Type the answer.");
  }

  @Test
  void emptyOutputIsNotAFailure() {
    assertThat(fetched(0, "", "").fallbackNotice(VARIABLE))
        .isEqualTo("No choices were found. Type the answer.");
  }
}
