package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Sandbox;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedNrunIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @ValueSource(strings = {"--as nrun -x wrap", "--as nrun -hello", "--as nrun go", "wrap"})
  void nrunsLinesCanCallNrunWhereItIsNotInstalled(String line) {
    box.scripts("go", "nrun -x greet")
        .write(
            "../home/.nrun.json",
            """
            {"scripts": {"greet": ["echo hi"], "wrap": ["nrun -x greet"]},
             "personalflags": {"hello": ["nrun -x greet"]}}
            """);
    assertThat(box.jog(line.split(" ")).ok()).isEqualTo("hi\n");
  }
}
