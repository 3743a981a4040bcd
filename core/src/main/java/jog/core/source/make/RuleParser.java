package jog.core.source.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.source.make.MakeDiagnostics.Certainty;
import org.jspecify.annotations.Nullable;

/** Reads a line that is neither an assignment nor a directive, and so has to be a rule. */
final class RuleParser {
  /**
   * What a line turned out to be.
   *
   * @param rule takes the recipe that follows; null if none may follow
   * @param keepsComments whether the comment above the line also describes the next rule
   */
  record Result(@Nullable MakeRule rule, boolean keepsComments, boolean lacksSeparator) {}

  /**
   * A line in its parts.
   *
   * @param recipe what follows a semicolon
   * @param comment from its first {@code #} on; empty for none
   */
  private record Line(String header, @Nullable String recipe, String comment) {
    static Line split(String raw) {
      int end = MakeSyntax.indexOfAny(raw, "#;", 0);
      String header = MakeSyntax.joinContinued(end < 0 ? raw : raw.substring(0, end));
      if (end < 0) {
        return new Line(header, null, "");
      } else if (raw.charAt(end) == '#') {
        return new Line(header, null, MakeSyntax.joinContinued(raw.substring(end)));
      }
      String recipe = raw.substring(end + 1);
      int marker = recipe.indexOf(" ## ");
      return new Line(header, recipe.strip(), marker < 0 ? "" : recipe.substring(marker + 1));
    }
  }

  private final MakeEvaluation evaluation;
  private final ExpansionScope scope;
  private final boolean isEval;

  RuleParser(MakeEvaluation evaluation, ExpansionScope scope, boolean isEval) {
    this.evaluation = evaluation;
    this.scope = scope;
    this.isEval = isEval;
  }

