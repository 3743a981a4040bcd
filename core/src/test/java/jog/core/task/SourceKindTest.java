package jog.core.task;

import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceKindTest {
  private static final String PRIMARY =
      "jog npm just task make deno composer nps ache b-script nrun nrg saved xfile";
  private static final String FALLBACK =
      "mise pixi pdm poe hatch taskipy uv poetry pip tox nox mvn gradle cargo go mix cmake rake scripts proc compose vscode";
  private static final List<String> KEYS = List.of((PRIMARY + " " + FALLBACK).split(" "));

  @Test
  void onlyTheFallbackSourcesHavePrefixes() {
    assertThat(KEYS.stream().filter(key -> SourceKind.hasFallbackPrefix(key + ":x")))
        .containsExactly(FALLBACK.split(" "));
  }

  @Test
  void everyKindIsFoundByItsKey() {
    assertThat(KEYS.stream().map(SourceKind::fromKey)).containsExactly(SourceKind.values());
  }

  @Test
  void refusesAnUnknownKey() {
    assertThat(detailOf(() -> SourceKind.fromKey("NPM")))
        .isEqualTo(new TaskProblem.UnknownSource("NPM", KEYS));
  }

  @Test
  void savedAndNrunScriptsArePersonal() {
    assertThat(Stream.of(SourceKind.values()).filter(SourceKind::isPersonal))
        .containsExactly(SourceKind.NRUN, SourceKind.SAVED);
  }
}
