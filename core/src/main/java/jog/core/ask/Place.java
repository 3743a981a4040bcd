package jog.core.ask;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.describe.Listing;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Task;
import jog.core.text.Line;

/** Something that a menu shows: an entry, with the project that it belongs to. */
public final class Place {
  private final Project project;
  private final Entry entry;

  private Place(Project project, Entry entry) {
    this.project = project;
    this.entry = entry;
  }

  public static Place top(Project project) {
    return new Place(project, project.tree().root());
  }

  public Project project() {
    return project;
  }

  public Entry entry() {
    return entry;
  }

  public String label() {
    return entry.name().isEmpty() ? project.title() : entry.label();
  }

  public String name() {
    return entry.name();
  }

  public Optional<Task> task() {
    return entry.listedTask();
  }

  public boolean isSubmenu() {
    return entry.isSubmenu();
  }

  /** What the submenu asks. A task's message is printed when it runs instead. */
  public String question() {
    return entry.task().isPresent() ? "" : entry.about().message().strip();
  }

  public Line about(boolean documented) {
    return Listing.about(entry, documented);
  }

  public List<Place> children() {
    return places(entry.listed());
  }

  /** All that a filter searches. */
  public List<Place> descendants() {
    return places(entry.descendants());
  }

  @SuppressWarnings("ReferenceEquality") // Two files may define equal entries.
  public boolean isAt(Place other) {
    return entry == other.entry;
  }

  /** Whether the entry of this name is this one or lies below it. */
  public boolean leadsTo(String name) {
    return name.equals(name()) || name.startsWith(name() + ":");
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

  private List<Place> places(List<Entry> entries) {
    List<Place> places = new ArrayList<>(entries.size());
    for (Entry each : entries) {
      places.add(new Place(project, each));
    }
    return places;
  }
}