  /** Whether a name is one of make's own, such as {@code .PHONY}. */
  static boolean isSpecial(String name) {
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c > 'Z') && c != '_') {
        return false;
      }
    }
    return name.length() > 1 && name.charAt(0) == '.';
  }

  /** A rule without targets, which takes the recipe below a line that was not understood. */
  MakeRule placeholder() {
    return new MakeRule(evaluation.location(), "", false, "");
  }

  /** Records the names on a line that make skips with the current variables. */
  void noteSkipped(String code) {
    int colon = MakeSyntax.indexOfAny(code, ":", 0);
    if (colon > 0) {
      noteAlternatives(code.substring(0, colon).replace('%', UnknownText.MARKER));
    }
  }

  private void noteAlternatives(String writtenTargets) {
    for (String name : MakeSyntax.fileNames(MakeSyntax.maskReferences(writtenTargets))) {
      evaluation.rules().addAlternativeName(name);
    }
  }

  Result parse(String rawLine, List<String> commentsAbove) {
    Line line = Line.split(rawLine);
    int writtenColon = MakeSyntax.indexOfAny(line.header, ":", 0);
    String written = writtenColon < 0 ? line.header : line.header.substring(0, writtenColon);
    String expanded = evaluation.expander().expand(written, scope);
    int colon = colonIn(expanded);
    if (colon < 0 && writtenColon < 0) {
      return parseWithoutColon(expanded);
    }
    String rest = writtenColon < 0 ? "" : line.header.substring(writtenColon);
    if (colon >= 0) {
      // A variable gave the colon, and may give a recipe too.
      Line tail = Line.split(expanded.substring(colon) + rest);
      line = new Line(line.header, tail.recipe == null ? line.recipe : tail.recipe, line.comment);
      rest = tail.header;
      expanded = expanded.substring(0, colon);
    } else if (written.indexOf('$') >= 0 && written.indexOf('%') < 0) {
      noteAlternatives(written);
    }
    boolean isGrouped = expanded.endsWith("&");
    List<String> names =
        MakeSyntax.fileNames(isGrouped ? expanded.substring(0, expanded.length() - 1) : expanded);
    return parseAfterTargets(names, written, rest, line, commentsAbove);
  }

  private static int colonIn(String expanded) {
    int colon = expanded.indexOf(':');
    while (colon >= 0 && (MakeSyntax.isEscaped(expanded, colon) || isDrive(expanded, colon))) {
      colon = expanded.indexOf(':', colon + 1);
    }
    return colon;
  }

  private static boolean isDrive(String text, int colon) {
    return (colon == 1 || (colon > 1 && text.charAt(colon - 2) == ' '))
        && (text.startsWith("/", colon + 1) || text.startsWith("\\", colon + 1));
  }

  private Result parseWithoutColon(String expanded) {
    if (expanded.isBlank()) {
      return new Result(null, false, false);
    } else if (!UnknownText.isIn(expanded)) {
      return new Result(placeholder(), false, true);
    } else if (isEval) {
      evaluation.markUnread();
    } else {
      evaluation.rules().markUnknownTargets();
    }
    return new Result(placeholder(), false, false);
  }

  /** Reads the rest of a rule, which starts with its colon. */
  private Result parseAfterTargets(
      List<String> names, String written, String rest, Line line, List<String> commentsAbove) {
    boolean isDoubleColon = rest.startsWith("::");
    String prerequisites = rest.substring(isDoubleColon ? 2 : 1);
    MakeAssignment variable = MakeAssignment.parse(prerequisites);
    if (variable != null
        && !variable.isDefine()
        && variable.operator() != MakeAssignment.Operator.UNDEFINE) {
      describe(names, line, commentsAbove, false);
      // make ignores the recipe below a line that has no targets.
      boolean mayLackTargets = names.isEmpty() || UnknownText.isIn(names.get(0));
      return new Result(mayLackTargets ? placeholder() : null, false, false);
    }
    int patternEnd = MakeSyntax.indexOfAny(prerequisites, ":", 0);
    if (patternEnd >= 0) {
      checkStaticPattern(prerequisites.substring(0, patternEnd), names);
      prerequisites = prerequisites.substring(patternEnd + 1);
    }
    MakeRule rule =
        new MakeRule(
            evaluation.location(),
            prerequisites,
            isDoubleColon,
            evaluation.rules().currentCondition());
    if (line.recipe != null) {
      rule.addRecipeLine(line.recipe, /* isSkipped= */ false);
    }
    if (names.size() == 1 && isSpecial(names.get(0))) {
      List<String> phonyNames = addSpecial(names.get(0), prerequisites, rule);
      if (phonyNames.size() == 1) {
        describe(phonyNames, line, commentsAbove, false);
      }
      return new Result(rule, phonyNames.size() == 1 || line.comment.isEmpty(), false);
    }
    addTargets(names, written, prerequisites, rule);
    // A comment above a computed list of targets explains the rule, and not each of them.
    boolean isComputedList = names.size() > 1 && written.contains("$");
    describe(names, line, isComputedList ? List.of() : commentsAbove, !prerequisites.isBlank());
    return new Result(rule, false, false);
  }

  private void checkStaticPattern(String pattern, List<String> names) {
    if (!names.isEmpty()
        && !pattern.contains("%")
        && !pattern.contains("$")
        && !UnknownText.isIn(pattern)) {
      // For GNU make 3.81, `a: b c := d` sets a variable.
      boolean isSure = !isEval && !pattern.contains("=") && !pattern.strip().contains(" ");
      evaluation
          .diagnostics()
          .report(
              evaluation.location(),
              new MakeProblem.UnescapedColon(),
              isSure ? Certainty.NOW : Certainty.POSSIBLY);
    }
  }

  private void describe(
      List<String> names, Line line, List<String> above, boolean hasPrerequisites) {
    evaluation
        .descriptions()
        .addRuleLine(names, line.comment, above, evaluation.section(), hasPrerequisites);
  }

  /** Returns the names that the rule makes phony. */
  private List<String> addSpecial(String name, String prerequisites, MakeRule rule) {
    switch (name) {
      case ".PHONY" -> {
        List<String> names = expandNames(prerequisites);
        for (String phony : names) {
          if (UnknownText.isIn(phony)) {
            evaluation.rules().markUnknownTargets();
          } else if (!isSpecial(phony) && !phony.contains("%")) {
            evaluation.rules().addPhony(phony, rule.location());
          }
        }
        return names;
      }
      case ".SUFFIXES" -> {
        List<String> suffixes = expandNames(prerequisites);
        if (!suffixes.isEmpty() || rule.condition().isEmpty()) {
          evaluation.implicitRules().addSuffixes(suffixes);
        }
      }
      case ".DEFAULT" -> evaluation.implicitRules().setDefaultRule(rule);
      default -> evaluation.expander().expandForEffects(prerequisites, scope);
    }
    return List.of();
  }

  private List<String> expandNames(String written) {
    return MakeSyntax.fileNames(evaluation.expander().expand(written, scope).replace('|', ' '));
  }

  private void addTargets(List<String> names, String written, String prerequisites, MakeRule rule) {
    // Each target gets its own copy of the prerequisites.
    if (names.size() > 1
        && !evaluation.budget().spend((long) names.size() * prerequisites.length())) {
      evaluation.markUnread();
      return;
    }
    List<StemPattern> patterns = new ArrayList<>();
    boolean isAllWritten = written.indexOf('$') < 0;
    Set<String> writtenNames =
        isAllWritten ? Set.of() : new HashSet<>(MakeSyntax.writtenWords(written));
    for (String name : names) {
      StemPattern pattern = StemPattern.parse(name);
      if (UnknownText.isIn(name)) {
        evaluation.rules().markUnknownTargets();
      } else if (pattern.hasStem()) {
        patterns.add(pattern);
      } else if (isSpecial(name)) {
        addSpecial(name, prerequisites, rule);
      } else if (MakeFileSystem.isGlob(name)) {
        addMatchingFiles(name, rule);
      } else {
        boolean isSpelledOut = !isEval && (isAllWritten || writtenNames.contains(name));
        evaluation
            .rules()
            .addRule(evaluation.files().expandHome(pattern.prefix()), rule, isSpelledOut);
      }
    }
    if (patterns.isEmpty()) {
      evaluation.expander().expandForEffects(prerequisites, scope);
      return;
    }
    List<String> sources = expandNames(prerequisites);
    for (StemPattern pattern : patterns) {
      evaluation.implicitRules().addPatternRule(pattern, sources, rule);
    }
  }

  private void addMatchingFiles(String glob, MakeRule rule) {
    for (String name : evaluation.files().glob(glob)) {
      if (UnknownText.isIn(name)) {
        evaluation.rules().markUnknownTargets();
      } else {
        evaluation.rules().addRule(name, rule, /* isSpelledOut= */ false);
      }
    }
  }
}
