package jog.core.source.maven;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.jvm.BuildTool;

/** One pom as written, with nothing inherited. */
record Pom(Path file, XmlElement project) {
  static Pom read(Host host, Path file) {
    return host.memo().computeIfAbsent("pom " + file, () -> parse(host.readText(file), file));
  }

  private static Pom parse(String text, Path file) {
    XmlElement project = XmlReader.parse(text, file);
    if (!project.name().equals("project")) {
      throw new RefusalException(
          project.location(), new MavenProblem.NoProjectElement(project.name()));
    }
    return new Pom(file, project);
  }

  /** Stands for a pom that jog cannot read. */
  static Pom empty(Path file) {
    return new Pom(file, new XmlElement("project", "", List.of(), Location.of(file)));
  }

  /** A related pom. If it is broken, that is reported where it is the project's own. */
  static Optional<Pom> readIfUsable(Host host, Path file) {
    try {
      return BuildTool.isUsableFile(host, file) ? Optional.of(read(host, file)) : Optional.empty();
    } catch (RefusalException broken) {
      return Optional.empty();
    }
  }

  Path folder() {
    return FilePaths.parent(file);
  }

  String packaging() {
    String packaging = project.textAt("packaging");
    return packaging.isEmpty() ? "jar" : packaging;
  }

  /** Whether a build with no profile includes another pom directly. */
  boolean hasModule(Path pomFile) {
    // Maven 4 calls them subprojects.
    return Stream.of("modules", "subprojects")
        .flatMap(list -> project.at(list).children().stream())
        .flatMap(module -> resolve(module.text()).stream())
        .anyMatch(
            path -> path.equals(pomFile) || path.resolve(MavenReader.DEFAULT_NAME).equals(pomFile));
  }

  /** This pom and the parents that are files, nearest first. */
  List<Pom> withLocalParents(Host host) {
    List<Pom> poms = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Optional<Pom> next = Optional.of(this);
    while (next.isPresent()
        && poms.size() < Limits.MAX_INCLUDE_DEPTH
        && seen.add(next.get().file)) {
      poms.add(next.get());
      next = next.get().localParent(host);
    }
    return poms;
  }

  private Optional<Pom> localParent(Host host) {
    String artifactId = project.textAt("parent", "artifactId");
    return project
        .child("parent")
        .map(parent -> parent.child("relativePath").map(XmlElement::text).orElse(".."))
        .filter(path -> !path.isEmpty())
        .flatMap(this::resolve)
        .map(path -> host.isFolder(path) ? path.resolve(MavenReader.DEFAULT_NAME) : path)
        .flatMap(path -> readIfUsable(host, path))
        // Maven 4 takes missing coordinates from the file.
        .filter(pom -> artifactId.isEmpty() || artifactId.equals(pom.project.textAt("artifactId")));
  }

  private Optional<Path> resolve(String path) {
    try {
      return Optional.of(folder().resolve(path.replace('\\', '/')).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
