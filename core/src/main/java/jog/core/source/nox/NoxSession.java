package jog.core.source.nox;

import java.util.List;

/**
 * A function that is a session.
 *
 * @param description the first line of its docstring, else the programs that it runs
 * @param pythons the versions of Python that it lists
 * @param body the function's lines
 */
record NoxSession(
    String name,
    int line,
    String description,
    List<String> pythons,
    List<String> requires,
    List<String> body) {}
