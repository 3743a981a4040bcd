package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.make.MakeDiagnostics.Certainty;
import org.jspecify.annotations.Nullable;

/** Finds and reads included files. Like make, it looks from the working folder. */
final class MakeIncludes {
  /** Where GNU make looks next. The first is under the prefix that it was installed to. */
  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/opt/homebrew/include/", "/usr/gnu/include/", "/usr/local/include/", "/usr/include/");

  /** Files that a compiler writes, which only add headers to the object files' prerequisites. */
  private static final List<String> DEPENDENCY_SUFFIXES = List.of(".d", ".Po", ".Plo");

  private record Missing(String name, boolean isOptional, Location location, Certainty certainty) {}

  private final MakeEvaluation evaluation;
  private final Host host;
  private final ExpansionBudget budget;
  private final List<Path> beingRead = new ArrayList<>();
  private final Set<Path> skimmed = new HashSet<>();
  private final List<Missing> missing = new ArrayList<>();
  private boolean mayHaveWrittenFiles;

  MakeIncludes(MakeEvaluation evaluation, Host host, ExpansionBudget budget) {
    this.evaluation = evaluation;
    this.host = host;
    this.budget = budget;
  }

  void readRoot(Path file, String text) {
    include(evaluation.globalValue("MAKEFILES"), /* isOptional= */ true, ExpansionScope.GLOBAL);
    parse(FilePaths.name(file), file, text, ExpansionScope.GLOBAL);
  }

  /** Notes a statement, which may run a command that writes a file before that is included. */
  void noteStatement(String text) {
    mayHaveWrittenFiles =
        mayHaveWrittenFiles
            || text.contains("shell ")
            || text.contains("!=")
            || text.contains("(file ");
  }

  /** Reads the files that an expanded {@code include} line names. */
  void include(String names, boolean isOptional, ExpansionScope scope) {
    Location location = evaluation.location();
    for (String name : matchingNames(names)) {
      Path file = UnknownText.isIn(name) ? null : locate(name);
      if (UnknownText.isIn(name) || !budget.spend(ExpansionBudget.FILE_ACCESS)) {
        evaluation.markUnread();
      } else if (file == null) {
        Certainty certainty = mayHaveWrittenFiles ? Certainty.POSSIBLY : Certainty.NOW;
        certainty = certainty.atMost(evaluation.diagnostics().certaintyHere());
        missing.add(new Missing(name, isOptional, location, certainty));
      } else if (host.isFile(file)) {
        read(name, file, scope);
      }
    }
  }

  /**
   * Looks for targets' names in the files of an {@code include} that make skips with the current
   * variables.
   */
  void skim(String writtenNames) {
    for (String name : matchingNames(MakeSyntax.maskReferences(writtenNames))) {
      Path file = UnknownText.isIn(name) ? null : evaluation.files().resolve(name);
      if (file != null && host.isFile(file) && skimmed.add(host.realPath(file)) && budget.enter()) {
        try {
          MakeLines lines = MakeLines.ofFile(host.readText(file), file);
          new MakefileParser(evaluation, lines, ExpansionScope.GLOBAL, /* isSkipped= */ true)
              .parse();
        } catch (RefusalException unreadable) {
          evaluation.rules().markUnknownTargets();
        }
        budget.leave();
      }
    }
  }

  private List<String> matchingNames(String names) {
    List<String> result = new ArrayList<>();
    for (String written : MakeSyntax.fileNames(names)) {
      String name = evaluation.files().expandHome(written);
      if (!isDependencyFile(name)) {
        boolean isGlob = MakeFileSystem.isGlob(name) && !UnknownText.isIn(name);
        List<String> matches = isGlob ? evaluation.files().glob(name) : List.of();
        result.addAll(matches.isEmpty() ? List.of(name) : matches);
      }
    }
    return result;
  }

  private static boolean isDependencyFile(String name) {
    for (String suffix : DEPENDENCY_SUFFIXES) {
      if (name.endsWith(suffix)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Path locate(String name) {
    MakeFileSystem files = evaluation.files();
    if (files.exists(name)) {
      return files.resolve(name);
    }
    for (String folder : name.startsWith("/") ? List.<String>of() : SYSTEM_FOLDERS) {
      if (files.exists(folder + name)) {
        return files.resolve(folder + name);
      }
    }
    return null;
  }

  private void read(String name, Path file, ExpansionScope scope) {
    // A file may include itself once behind a guard. More than that is a cycle.
    if (Collections.frequency(beingRead, file.normalize()) > 1
        || beingRead.size() >= Limits.MAX_NESTING
        || !budget.enter()) {
      evaluation.markUnread();
      return;
    }
    String text = readText(file);
    if (budget.spend(text.length())) {
      evaluation.recordIncludedText(text);
      parse(name, file, text, scope);
    } else {
      evaluation.markUnread();
    }
    budget.leave();
  }

  private String readText(Path file) {
    try {
      return host.readText(file);
    } catch (RefusalException unreadable) {
      if (evaluation.diagnostics().certaintyHere() == Certainty.ALWAYS) {
        throw unreadable;
      }
      evaluation.markUnread();
      return "";
    }
  }

  private void parse(String name, Path file, String text, ExpansionScope scope) {
    evaluation.assign(
        MakeAssignment.of("MAKEFILE_LIST", MakeAssignment.Operator.APPEND, name.replace("$", "$$")),
        ExpansionScope.GLOBAL);
    Location location = evaluation.location();
    String section = evaluation.section();
    beingRead.add(file.normalize());
    MakeLines lines = MakeLines.ofFile(text, file.normalize());
    new MakefileParser(evaluation, lines, scope, /* isSkipped= */ false).parse();
    beingRead.remove(beingRead.size() - 1);
    evaluation.moveTo(location, section);
  }

  /** After the last line, make tries to make each missing file, and then reads everything again. */
  void judgeMissingFiles() {
    boolean isSure = !missing.isEmpty() && knowsAllSources();
    for (Missing file : missing) {
      if (!budget.spend(ExpansionBudget.FILE_ACCESS * 16L) || hasRuleFor(file.name)) {
        evaluation.markUnread();
      } else if (!file.isOptional) {
        evaluation
            .diagnostics()
            .add(
                file.location,
                new MakeProblem.MissingInclude(file.name),
                isSure ? file.certainty : Certainty.POSSIBLY);
      }
    }
  }

  /** Whether jog knows all rules that could make a file, and all folders that make searches. */
  private boolean knowsAllSources() {
    String flags = evaluation.globalValue("MAKEFLAGS");
    return !evaluation.rules().hasUnknownTargets()
        && !evaluation.followsUnreadText(ExpansionScope.GLOBAL)
        && !flags.contains("-I")
        && !flags.contains("--include-dir");
  }

  private boolean hasRuleFor(String name) {
    return evaluation.rules().target(name) != null
        || evaluation.implicitRules().defaultRule() != null
        || evaluation.implicitRules().find(name) != null;
  }
}
