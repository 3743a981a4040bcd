package jog.core.host;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessLogTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void recordsEveryFileLookup() throws IOException {
    Host host = project.write("file", "").write("tool", "#!/bin/sh").host().withAccessLog();
    Path file = project.path("file");
    host.readText(file);
    host.list(project.home());
    host.exists(project.path("missing"));
    host.realPath(project.path("unresolved"));
    host.realPath(project.path("./tool"));
    host.isExecutable(file);
    host.isExecutable(project.path("tool"));
    host.isForeignInSharedFolder(file);
    host.recordTimestamp(project.path("missing"));
    assertThat(host.nameLookup(project.root())).rejects("folder/name");

    AccessLog log = host.accessLog();
    assertThat(log.kinds())
        .containsOnly(
            entry(file, Host.FileKind.FILE),
            entry(project.home(), Host.FileKind.FOLDER),
            entry(project.path("missing"), Host.FileKind.ABSENT),
            entry(project.path("unresolved"), Host.FileKind.ABSENT),
            entry(project.path("folder"), Host.FileKind.ABSENT));
    assertThat(log.timestamps())
        .containsOnly(
            entry(file, Files.getLastModifiedTime(file)),
            entry(project.home(), Files.getLastModifiedTime(project.home())));
    assertThat(log.realPaths()).containsOnly(entry(project.path("tool"), project.path("tool")));
    assertThat(log.executables())
        .containsOnly(entry(file, false), entry(project.path("tool"), true));
    assertThat(log.ownerChecks()).containsExactly(file);
    assertThat(log.isCacheable()).isTrue();
  }

  @Test
  void recordsTheCallersVariablesEvenThroughADerivedHost() {
    Host host = project.env("A", "1").host().withAccessLog();
    Host derived = host.withEnv(Map.of("A", "2", "B", "2")).withEmptyMemo();
    derived.env("A");
    derived.env("B");
    derived.env("");
    assertThat(host.accessLog().variables())
        .containsOnly(entry("A", Optional.of("1")), entry("B", Optional.empty()));
  }

  @Test
  void aPresenceCheckDoesNotRecordTheValue() {
    Host host = project.env("TOKEN", "secret").host().withAccessLog();
    host.hasNonEmptyEnv("TOKEN");
    host.hasNonEmptyEnv("UNSET");
    assertThat(host.accessLog().variablePresence())
        .containsOnly(entry("TOKEN", true), entry("UNSET", false));
    assertThat(host.accessLog().variables()).isEmpty();
  }

  @Test
  void aChangeBetweenTwoLookupsPreventsCachingForGood() {
    Host host = project.host().withAccessLog();
    host.exists(project.path("file"));
    host.exists(project.path("file"));
    assertThat(host.accessLog().isCacheable()).isTrue();
    project.write("file", "");
    host.exists(project.path("file"));
    host.exists(project.path("other"));
    assertThat(host.accessLog().isCacheable()).isFalse();
  }

  @Test
  void readingTheWholeEnvironmentPreventsCaching() {
    Host host = project.host().withAccessLog();
    assertThat(host.environment()).containsKey("HOME");
    assertThat(host.accessLog().isCacheable()).isFalse();
  }

  @Test
  void isDisabledByDefault() {
    Host host = project.host();
    host.env("HOME");
    host.exists(project.root());
    assertThat(host.accessLog().isCacheable()).isFalse();
    assertThat(host.accessLog().variables()).isEmpty();
    assertThat(host.accessLog().kinds()).isEmpty();
  }
}
