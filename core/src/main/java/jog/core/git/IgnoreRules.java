package jog.core.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.FileStamp;

/** The rules by which git ignores the entries of one folder. */
public final class IgnoreRules {
  public static final String FILE_NAME = ".gitignore";
  private static final String GIT_FOLDER_NAME = ".git";

  /** Vim creates a file named 4913 to test whether it can write to a folder. */
  private static final Set<String> ALWAYS_IGNORED =
      Set.of(".git", "node_modules", "4913", ".DS_Store");

  /** A name that only a rule for all names matches. */
  private static final String ARBITRARY_NAME = "\1\1\1\1\1\1\1\1";

  /**
   * A file whose rules apply here.
   *
   * @param prefix the path from its folder to this one, with a slash after each name
   */
  private record Layer(IgnoreFile file, String prefix) {}

  /** The two entries of a folder that change the rules in it. */
  private record Markers(FileStamp ignoreFile, FileStamp git) {}

  private final GitFiles files;
  private final Path folder;
  private final boolean ignoresCase;

  /** Highest precedence first. */
  private final List<Layer> layers = new ArrayList<>();

  private final Markers markers;

  private IgnoreRules(GitFiles files, Path folder, List<Layer> outer, boolean outerIgnoresCase) {
    this.files = files;
    this.folder = folder;
    markers = markersIn(folder);
    // No rule reaches into a repository from outside. Where there is none, the user's still apply.
    if (markers.git.exists() || folder.getParent() == null) {
      GitRepository repository = GitRepository.at(folder, files);
      GitConfig config = new GitConfig(repository, files);
      ignoresCase = config.ignoresCase();
      config.excludesFile().ifPresent(file -> push(files.readBytes(file)));
      push(files.readBytes(repository.commonFolder().resolve("info/exclude")));
    } else {
      ignoresCase = outerIgnoresCase;
      layers.addAll(outer);
    }
    // Git does not follow a link here.
    if (markers.ignoreFile.isFile() && !markers.ignoreFile.isLink()) {
      push(GitFiles.readOnce(folder.resolve(FILE_NAME)));
    }
  }

  /** The rules in a folder, which is given by its real path. */
  public static IgnoreRules in(Path folder, GitFiles files) {
    Path parent = folder.getParent();
    return parent == null
        ? new IgnoreRules(files, folder, List.of(), false)
        : in(parent, files).inSubfolder(folder.getFileName());
  }

  /** Whether this is the name of a tool's or an editor's own file, whatever git says. */
  public static boolean isAlwaysIgnored(String name) {
    return ALWAYS_IGNORED.contains(name) || isEditorsFile(name);
  }

  private static boolean isEditorsFile(String name) {
    boolean isVimSwap =
        name.length() > 4 && name.startsWith(".") && name.startsWith(".sw", name.length() - 4);
    boolean isEmacs =
        name.startsWith(".#") || (name.length() > 1 && name.startsWith("#") && name.endsWith("#"));
    return isVimSwap
        || isEmacs
        || name.endsWith("~")
        || name.endsWith("___jb_tmp___")
        || name.endsWith("___jb_old___");
  }

  private static Markers markersIn(Path folder) {
    return new Markers(
        FileStamp.ofRare(folder.resolve(FILE_NAME)),
        FileStamp.ofRare(folder.resolve(GIT_FOLDER_NAME)));
  }

  private void push(String bytes) {
    IgnoreFile file = new IgnoreFile(bytes, ignoresCase);
    if (!file.isEmpty()) {
      layers.add(0, new Layer(file, ""));
    }
  }

  public IgnoreRules inSubfolder(Path name) {
    return new IgnoreRules(files, folder.resolve(name), layersBelow(name), ignoresCase);
  }

  /** Behind a link, the rules at its target come first, and then those at the link. */
  public IgnoreRules inLinkedFolder(Path name, Path target) {
    IgnoreRules rules = in(target, files);
    rules.layers.addAll(layersBelow(name));
    return rules;
  }

  /** An ignored folder inherits no rules. It is entered only on purpose, as for a project in it. */
  private List<Layer> layersBelow(Path subfolder) {
    String name = FilePaths.name(subfolder);
    if (ignores(name, true)) {
      return List.of();
    }
    String step = GitPattern.toBytes(name) + "/";
    List<Layer> below = new ArrayList<>();
    layers.forEach(layer -> below.add(new Layer(layer.file, layer.prefix + step)));
    return below;
  }

  /** The last matching rule in the nearest file decides. */
  public boolean ignores(String name, boolean isFolder) {
    String bytes = GitPattern.toBytes(name);
    for (Layer layer : layers) {
      Optional<Boolean> verdict = layer.file.ignores(layer.prefix, bytes, isFolder);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return false;
  }

  /** Whether entries are ignored unless a rule makes an exception, as after {@code dist/*}. */
  public boolean ignoresByDefault() {
    return ignores(ARBITRARY_NAME, false) && ignores(ARBITRARY_NAME, true);
  }

  /** Whether the folder's own ignore file has changed, or its {@code .git} was added or removed. */
  public boolean isOutdated() {
    return !markersIn(folder).equals(markers);
  }
}
