package jog.core.task;

import java.util.List;

/**
 * What a task or submenu says of itself.
 *
 * @param message a submenu's question, or what a task prints before it runs
 */
public record Metadata(
    String description, String message, List<String> aliases, Visibility visibility) {
  public static final Metadata EMPTY = ofDescription("");

  /** Where an entry shows. */
  public enum Visibility {
    LISTED,
    /** Left out of menu and list, and run by its name. */
    HIDDEN,
    /** Written in no file, as npm's {@code env}: hidden, and below every other task. */
    IMPLIED
  }

  public static Metadata ofDescription(String description) {
    return new Metadata(description, "", List.of(), Visibility.LISTED);
  }

  public Metadata withVisibility(Visibility other) {
    return new Metadata(description, message, aliases, other);
  }

  public boolean isListed() {
    return visibility == Visibility.LISTED;
  }
}
