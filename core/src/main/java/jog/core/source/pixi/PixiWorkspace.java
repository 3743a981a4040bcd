package jog.core.source.pixi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.data.Node;

/** Which tasks each of a manifest's environments has on this machine. */
final class PixiWorkspace {
  private static final String DEFAULT = "default";

  /** The tasks of a feature, with those of its targets. */
  private static final class Feature {
    final Map<String, Node.Field> tasks = new LinkedHashMap<>();
    final Set<String> environments = new LinkedHashSet<>();
    boolean worksHere;
  }

  private final PixiPlatform platform;
  private final List<Feature> features = new ArrayList<>();

  /** An earlier feature overrides a later one. */
  private final Map<String, List<Feature>> featuresByEnvironment = new LinkedHashMap<>();

  private final Map<String, List<Feature>> featuresByTask = new LinkedHashMap<>();

  PixiWorkspace(Node manifest, PixiPlatform platform) {
    this.platform = platform;
    Feature base = addFeature(manifest);
    Map<String, Feature> named = new HashMap<>();
    manifest
        .get("feature")
        .fields()
        .forEach(each -> named.put(each.key(), addFeature(each.value())));
    Node environments = manifest.get("environments");
    addEnvironment(DEFAULT, environments.get(DEFAULT), base, named);
    for (Node.Field field : environments.fields()) {
      if (!field.key().equals(DEFAULT)) {
        addEnvironment(field.key(), field.value(), base, named);
      }
    }
    // What people run most is in the default environment.
    Set<Feature> inOrder = new LinkedHashSet<>(List.of(base));
    inOrder.addAll(featuresByEnvironment.getOrDefault(DEFAULT, List.of()));
    inOrder.addAll(features);
    for (Feature feature : inOrder) {
      if (!feature.environments.isEmpty()) {
        for (String task : feature.tasks.keySet()) {
          featuresByTask.computeIfAbsent(task, unused -> new ArrayList<>()).add(feature);
        }
      }
    }
  }

  private Feature addFeature(Node table) {
    Feature feature = new Feature();
    feature.worksHere = platform.mayBeAmong(table.get("platforms").texts());
    table.get("tasks").fields().forEach(task -> feature.tasks.put(task.key(), task));
    for (String selector : platform.selectors()) {
      table
          .at("target", selector, "tasks")
          .fields()
          .forEach(task -> feature.tasks.put(task.key(), task));
    }
    features.add(feature);
    return feature;
  }

  private void addEnvironment(String name, Node value, Feature base, Map<String, Feature> named) {
    // An environment's own tables are a feature that only it has.
    List<Feature> own = new ArrayList<>(List.of(addFeature(value)));
    (value instanceof Node.Mapping ? value.get("features") : value)
        .texts().stream().map(named::get).filter(Objects::nonNull).forEach(own::add);
    if (!value.text("no-default-feature").equals("true")) {
      own.add(base);
    }
    if (own.stream().allMatch(feature -> feature.worksHere)) {
      own.forEach(feature -> feature.environments.add(name));
      featuresByEnvironment.put(name, own);
    }
  }

  /** The names of the tasks that some environment has. */
  Set<String> taskNames() {
    return featuresByTask.keySet();
  }

  List<Node.Field> definitions(String task) {
    return featuresByTask.getOrDefault(task, List.of()).stream()
        .map(feature -> Objects.requireNonNull(feature.tasks.get(task)))
        .toList();
  }

  Optional<Node.Field> definitionIn(String environment, String task) {
    return featuresByEnvironment.getOrDefault(environment, List.of()).stream()
        .flatMap(feature -> Stream.ofNullable(feature.tasks.get(task)))
        .findFirst();
  }

  /** The definition that runs if no environment is named, or one that pixi will offer. */
  Node.Field usualDefinition(String task) {
    List<Node.Field> all = definitions(task);
    if (all.size() == 1) {
      return all.get(0);
    }
    Node.Field first = definitionIn(environmentsWith(task, 1).get(0), task).orElseThrow();
    Node.Field usual = definitionIn(DEFAULT, task).orElse(first);
    return definitionIn(usual.value().text("default-environment"), task).orElse(usual);
  }

  /** The first environments that have a task. */
  List<String> environmentsWith(String task, int limit) {
    return featuresByTask.getOrDefault(task, List.of()).stream()
        .flatMap(feature -> feature.environments.stream())
        .distinct()
        .limit(limit)
        .toList();
  }
}
