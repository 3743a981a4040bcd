package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.jline.terminal.Attributes;
import org.junit.jupiter.api.Test;

class TerminalGuardTest {
  @Test
  void aChangeIsDescribedInSttysWordsOnOneLine() {
    Attributes original = new Attributes();
    original.setLocalFlag(Attributes.LocalFlag.ECHO, true);
    original.setLocalFlag(Attributes.LocalFlag.ISIG, true);
    original.setInputFlag(Attributes.InputFlag.ICRNL, true);
    original.setControlChar(Attributes.ControlChar.VMIN, 1);
    original.setControlChar(Attributes.ControlChar.VTIME, 0);
    Attributes changed = new Attributes(original);
    changed.setLocalFlag(Attributes.LocalFlag.ECHO, false);
    changed.setInputFlag(Attributes.InputFlag.ICRNL, false);

    assertThat(TerminalGuard.describe(original, changed, "\033\\\n"))
        .isEqualTo(
            "-icanon -echo -iexten isig|-icanon echo -iexten isig icrnl min 1 time 0|\033\\\\\\n");
  }
}
