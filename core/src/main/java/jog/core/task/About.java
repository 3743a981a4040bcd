package jog.core.task;

import java.util.List;

/**
 * What a task or submenu says of itself.
 *
 * @param message a submenu's question, or what a task prints before it runs
 */
public record About(String description, String message, List<String> aliases, Presence presence) {
  public static final About NOTHING = described("");

  /** Where an entry shows. */
  public enum Presence {
    LISTED,
    /** Left out of menu and list, and run by its name. */
    HIDDEN,
    /** Written in no file, as npm's {@code env}: hidden, and below every other task. */
    IMPLIED
  }

  public static About described(String description) {
    return new About(description, "", List.of(), Presence.LISTED);
  }

  public About with(Presence other) {
    return new About(description, message, aliases, other);
  }

  public boolean isListed() {
    return presence == Presence.LISTED;
  }
}
