package jog.app.cli;

/** A job that only another tool's command line can ask for, such as {@code nps init}. */
public non-sealed interface ToolSpecificCommand extends Command {}
