package jog.core.git;

import java.nio.file.Path;
import jog.core.host.Host;

/**
 * Where git keeps the files of a work tree.
 *
 * @param gitFolder has what is the work tree's own, such as {@code HEAD}
 * @param commonFolder has what all work trees share, such as {@code config} and {@code info}
 */
record GitRepository(Path workTree, Path gitFolder, Path commonFolder) {
  /** In a linked work tree or a submodule, {@code .git} is a file that names the real folder. */
  static GitRepository at(Path workTree, GitFiles files) {
    Host host = files.host();
    Path dotGit = workTree.resolve(".git");
    String text = files.readText(dotGit);
    String named = text.substring(text.startsWith("gitdir:") ? "gitdir:".length() : 0).strip();
    Path gitFolder = host.realPath(files.resolve(workTree, named).orElse(dotGit));
    String common = files.readText(gitFolder.resolve("commondir")).strip();
    return new GitRepository(
        workTree, gitFolder, host.realPath(files.resolve(gitFolder, common).orElse(gitFolder)));
  }
}
