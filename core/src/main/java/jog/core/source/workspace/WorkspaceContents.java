package jog.core.source.workspace;

import java.util.List;
import jog.core.problem.Problem;

/**
 * What a workspace holds.
 *
 * @param packages sorted by path
 * @param warnings about packages whose scripts jog does not run, although a pattern matches them
 */
public record WorkspaceContents(List<WorkspacePackage> packages, List<Problem> warnings) {}
