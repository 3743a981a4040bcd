package jog.core.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.describe.Listing;
import jog.core.plan.Target;
import jog.core.problem.Refusal;
import jog.core.source.Member;
import jog.core.source.Members;
import jog.core.source.Project;
import jog.core.task.About;
import jog.core.task.Entry;
import jog.core.task.Task;
import jog.core.text.Line;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/**
 * Something that a menu shows: an entry, or a workspace's member, whose tasks are read when it is
 * opened.
 */
public final class Place {
  private final Project project;
  private final Optional<Member> member;

  /** Null for a member itself. */
  private final @Nullable Entry entry;

  private final List<Member> members;

  private Place(
      Project project, Optional<Member> member, @Nullable Entry entry, List<Member> members) {
    this.project = project;
    this.member = member;
    this.entry = entry;
    this.members = members;
  }

  public static Place top(Project project) {
    List<Member> members;
    try {
      members = Members.below(project).all();
    } catch (Refusal broken) {
      // The project's own tasks are still worth offering, and -r tells what is wrong.
      members = List.of();
    }
    return new Place(project, Optional.empty(), project.tree().root(), members);
  }

  public Project project() {
    return member.map(Member::project).orElse(project);
  }

  /** Whether it is a member, whose files have perhaps not been read. */
  public boolean isMember() {
    return entry == null;
  }

  public About about() {
    return entry == null ? About.NOTHING : entry.about();
  }

  public String label() {
    return entry == null ? name() : entry.name().isEmpty() ? project.title() : entry.label();
  }

  public String name() {
    return entry == null
        ? member.orElseThrow().name()
        : member.map(each -> each.name() + "#").orElse("") + entry.name();
  }

  public Optional<Task> task() {
    return entry == null ? Optional.empty() : entry.listedTask();
  }

  public Target target() {
    return new Target(task().orElseThrow(), List.of(), member);
  }

  public boolean isSubmenu() {
    return entry == null || entry.isSubmenu() || !members.isEmpty();
  }

  /** What the submenu asks. A task's message is printed when it runs instead. */
  public String question() {
    return entry().task().isPresent() ? "" : entry().about().message().strip();
  }

  /** What stands beside its name. */
  public Line summary(boolean documented) {
    return entry == null
        ? Line.of(project.host().shown(member.orElseThrow().folder()), Style.DIM)
        : Listing.about(entry, documented);
  }

  public List<Place> children() {
    return places(entry().listed());
  }

  /** All that a filter searches. */
  public List<Place> descendants() {
    return places(entry().descendants());
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal entries.
  public boolean isAt(Place other) {
    return entry == other.entry && name().equals(other.name());
  }

  /** Whether the entry of this name is this one or lies below it. */
  public boolean leadsTo(String name) {
    return name.equals(name()) || name.startsWith(name() + (entry == null ? "#" : ":"));
  }

  /** The places from this one down to the entry of that name, as far as they are listed. */
  public List<Place> pathTo(String name) {
    List<Place> path = new ArrayList<>(List.of(this));
    children().stream()
        .filter(child -> child.leadsTo(name))
        .findFirst()
        .ifPresent(child -> path.addAll(child.pathTo(name)));
    return path;
  }

  private Entry entry() {
    return entry == null ? project().tree().root() : entry;
  }

  private List<Place> places(List<Entry> entries) {
    List<Place> places = new ArrayList<>(entries.size());
    for (Entry each : entries) {
      places.add(new Place(project, member, each, List.of()));
    }
    for (Member each : members) {
      places.add(new Place(project, Optional.of(each), null, List.of()));
    }
    return places;
  }
}
