package jog.core.exec.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.exec.watch.WatchGlobs.Barrier;
import jog.core.git.IgnoreRules;
import jog.core.task.RelativePath;
import org.jspecify.annotations.Nullable;

/** Decides which entries of one folder are watched, by the globs and by git's rules. */
record WatchScope(WatchGlobs globs, IgnoreRules rules) {
  /** Whether a change to this file counts. */
  boolean selects(Path name) {
    return atFile(name).selects();
  }

  /** The globs, as written, that make a change to this file count. */
  List<RelativePath> selectors(Path name) {
    return atFile(name).selectors();
  }

  /** The globs, as written, that would do so if nothing were ignored. */
  List<RelativePath> selectorsIfNotIgnored(Path name) {
    return globs.at(name.toString(), Barrier.NONE).selectors();
  }

  private WatchGlobs atFile(Path name) {
    String text = name.toString();
    // An edit to it changes what is watched, and is not itself a change.
    boolean isRules = text.equals(IgnoreRules.FILE_NAME);
    return globs.at(text, isRules ? Barrier.ALWAYS_IGNORED : barrier(text, false));
  }

  /**
   * The scope in a subfolder; empty if nothing in it can count.
   *
   * @param linkTarget the real folder, if the entry is a link
   * @param onlyIfNamed whether wildcards have to stop here
   */
  Optional<WatchScope> inFolder(Path name, @Nullable Path linkTarget, boolean onlyIfNamed) {
    String text = name.toString();
    WatchGlobs inner = globs.at(text, onlyIfNamed ? Barrier.REDUNDANT_LINK : barrier(text, true));
    if (!inner.leadsAnywhere()) {
      return Optional.empty();
    }
    IgnoreRules innerRules =
        linkTarget == null ? rules.inSubfolder(name) : rules.inLinkedFolder(name, linkTarget);
    return Optional.of(
        new WatchScope(
            innerRules.ignoresByDefault() ? inner.inIgnoredContents() : inner, innerRules));
  }

  private Barrier barrier(String name, boolean isFolder) {
    if (IgnoreRules.isAlwaysIgnored(name)) {
      return Barrier.ALWAYS_IGNORED;
    }
    return rules.ignores(name, isFolder) ? Barrier.IGNORED_BY_GIT : Barrier.NONE;
  }
}
