package jog.core.task;

import java.util.List;

/**
 * How a task or submenu is presented.
 *
 * @param message a submenu's question, or what a task prints before it runs
 * @param section the heading that it is listed under; empty for none
 */
public record Metadata(
    String description,
    String message,
    List<String> aliases,
    Visibility visibility,
    String section) {
  public Metadata(String description, String message, List<String> aliases, Visibility visibility) {
    this(description, message, aliases, visibility, "");
  }

  public static final Metadata EMPTY = ofDescription("");

  /** Whether menus and lists show an entry. */
  public enum Visibility {
    LISTED,
    /** Left out of menus and lists, but still runs by name. */
    HIDDEN,
    /** Built into a tool, like npm's {@code env}. Hidden, and any other task takes precedence. */
    IMPLIED,
    /** Runs when the submenu of its name is named alone. It comes before that submenu's tasks. */
    SUBMENU_DEFAULT
  }

  public static Metadata ofDescription(String description) {
    return new Metadata(description, "", List.of(), Visibility.LISTED);
  }

  public Metadata withVisibility(Visibility newVisibility) {
    return new Metadata(description, message, aliases, newVisibility, section);
  }

  public Metadata withSection(String newSection) {
    return new Metadata(description, message, aliases, visibility, newSection);
  }

  public boolean isListed() {
    return visibility == Visibility.LISTED;
  }
}
