package jog.core.plan;

/** The flags of jog's that it passes on to a tool which runs a task. */
public record ToolFlags(boolean assumesYes, boolean quiet) {
  public static final ToolFlags NONE = new ToolFlags(false, false);
}
