package jog.core.source.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jog.core.source.make.TargetDescriptions.Description;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.Task;

/** Turns targets into tasks, and decides which of them a user would want to see. */
final class TargetListing {
  private static final String OTHER_SECTION = "Other targets";

  /** Where a target appears. All of them run by name. */
  private enum Placement {
    TASK,
    /** After the tasks, in a section of its own. */
    FILE,
    HIDDEN,
    /** Only {@code .PHONY} names it. It does nothing, so another file's task may take the name. */
    EMPTY
  }

  private final Makefile makefile;
  private final Set<String> prerequisites = new HashSet<>();

  private TargetListing(Makefile makefile) {
    this.makefile = makefile;
  }

  static List<Task> tasks(Makefile makefile, MakeCommand command) {
    return new TargetListing(makefile).tasks(command);
  }

  private List<Task> tasks(MakeCommand command) {
    List<MakeTarget> targets = new ArrayList<>();
    List<Delegation> delegations = new ArrayList<>();
    for (MakeTarget target : makefile.rules().targets()) {
      String name = target.name();
      if (MakeCommand.isGoal(name)
          && (target.isPhony() || !makefile.implicitRules().isSuffixRule(name))) {
        Delegation delegation = target.delegation();
        targets.add(target);
        delegations.add(delegation);
        prerequisites.addAll(delegation.prerequisites());
      }
    }
    List<Task> tasks = new ArrayList<>();
    List<Task> files = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      MakeTarget target = targets.get(i);
      Description description = makefile.descriptions().of(target.name(), makefile.rules());
      Placement placement = placement(target, delegations.get(i), description);
      Metadata metadata = metadata(description, placement);
      (placement == Placement.FILE ? files : tasks)
          .add(command.task(target.name(), target.location(), metadata, delegations.get(i)));
    }
    tasks.addAll(files);
    return tasks;
  }

  private static Metadata metadata(Description description, Placement placement) {
    Metadata metadata = Metadata.ofDescription(description.text());
    return switch (placement) {
      case TASK -> metadata.withSection(description.section());
      case FILE -> metadata.withSection(OTHER_SECTION);
      case HIDDEN -> metadata.withVisibility(Metadata.Visibility.HIDDEN);
      case EMPTY -> metadata.withVisibility(Metadata.Visibility.IMPLIED);
    };
  }

  private Placement placement(MakeTarget target, Delegation delegation, Description description) {
    String name = target.name();
    if (!target.hasRule()) {
      // Its rule may be in a part that was not understood.
      return makefile.isFullyUnderstood() || !target.isCertain()
          ? Placement.EMPTY
          : Placement.HIDDEN;
    } else if (!target.isCertain() || name.startsWith("/")) {
      return Placement.HIDDEN;
    } else if (isComputedFile(target, delegation) && !description.isOnRuleLine()) {
      return Placement.HIDDEN;
    } else if (description.isForHelp()) {
      return Placement.TASK;
    } else if (name.startsWith(".") || isHelper(name, delegation)) {
      return Placement.HIDDEN;
    } else if (target.isPhony() || !looksLikeFile(name)) {
      return Placement.TASK;
    }
    boolean onlyAddsPrerequisites =
        delegation.body().isEmpty() && !delegation.prerequisites().isEmpty();
    boolean isIntermediate = name.endsWith(".o") || name.endsWith(".lo") || name.endsWith(".obj");
    return onlyAddsPrerequisites || isIntermediate ? Placement.HIDDEN : Placement.FILE;
  }

  /** Whether the target does nothing, and only keeps others out of date, as FORCE does. */
  private boolean isHelper(String name, Delegation delegation) {
    return delegation.body().isEmpty()
        && delegation.prerequisites().isEmpty()
        && (prerequisites.contains(name) || name.toUpperCase(Locale.ROOT).contains("FORCE"));
  }

  /** A name such as {@code docs.html} with no prerequisites is more often a task than a file. */
  private static boolean isComputedFile(MakeTarget target, Delegation delegation) {
    return looksLikeFile(target.name())
        && !target.isPhony()
        && !target.isSpelledOut()
        && (target.name().contains("/")
            || !delegation.prerequisites().isEmpty()
            || delegation.body().isEmpty());
  }

  private static boolean looksLikeFile(String name) {
    return name.indexOf('/') >= 0 || name.indexOf('.') >= 0 || MakeReader.FILE_NAMES.contains(name);
  }
}
