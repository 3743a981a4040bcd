package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Reads what one folder says of its package manager: its package.json first, then its files. */
final class PackageManagerSigns {
  static final String PNPM_WORKSPACE = "pnpm-workspace.yaml";

  /** A folder with none of these is no project's root, whatever lock file lies in it. */
  private static final List<String> ROOT_FILES =
      List.of(PackageJson.FILE_NAME, PNPM_WORKSPACE, ".pnp.cjs", ".pnp.js");

  private static final int LOCK_HEADER_BYTES = 512;

  /**
   * A lock file, in the order in which a conflict is settled.
   *
   * @param installMarker what the program leaves in {@code node_modules}
   */
  private record LockFile(String name, String program, List<String> installMarker) {}

  private static final List<LockFile> LOCK_FILES =
      List.of(
          new LockFile("pnpm-lock.yaml", "pnpm", List.of(".modules.yaml")),
          new LockFile("bun.lock", "bun", List.of(".bun")),
          new LockFile("bun.lockb", "bun", List.of(".bun")),
          new LockFile("yarn.lock", "yarn", List.of(".yarn-state.yml", ".yarn-integrity")),
          new LockFile("npm-shrinkwrap.json", "npm", List.of(".package-lock.json")),
          new LockFile("package-lock.json", "npm", List.of(".package-lock.json")));

  private final Host host;
  private final Path folder;
  private final Predicate<String> present;

  private PackageManagerSigns(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
    this.present = host.nameLookup(folder);
  }

  /**
   * Returns nothing if the folder has no sign.
   *
   * @param isOwn whether it is the package's own folder, whose owner has been checked
   */
  static Optional<ManagerDetection> read(Host host, Path folder, boolean isOwn) {
    return host.memo()
        .computeIfAbsent(
            "signs " + isOwn + folder, () -> new PackageManagerSigns(host, folder).decide(isOwn));
  }

  private Optional<ManagerDetection> decide(boolean isOwn) {
    for (String name : ROOT_FILES) {
      if (present.test(name)) {
        boolean isForeign = !isOwn && host.isForeignInSharedFolder(folder.resolve(name));
        return isForeign ? Optional.empty() : declaredOrFromFiles();
      }
    }
    return Optional.empty();
  }

  private Optional<ManagerDetection> declaredOrFromFiles() {
    Optional<ManagerDetection> declared =
        present.test(PackageJson.FILE_NAME) ? declared() : Optional.empty();
    return declared.isPresent() ? declared : fromFiles();
  }

  private Optional<ManagerDetection> declared() {
    Node json;
    try {
      json = PackageJson.read(host, folder.resolve(PackageJson.FILE_NAME)).json();
    } catch (RefusalException broken) {
      // It is reported when its tasks are read.
      return Optional.empty();
    }
    String field = json.text("packageManager").strip();
    int at = field.indexOf('@');
    Optional<ManagerDetection> pinned =
        at < 0
            ? named(field, "", List.of())
            : named(field.substring(0, at), field.substring(at + 1), List.of());
    return pinned.isPresent() ? pinned : fromDevEngines(json.get("devEngines"));
  }

  /** A list allows several managers, so the files choose among them. */
  private Optional<ManagerDetection> fromDevEngines(Node devEngines) {
    Node allowed = devEngines.get("packageManager");
    List<Node> entries = allowed instanceof Node.Sequence list ? list.items() : List.of(allowed);
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    Node chosen = entries.get(0);
    Optional<ManagerDetection> inUse = entries.size() > 1 ? fromFiles() : Optional.empty();
    for (Node entry : entries) {
      if (inUse.isPresent() && entry.text("name").equals(inUse.get().kind().program())) {
        chosen = entry;
      }
    }
    return named(chosen.text("name"), chosen.text("version"), List.of());
  }

  private Optional<ManagerDetection> fromFiles() {
    if (present.test(PNPM_WORKSPACE)) {
      return named("pnpm", "", List.of());
    }
    List<LockFile> locks = new ArrayList<>();
    for (LockFile lock : LOCK_FILES) {
      boolean isRepeat =
          !locks.isEmpty() && locks.get(locks.size() - 1).program().equals(lock.program());
      if (!isRepeat && present.test(lock.name())) {
        locks.add(lock);
      }
    }
    if (locks.size() > 1) {
      return settleConflict(locks);
    } else if (locks.size() == 1) {
      return named(locks.get(0).program(), "", List.of());
    }
    boolean isYarn =
        present.test(".yarnrc.yml") || present.test(".pnp.cjs") || present.test(".pnp.js");
    return isYarn ? named("yarn", "", List.of()) : Optional.empty();
  }

  /** The manager that installed the dependencies is the one in use. */
  private Optional<ManagerDetection> settleConflict(List<LockFile> locks) {
    List<String> names = new ArrayList<>();
    for (LockFile lock : locks) {
      for (String marker : lock.installMarker()) {
        if (present.test("node_modules/" + marker)) {
          return named(lock.program(), "", List.of());
        }
      }
      names.add(lock.name());
    }
    return named(locks.get(0).program(), "", names);
  }

  private Optional<ManagerDetection> named(
      String program, String reference, List<String> conflict) {
    String version = versionOf(reference);
    for (PackageManagerKind kind : PackageManagerKind.values()) {
      if (kind.program().equals(program)) {
        PackageManagerKind exact = program.equals("yarn") ? yarnKind(version) : kind;
        return Optional.of(new ManagerDetection(exact, version, folder, conflict));
      }
    }
    return Optional.empty();
  }

  /** Drops a range's operator and Corepack's hash. An address has no version. */
  private static String versionOf(String reference) {
    int start = 0;
    while (start < reference.length() && "^~>=v ".indexOf(reference.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < reference.length() && " +|".indexOf(reference.charAt(end)) < 0) {
      end++;
    }
    return start < end && Character.isDigit(reference.charAt(start))
        ? reference.substring(start, end)
        : "";
  }

  private PackageManagerKind yarnKind(String version) {
    int major = ManagerDetection.majorOf(version);
    if (major >= 0) {
      return major < 2 ? PackageManagerKind.YARN_1 : PackageManagerKind.YARN_BERRY;
    }
    String header =
        present.test("yarn.lock")
            ? host.readStart(folder.resolve("yarn.lock"), LOCK_HEADER_BYTES)
            : "";
    boolean isBerry =
        header.contains("__metadata:")
            || (!header.contains("yarn lockfile v1")
                && (present.test(".yarnrc.yml") || present.test(".pnp.cjs")));
    return isBerry ? PackageManagerKind.YARN_BERRY : PackageManagerKind.YARN_1;
  }
}
