package jog.tui.terminal;

/** A terminal's size in cells. */
public record Size(int columns, int rows) {}
