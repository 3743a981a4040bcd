package jog.core.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProcessSpecTest {
  @Test
  void itsOwnVariablesTakePrecedenceOverTheBaseEnvironment() {
    ProcessSpec process =
        new ProcessSpec(
            "a",
            new TaskCommand.Program(List.of("true")),
            RelativePath.of(Path.of("/")),
            List.of(variable("A", "own")),
            ProcessSpec.Role.MAIN);
    ProcessSpec merged = process.withBaseEnv(List.of(variable("A", "base"), variable("B", "base")));
    assertThat(EnvVar.toMap(merged.environment())).isEqualTo(Map.of("A", "own", "B", "base"));
  }

  private static EnvVar variable(String name, String value) {
    return EnvVar.implicit(name, value, "test");
  }
}
