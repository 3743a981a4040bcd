package jog.tui.widget;

/** A key, or several, and what it does: an entry of a footer or of a help page. */
public record KeyHint(String keys, String action) {}
