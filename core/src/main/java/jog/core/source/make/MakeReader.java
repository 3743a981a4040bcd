package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.source.spi.SourceReader;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a Makefile's targets from its text. Asking make would run code, even with {@code -n}. */
public final class MakeReader implements SourceReader {
  /** The files that make looks for, in its order. */
  static final List<String> FILE_NAMES = List.of("GNUmakefile", "makefile", "Makefile");

  @Override
  public SourceKind kind() {
    return SourceKind.MAKE;
  }

  @Override
  public List<String> fileNames() {
    return FILE_NAMES;
  }

  /** Also takes names such as {@code ci.mk}, {@code Makefile.dev} and {@code docker.Makefile}. */
  @Override
  public boolean recognizes(Path file) {
    String name = FilePaths.name(file);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    String stem = name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    return switch (extension) {
      case "mk", "mak", "make" -> name.contains(".");
      case "yml", "yaml", "json" -> false;
      default -> FILE_NAMES.contains(extension) || FILE_NAMES.contains(stem);
    };
  }

  @Override
  public TaskFile read(Host host, Path file) {
    TaskFile result = read(host, file, host.readText(file), /* forCheck= */ false);
    return result.isBroken()
        ? TaskFile.refusedByItsTool(kind(), file, result.tasks(), result.problems())
        : result;
  }

  @Override
  public TaskFile readForCheck(Host host, Path file) {
    return read(host, file, host.readText(file), /* forCheck= */ true);
  }

  /** Reads a file from the given text, and returns its tasks even if it has errors. */
  public TaskFile read(Host host, Path file, String text, boolean forCheck) {
    Makefile makefile = Makefile.evaluate(host, file, text, Makefile.ANY_GOAL);
    boolean hasOneShell = makefile.texts().stream().anyMatch(each -> each.contains(".ONESHELL"));
    MakeCommand command =
        new MakeCommand(
            file,
            !isDefaultFile(host, file),
            new MakeWords(makefile.texts()),
            hasOneShell ? Delegation.Syntax.SCRIPT : Delegation.Syntax.COMMANDS);
    return TaskFile.of(kind(), file, TargetListing.tasks(makefile, command))
        .withProblems(makefile.problems(forCheck))
        .withUnlisted(
            new UnlistedTargets(
                host.accessLog(),
                makefile,
                command,
                goal -> Makefile.evaluate(host, file, text, goal)));
  }

  /** Whether make reads this file when it is given none. BSD make has other defaults. */
  private boolean isDefaultFile(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    return host.os() != Os.OTHER && filesIn(host, folder, host.nameLookup(folder)).contains(file);
  }
}
