package jog.core.source.maven;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.problem.Location;

/**
 * What a pom and its local parents say about one plugin.
 *
 * @param elements each mention of it, nearest first
 * @param isDeclared false if it is only under {@code pluginManagement}
 * @param flags the flag that turns on its profile, if it needs one
 */
record PomPlugin(List<XmlElement> elements, boolean isDeclared, List<String> flags) {
  /** Finds a plugin in the plain build, or else in the one profile that has it. */
  static Optional<PomPlugin> find(List<Pom> lineage, String artifactId) {
    Map<String, List<Mention>> byProfile = new LinkedHashMap<>();
    for (int i = 0; i < lineage.size(); i++) {
      XmlElement project = lineage.get(i).project();
      boolean isParent = i > 0;
      addMentions(project, artifactId, isParent, byProfile, "");
      for (XmlElement profile : project.at("profiles").children()) {
        addMentions(profile, artifactId, isParent, byProfile, idIfOptional(profile));
      }
    }
    List<Mention> plain = Objects.requireNonNullElse(byProfile.remove(""), List.of());
    if (plain.stream().noneMatch(Mention::isDeclared) && byProfile.size() == 1) {
      Map.Entry<String, List<Mention>> profile = byProfile.entrySet().iterator().next();
      // A profile that only runs a managed plugin in some phase is not needed for its goals.
      if (plain.stream().noneMatch(Mention::isConfigured)) {
        List<Mention> all = new ArrayList<>(profile.getValue());
        all.addAll(plain);
        return Optional.of(of(all, List.of("-P" + profile.getKey())));
      }
    }
    return plain.isEmpty() ? Optional.empty() : Optional.of(of(plain, List.of()));
  }

  private record Mention(XmlElement element, boolean isDeclared) {
    boolean isConfigured() {
      return element.child("configuration").isPresent();
    }
  }

  private static PomPlugin of(List<Mention> mentions, List<String> flags) {
    return new PomPlugin(
        mentions.stream().map(Mention::element).toList(),
        mentions.stream().anyMatch(Mention::isDeclared),
        flags);
  }

  /** Empty for a profile that Maven turns on by itself where it can work. */
  private static String idIfOptional(XmlElement profile) {
    XmlElement activation = profile.at("activation");
    boolean isAutomatic =
        activation.textAt("activeByDefault").equals("true")
            || activation.textAt("property", "name").startsWith("!")
            || (activation.child("property").isEmpty()
                && Stream.of("jdk", "os", "file")
                    .anyMatch(key -> activation.child(key).isPresent()));
    return isAutomatic ? "" : profile.child("id").map(XmlElement::text).orElse("default");
  }

  private static void addMentions(
      XmlElement owner,
      String artifactId,
      boolean isParent,
      Map<String, List<Mention>> byProfile,
      String profile) {
    for (boolean isDeclared : List.of(true, false)) {
      XmlElement section = isDeclared ? owner.at("build") : owner.at("build", "pluginManagement");
      for (XmlElement plugin : section.at("plugins").children()) {
        if (plugin.textAt("artifactId").equals(artifactId)
            && !(isParent && plugin.textAt("inherited").equals("false"))) {
          byProfile
              .computeIfAbsent(profile, id -> new ArrayList<>())
              .add(new Mention(plugin, isDeclared));
        }
      }
    }
  }

  Location location() {
    return elements.get(0).location();
  }

  boolean isConfigured() {
    return elements.stream().anyMatch(plugin -> plugin.child("configuration").isPresent());
  }

  List<XmlElement> executions() {
    return elements.stream()
        .flatMap(plugin -> plugin.at("executions").children().stream())
        .toList();
  }

  /** A setting for goals on the command line, which see only the execution {@code default-cli}. */
  String setting(String name) {
    return Stream.concat(
            executions().stream().filter(execution -> execution.textAt("id").equals("default-cli")),
            elements.stream())
        .map(owner -> owner.textAt("configuration", name))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
