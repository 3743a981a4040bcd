package jog.core.workflow;

/** How a request came about. Unless it was typed in full, jog shows how to type it next time. */
public enum RequestOrigin {
  TYPED,
  ANSWERED_AT_PROMPT,
  PICKED_FROM_MENU
}
