package jog.core.source.just;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.core.task.UnlistedTasks;

/**
 * The names that just runs and that are no task's: paths through aliases, recipes that {@code set
 * fallback} reaches, and any name in a module that jog does not fully understand.
 */
final class JustUnlistedTasks implements UnlistedTasks {
  private final Host host;
  private final JustModule root;
  private final JustTaskFactory factory;

  JustUnlistedTasks(Host host, JustModule root, JustTaskFactory factory) {
    this.host = host;
    this.root = root;
    this.factory = factory;
  }

  @Override
  public Optional<Candidate> find(String name) {
    String withoutEnding = name.endsWith("::") ? name.substring(0, name.length() - 2) : name;
    List<String> path = List.of(withoutEnding.replace("::", ":").split(":", -1));
    if (!path.stream().allMatch(JustScanner::isName)) {
      return Optional.empty();
    }
    // just does not fall back from a file that it is told to read.
    boolean fallsBack = hasFallback() && JustfileSearch.isFoundByJust(host, root.file());
    return find(name, path, fallsBack);
  }

  private boolean hasFallback() {
    return root.settingsTurnedOn.contains("fallback");
  }

  private Optional<Candidate> find(String name, List<String> path, boolean fallsBack) {
    JustModule.Entry entry = new JustModule.Entry(root, Optional.empty());
    for (String step : path) {
      JustModule module = entry.module();
      if (entry.recipe().isPresent()) {
        return Optional.empty();
      }
      entry = module.find(step).orElse(null);
      if (entry == null && !module.isUnderstood) {
        Task task = factory.ofPath(name, path, "jog does not understand all of this file");
        return Optional.of(new Candidate(task, /* matchesRule= */ false));
      } else if (entry == null) {
        boolean isDeclared =
            module.absentModules.contains(step) || module.aliases.containsKey(step);
        return fallsBack && !isDeclared ? findAbove(name, path) : Optional.empty();
      }
    }
    return entry.isDisabled()
        ? Optional.empty()
        : Optional.of(new Candidate(toTask(name, entry), /* matchesRule= */ true));
  }

  private Task toTask(String name, JustModule.Entry entry) {
    Metadata hidden = Metadata.EMPTY.withVisibility(Metadata.Visibility.HIDDEN);
    return entry.recipe().isPresent()
        ? factory.ofRecipe(name, entry.module(), entry.recipe().get(), hidden)
        : factory.ofPath(name, entry.path(), "this is a module");
  }

  private Optional<Candidate> findAbove(String name, List<String> path) {
    Path above = FilePaths.parent(root.file()).getParent();
    List<Path> files = above == null ? List.of() : JustfileSearch.nearest(host, above);
    if (files.isEmpty() || host.isForeignInSharedFolder(files.get(0))) {
      return Optional.empty();
    }
    JustModuleLoader.Result loaded =
        host.memo()
            .computeIfAbsent(
                "justfile " + files.get(0), () -> JustModuleLoader.load(host, files.get(0)));
    if (files.size() > 1 || loaded.isBroken()) {
      Task task = factory.ofPath(name, path, "it falls back to a justfile that jog cannot use");
      return Optional.of(new Candidate(task, /* matchesRule= */ false));
    }
    JustUnlistedTasks parent =
        new JustUnlistedTasks(host, loaded.root(), new JustTaskFactory(host, loaded.root()));
    return parent.find(name, path, parent.hasFallback());
  }
}
