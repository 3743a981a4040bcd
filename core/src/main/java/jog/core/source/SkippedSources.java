package jog.core.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jog.core.store.Config;
import jog.core.store.Setting;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** The sources that {@code skip-sources} turns off, as a setting or in a project's files. */
public record SkippedSources(Set<SourceKind> kinds) {
  /** Those that the setting or the project's files turn off. */
  public static SkippedSources of(Project project) {
    return ofSetting(project.config()).plus(project.tree().files());
  }

  /** A key that this version does not know is ignored, so that a later version's settings open. */
  static SkippedSources ofSetting(Config config) {
    Set<SourceKind> kinds = new HashSet<>();
    for (String key : keysIn(config.get(Setting.SKIP_SOURCES).orElse(""))) {
      SourceKind.find(key).ifPresent(kinds::add);
    }
    return new SkippedSources(kinds);
  }

  /** Refuses a value for the setting if it names no source. */
  public static void validate(String value) {
    keysIn(value).forEach(SourceKind::fromKey);
  }

  private static List<String> keysIn(String value) {
    List<String> keys = new ArrayList<>();
    for (String key : value.replace(' ', ',').split(",", -1)) {
      if (!key.isEmpty()) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** These, and those that the files turn off. */
  SkippedSources plus(List<TaskFile> files) {
    Set<SourceKind> all = new HashSet<>(kinds);
    for (TaskFile file : files) {
      all.addAll(file.skippedSources());
    }
    return new SkippedSources(all);
  }

  /** Whether a source is read. One that {@code --from} names always is. */
  boolean allows(SourceKind kind, LoadOptions options) {
    return options.source().isPresent() ? options.includes(kind) : !kinds.contains(kind);
  }
}
