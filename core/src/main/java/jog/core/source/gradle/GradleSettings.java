package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.source.jvm.BuildTool;

/**
 * What a build's settings script says about its layout.
 *
 * @param root the folder of the nearest settings script, or else the project's own
 * @param subprojects their folders
 * @param pluginBuilds the folders that may hold convention plugins
 */
record GradleSettings(Path root, List<Path> subprojects, List<Path> pluginBuilds) {
  /** Keeps the menu quick in a huge build. Its first projects show what kind it is. */
  private static final int MAX_SUBPROJECTS = 200;

  private static final int MAX_INCLUDED_BUILDS = 20;

  static GradleSettings forProject(Host host, Path folder) {
    for (Path candidate : BuildTool.foldersUpToTop(host, folder)) {
      Optional<GradleScript> script =
          GradleScript.find(host, candidate, "settings")
              .flatMap(file -> GradleScript.readIfUsable(host, file));
      if (script.isPresent()) {
        return read(host, candidate, script.get());
      } else if (candidate.endsWith("buildSrc")) {
        // It is a build of its own, even with no settings.
        break;
      }
    }
    return new GradleSettings(folder, List.of(), List.of(folder.resolve("buildSrc")));
  }

  private static GradleSettings read(Host host, Path root, GradleScript script) {
    Map<String, String> foldersByPath = new LinkedHashMap<>();
    List<Path> pluginBuilds = new ArrayList<>(List.of(root.resolve("buildSrc")));
    boolean hasComputedNames = false;
    for (int i = 0; i < script.size(); i++) {
      int argument = script.firstArgument(i);
      if (script.get(i).is("include")) {
        hasComputedNames |= !script.get(argument).isString();
        // A project in an `if`, such as one that needs an SDK, may be no part of the build.
        boolean isCertain = script.scope(i) == GradleScript.Scope.OWN;
        for (int name = argument; isCertain && script.get(name).isString(); name += 2) {
          String path = withoutRootColon(script.get(name).text());
          foldersByPath.put(path, path.replace(':', '/'));
          if (!script.get(name + 1).is(",")) {
            break;
          }
        }
      } else if (script.get(i).is("includeBuild")
          && script.get(argument).isString()
          && pluginBuilds.size() < MAX_INCLUDED_BUILDS) {
        GradleScript.resolve(root, script.get(argument).text()).ifPresent(pluginBuilds::add);
      } else if (script.matches(i, "project", "(")
          && script.matches(i + 3, ")", ".", "projectDir", "=")) {
        String path = withoutRootColon(script.get(i + 2).text());
        ScriptPath.at(script, i + 7)
            .ifPresent(folder -> foldersByPath.replace(path, folder.relative()));
      }
    }
    Set<Path> folders = new LinkedHashSet<>();
    foldersByPath
        .values()
        .forEach(folder -> GradleScript.resolve(root, folder).ifPresent(folders::add));
    if (hasComputedNames) {
      host.list(root).stream()
          .filter(folder -> Host.isListedFolder(folder) && !pluginBuilds.contains(folder))
          .filter(folder -> GradleScript.find(host, folder, "settings").isEmpty())
          .forEach(folders::add);
    }
    folders.remove(root);
    return new GradleSettings(root, List.copyOf(folders), pluginBuilds);
  }

  private static String withoutRootColon(String projectPath) {
    return projectPath.startsWith(":") ? projectPath.substring(1) : projectPath;
  }

  /** The subprojects in which Gradle also looks for a task that is named in a folder. */
  List<Path> subprojectsBelow(Path folder) {
    return subprojects.stream()
        .filter(each -> folder.equals(root) || (each.startsWith(folder) && !each.equals(folder)))
        .limit(MAX_SUBPROJECTS)
        .toList();
  }
}
