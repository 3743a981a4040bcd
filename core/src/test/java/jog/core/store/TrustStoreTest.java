package jog.core.store;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustStoreTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void trustLastsUntilTheFileChangesOrItIsRevoked() {
    Path source = project.write("a.js", "one").path("a.js");
    List<Path> files = List.of(source);
    TrustStore trust = new TrustStore(project.host());
    assertThat(trust.isTrusted(source, files)).isFalse();
    trust.grant(source, files);
    assertThat(trust.isTrusted(source, files)).isTrue();
    assertThat(trust.isTrusted(project.path("other/a.js"), files)).isFalse();
    project.write("a.js", "two");
    assertThat(trust.isTrusted(source, files)).isFalse();
    project.write("a.js", "one");
    trust.revoke(source);
    assertThat(trust.isTrusted(source, files)).isFalse();
  }

  @Test
  void storesTheSha256OfNameLengthAndContent() {
    Path source = project.write("a.js", "one").path("a.js");
    new TrustStore(project.host()).grant(source, List.of(source));
    Node stored = Documents.read(project.host(), project.path("~/.local/share/jog/trust.json"));
    // printf 'a.js\0%s\0one' 3 | sha256sum
    assertThat(stored.get("trusted").textsByKey())
        .containsOnly(
            entry(
                source.toString(),
                "b0cc5c987874a33876b56b6333202dfe5499d100a46866e4e7b8c1386652a771"));
  }
}
