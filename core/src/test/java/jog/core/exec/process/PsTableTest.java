package jog.core.exec.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PsTableTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private PsTable tableFrom(String script) {
    project.write("ps", "#!/bin/sh\n" + script);
    assertThat(project.path("ps").toFile().setExecutable(true)).isTrue();
    return new PsTable(project.path("ps").toString());
  }

  @Test
  void readsGroupsAndLeavesOutZombies() {
    PsTable table = tableFrom("printf '   7     7 Ss\\n  81     7 R+\\n  82     7 Z+\\nnoise\\n'");
    assertThat(table.members(7)).containsExactlyInAnyOrder(7L, 81L);
    assertThat(List.of(7L, 81L, 82L, 99L)).filteredOn(table::leadsGroup).containsExactly(7L);
  }

  @Test
  void aPsThatFailsOrIsMissingProvesNothing() {
    for (PsTable table : List.of(tableFrom("echo 7 7 S; exit 130"), new PsTable("/no/ps"))) {
      assertThat(table.isReadable()).isFalse();
      assertThat(table.leadsGroup(7)).isFalse();
      assertThat(table.isRunning(ProcessHandle.current())).isTrue();
    }
  }

  @Test
  void aVariableMustMatchWhole() {
    PsTable table = tableFrom("printf ' 1 a M=1.2\\n 11 b M=1.23\\n 12 c XM=1.2 A=b\\n'");
    assertThat(table.withVariable(List.of(1L, 11L, 12L), "M=1.2")).containsExactly(1L);
  }

  @Test
  void theSystemsPsAgreesWithTheCurrentTable() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sleep", "99");
    builder.environment().put("MARK", "1");
    Process child = builder.start();
    try {
      PsTable table = PsTable.ofSystem();
      assertThat(table.group(child.pid()))
          .isPresent()
          .isEqualTo(ProcessTable.current().group(child.pid()));
      assertThat(table.withVariable(List.of(ProcessHandle.current().pid(), child.pid()), "MARK=1"))
          .containsExactly(child.pid());
    } finally {
      child.destroyForcibly();
    }
  }
}
