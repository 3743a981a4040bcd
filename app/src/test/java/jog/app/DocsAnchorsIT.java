package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DocsAnchorsIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void linksAvoidTheAnchorsThatEarlierHeadingsTake() {
    box.scripts(
            "build", "true", "x:y", "true", "xy", "true", "xy-1", "true", "चलाना", "true", "a\tb",
            "true")
        .write("README.md", "## Build\n<!-- jog:start -->\n<!-- jog:end -->\n## xy\n");
    box.jog("--docs", "--out", "README.md").ok();
    assertThat(box.read("README.md"))
        .contains(
            "`build`](#build-1)",
            "`x:y`](#xy)",
            "`xy`](#xy-1)",
            "`xy-1`](#xy-1-1)",
            "(#चलाना)",
            "(#atb)");
    box.jog("--docs", "--out", "README.md", "--check").ok();
  }
}
