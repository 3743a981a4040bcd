package jog.core.source.npm;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.host.Host;
import jog.core.source.workspace.WorkspaceRules;

/**
 * The settings that decide how a package manager treats the members of a workspace.
 *
 * @param root the workspace's root, or the folder of a package that is in none
 */
public record WorkspaceSettings(Host host, Path root, PackageManagerKind manager)
    implements WorkspaceRules.Settings {
  private static final int LAST_PNPM_THAT_LINKS_BY_DEFAULT = 8;

  /** The items of a list are joined with commas. */
  @Override
  public Optional<String> get(String key) {
    return host.memo()
        .computeIfAbsent(
            "workspace setting " + manager + " " + key + " " + root,
            () ->
                switch (manager) {
                  case PNPM -> ofPnpm(key);
                  case YARN_BERRY -> ofYarn(key);
                  case NPM, YARN_1, BUN -> Npmrc.read(host, root).get(key);
                });
  }

  private Optional<String> ofPnpm(String key) {
    int version = pnpmMajor();
    List<String> items = new PnpmSettings(host, root, version).list(key);
    Optional<String> value =
        items.isEmpty() ? Optional.empty() : Optional.of(String.join(",", items));
    boolean isOnByDefault =
        key.equals("link-workspace-packages") && version <= LAST_PNPM_THAT_LINKS_BY_DEFAULT;
    return value.isEmpty() && isOnByDefault ? Optional.of("true") : value;
  }

  /** The major version of pnpm whose rules apply. */
  public int pnpmMajor() {
    return ManagerDetection.majorOf(
        PnpmRules.versionOf(host, PackageManagerDetector.find(host, root)));
  }

  private Optional<String> ofYarn(String key) {
    String variable = "YARN_" + key.replace('-', '_').toUpperCase(Locale.ROOT);
    List<String> values = new YarnBerrySettings(host, root).get(toCamelCase(key), variable);
    return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
  }

  private static String toCamelCase(String key) {
    return Pattern.compile("-(.)")
        .matcher(key)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }
}
