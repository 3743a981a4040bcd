package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.RandomMakefile;
import jog.app.support.Sandbox;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.source.make.MakeReader;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the reader to GNU make on generated Makefiles. */
class MakeComparisonIT {
  private static final int ROUNDS = 100;

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeOtherFiles() {
    Prerequisites.program("make");
    box.write("part.mk", "part-$(words $(V1)):\nV2 += b\n").write("x.c", "").write("z.c", "");
  }

  private TaskFile read(String makefile) {
    box.write("Makefile", makefile);
    Host host = new Host(box.path(""), Map.of(), Os.current(), Installation.LIBRARY);
    return new MakeReader().readForCheck(host, box.path("Makefile"));
  }

  private CommandResult make(String flags, String goal) {
    return box.run("make", flags, "--eval=.NONE:;", goal);
  }

  /** The names in make's database that have a rule or are phony. */
  private static Set<String> targetsIn(String database) {
    Set<String> names = new TreeSet<>();
    String files =
        database.substring(database.indexOf("\n# Files\n"), database.indexOf("\n# files hash"));
    for (String entry : files.split("\n\n", -1)) {
      if (!entry.contains("# Not a target") || entry.contains("Phony target")) {
        entry
            .lines()
            .filter(line -> line.matches("[^#\t][^=]*:[^=]*") && !line.matches("\\.[A-Z]+:.*"))
            .forEach(line -> names.add(line.substring(0, line.indexOf(':'))));
      }
    }
    names.removeIf(name -> !isComparable(name));
    return names;
  }

  /** make would take the others for flags or for suffix rules. */
  private static boolean isComparable(String name) {
    return !name.startsWith("-") && !name.startsWith(".");
  }

  private static boolean runs(TaskFile file, String name) {
    return file.tasks().stream().anyMatch(task -> task.name().equals(name))
        || file.unlisted().find(name).isPresent();
  }

  @Test
  void withoutCommandsTheTargetsAreExactlyMakes() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      String makefile = RandomMakefile.write(random, /* usesShell= */ false);
      TaskFile file = read(makefile);
      assertThat(file.problems()).as(makefile).isEmpty();
      assertThat(file.tasks().stream().map(Task::name).filter(MakeComparisonIT::isComparable))
          .as(makefile)
          .containsExactlyInAnyOrderElementsOf(targetsIn(make("-prq", ".NONE").out()));
    }
  }

  @Test
  void withCommandsNoTargetIsInventedAndNoneIsRefused() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      String makefile = RandomMakefile.write(random, /* usesShell= */ true);
      TaskFile file = read(makefile);
      Set<String> targets = targetsIn(make("-prq", ".NONE").out());
      assertThat(file.isBroken()).as(makefile).isFalse();
      assertThat(file.tasks().stream().filter(task -> task.metadata().isListed()))
          .as(makefile)
          .allMatch(task -> targets.contains(task.name()));
      assertThat(targets).as(makefile).allMatch(name -> runs(file, name));
    }
  }

  @Test
  void aNameThatAnImplicitRuleMakesIsNotRefused() {
    Random random = new Random(3);
    List<String> names = List.of("z", "z.o", "z-p", "run-z", "d/z", "z.o-p", "d/run-z", "q.o", "q");
    int made = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String makefile = RandomMakefile.write(random, /* usesShell= */ false);
      String name = names.get(round % names.size());
      TaskFile file = read(makefile);
      if (make("-n", name).status() == 0) {
        made++;
        assertThat(runs(file, name)).as("%s in%n%s", name, makefile).isTrue();
      } else {
        assertThat(file.unlisted().find(name).filter(found -> found.matchesRule()))
            .as("%s in%n%s", name, makefile)
            .isEmpty();
      }
    }
    assertThat(made).isGreaterThan(ROUNDS / 5);
  }

  @Test
  void aDamagedFileIsBrokenOnlyIfMakeRefusesIt() {
    Random random = new Random(4);
    int broken = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String makefile = damage(RandomMakefile.write(random, round % 2 == 0), random);
      if (read(makefile).isBroken()) {
        broken++;
        assertThat(make("-rq", ".NONE").status()).as(makefile).isEqualTo(2);
      }
    }
    assertThat(broken).isGreaterThan(ROUNDS / 10);
  }

  private static String damage(String makefile, Random random) {
    List<String> lines = new ArrayList<>(makefile.lines().toList());
    for (int i = 0; i < 2; i++) {
      int index = random.nextInt(lines.size());
      String line = lines.remove(index);
      switch (random.nextInt(4)) {
        case 0 -> lines.add(index, "\t" + line);
        case 1 -> lines.add(index, line.replace("\t", "  ").replaceFirst(":", ""));
        case 2 -> lines.add(random.nextInt(lines.size()), line);
        default -> {}
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
