package jog.core.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConditionTest {
  private static final Host HOST =
      new Host(Path.of("/"), Map.of("MODE", "dev", "BLANK", ""), Os.LINUX, Installation.LIBRARY);

  static Stream<Arguments> parts() {
    return Stream.of(
        arguments(Map.of(), List.of(Os.MACOS, Os.LINUX), true),
        arguments(Map.of(), List.of(Os.WINDOWS), false),
        arguments(Map.of("MODE", List.of()), List.of(), true),
        arguments(Map.of("BLANK", List.of()), List.of(), false),
        arguments(Map.of("UNSET", List.of()), List.of(), false),
        arguments(Map.of("UNSET", List.of("")), List.of(), true),
        arguments(Map.of("MODE", List.of("test", "dev")), List.of(Os.LINUX), true),
        arguments(Map.of("MODE", List.of("test")), List.of(Os.LINUX), false),
        arguments(Map.of("MODE", List.of(), "UNSET", List.of()), List.of(), false));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void holdsIfAllItsPartsDo(Map<String, List<String>> env, List<Os> os, boolean holds) {
    assertThat(new Condition(false, env, os, List.of()).skipsAtPlanTime(HOST)).isEqualTo(!holds);
    assertThat(new Condition(true, env, os, List.of()).skipsAtPlanTime(HOST)).isEqualTo(holds);
  }

  @Test
  void existsIsLeftForRunTime() {
    List<String> dist = List.of("dist");
    assertThat(new Condition(true, Map.of(), List.of(Os.LINUX), dist).skipsAtPlanTime(HOST))
        .isFalse();
    assertThat(new Condition(false, Map.of(), List.of(Os.LINUX), dist).skipsAtPlanTime(HOST))
        .isFalse();
    assertThat(new Condition(false, Map.of(), List.of(Os.MACOS), dist).skipsAtPlanTime(HOST))
        .isTrue();
  }

  @Test
  void describesItself() {
    assertThat(
            new Condition(
                    false,
                    Map.of("MODE", List.of("dev", "")),
                    List.of(Os.LINUX, Os.MACOS),
                    List.of("dist"))
                .describe())
        .isEqualTo("only when the OS is linux or macos and MODE is dev or empty and dist exists");
    assertThat(new Condition(true, Map.of("CI", List.of()), List.of(), List.of()).describe())
        .isEqualTo("not when CI is set");
  }
}
