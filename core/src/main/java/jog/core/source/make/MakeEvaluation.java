package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;

/** The state of one reading of a Makefile, which its included files and evaluated texts share. */
final class MakeEvaluation implements MakeExpander.Effects {
  private final List<String> texts = new ArrayList<>();
  private final ExpansionBudget budget = new ExpansionBudget();
  private final RuleDatabase rules = new RuleDatabase();
  private final TargetDescriptions descriptions = new TargetDescriptions();
  private final MakeDiagnostics diagnostics;
  private final MakeEnvironment environment;
  private final MakeFileSystem files;
  private final ImplicitRules implicitRules;
  private final MakeExpander expander;
  private final MakeIncludes includes;
  private Location location;
  private String section = "";
  private char recipePrefix = '\t';
  private int firstUnreadTime = Integer.MAX_VALUE;

  MakeEvaluation(Host host, Path file, String goal) {
    Path folder = FilePaths.parent(file);
    this.location = new Location(file, 1, 1);
    this.diagnostics = new MakeDiagnostics(host.os());
    this.environment = new MakeEnvironment(host, folder, goal);
    this.files = new MakeFileSystem(host, folder, budget);
    this.implicitRules = new ImplicitRules(rules, files);
    this.expander =
        new MakeExpander(this, budget, environment, files, new ShellPrediction(host, folder));
    this.includes = new MakeIncludes(this, host, budget);
  }

  /** Reads the root file, whose text is given. */
  Makefile read(String text) {
    texts.add(text);
    includes.readRoot(location.file(), text);
    implicitRules.addSearchFolders(globalValue("VPATH"));
    for (String flag : MakeSyntax.words(globalValue("MAKEFLAGS"))) {
      boolean isShort = flag.startsWith("-") && !flag.startsWith("--") && !flag.startsWith("-I");
      if (flag.startsWith("--no-builtin-") || (isShort && flag.contains("r"))) {
        implicitRules.disableBuiltIns();
      }
    }
    diagnostics.doubtFindingsIn(files::hasLoneCarriageReturn);
    includes.judgeMissingFiles();
    return new Makefile(
        rules,
        implicitRules,
        descriptions,
        diagnostics,
        isFullyUnderstood(),
        environment.goalWasRead(),
        texts);
  }

  String globalValue(String name) {
    return expander.variable(name, ExpansionScope.GLOBAL);
  }

  boolean isFullyUnderstood() {
    return firstUnreadTime == Integer.MAX_VALUE
        && budget.spend(0)
        && !expander.variables().hasUnknownNames()
        && !rules.hasUnknownTargets()
        && !diagnostics.hasFindings()
        && !diagnostics.isOtherDialect();
  }

  ExpansionBudget budget() {
    return budget;
  }

  RuleDatabase rules() {
    return rules;
  }

  ImplicitRules implicitRules() {
    return implicitRules;
  }

  TargetDescriptions descriptions() {
    return descriptions;
  }

  MakeDiagnostics diagnostics() {
    return diagnostics;
  }

  MakeExpander expander() {
    return expander;
  }

  MakeFileSystem files() {
    return files;
  }

  MakeIncludes includes() {
    return includes;
  }

  /** The line that is being read. */
  Location location() {
    return location;
  }

  /** The {@code ##@} heading above that line. */
  String section() {
    return section;
  }

  void moveTo(Location newLocation, String newSection) {
    location = newLocation;
    section = newSection;
  }

  char recipePrefix() {
    return recipePrefix;
  }

  void assign(MakeAssignment assignment, ExpansionScope scope) {
    String name = expander.expand(assignment.name(), scope).strip();
    expander.variables().assign(name, assignment, scope);
    if (name.equals(".RECIPEPREFIX")) {
      String value = expander.variables().lookUp(name, scope).text();
      // Before GNU make 4.3, appending nothing made the prefix a space.
      boolean mayBeSpace =
          value.isEmpty() && assignment.operator() == MakeAssignment.Operator.APPEND;
      if (mayBeSpace || UnknownText.isIn(value) || !rules.currentCondition().isEmpty()) {
        diagnostics.doubtLaterFindings();
      }
      recipePrefix = (mayBeSpace ? " " : value + "\t").charAt(0);
    }
  }

  void beginUncertainBranch(String directive) {
    expander.variables().beginBranch();
    rules.beginBranch(directive);
    diagnostics.enterUncertainBranch();
  }

  /** Returns the targets that the branch defined. */
  Set<MakeTarget> endUncertainBranch() {
    diagnostics.leaveUncertainBranch();
    expander.variables().endBranch();
    return rules.endBranch();
  }

  @Override
  public String uncertainly(Supplier<String> expansion) {
    beginUncertainBranch("$(if …)");
    String result = expansion.get();
    endUncertainBranch();
    return result;
  }

  @Override
  public void evaluate(String text, ExpansionScope scope) {
    boolean isTooLate = scope.time() != ExpansionScope.GLOBAL.time();
    if (isTooLate || !budget.spend(text.length()) || !budget.enter()) {
      markUnread();
      return;
    }
    new MakefileParser(this, MakeLines.ofEval(text, location), scope, /* isSkipped= */ false)
        .parse();
    budget.leave();
  }

  @Override
  public void markUnread() {
    firstUnreadTime = Math.min(firstUnreadTime, expander.variables().time());
    diagnostics.doubtLaterFindings();
  }

  @Override
  public boolean followsUnreadText(ExpansionScope scope) {
    return firstUnreadTime != Integer.MAX_VALUE && scope.time() >= firstUnreadTime;
  }

  void recordIncludedText(String text) {
    texts.add(text);
  }
}
