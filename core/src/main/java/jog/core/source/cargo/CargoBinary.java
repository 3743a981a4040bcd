package jog.core.source.cargo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.problem.Location;

/**
 * A binary that {@code cargo run} can start.
 *
 * @param label its name, with its package's before it where two packages share the name
 * @param isDefault whether a plain {@code cargo run} picks it
 * @param words the command line, after which arguments go to the program
 */
record CargoBinary(String label, boolean isDefault, List<String> words, Location location) {
  static List<CargoBinary> allOf(CargoSelection selection) {
    Map<String, Integer> countByName = new HashMap<>();
    List<String> defaultRuns = new ArrayList<>();
    for (CargoPackage owner : selection.packages()) {
      owner.binaries().forEach(target -> countByName.merge(target.name(), 1, Integer::sum));
      if (!owner.defaultRun().isEmpty()) {
        defaultRuns.add(owner.defaultRun());
      }
    }
    List<CargoBinary> binaries = new ArrayList<>();
    for (CargoPackage owner : selection.packages()) {
      for (CargoPackage.Target target : owner.binaries()) {
        String name = target.name();
        boolean isUnique = countByName.getOrDefault(name, 0) == 1;
        boolean isDefault =
            isUnique && (countByName.size() == 1 || defaultRuns.equals(List.of(name)));
        binaries.add(
            new CargoBinary(
                isUnique ? name : owner.name() + ":" + name,
                isDefault,
                runWords(selection, owner, target),
                target.location()));
      }
    }
    return binaries;
  }

  private static List<String> runWords(
      CargoSelection selection, CargoPackage owner, CargoPackage.Target target) {
    List<String> words = new ArrayList<>(List.of("cargo", "run"));
    // A workspace also has its members' path dependencies, whose binaries jog does not see.
    if (!selection.isRootPackage()) {
      words.addAll(List.of("-p", owner.name()));
    }
    if (owner.binaries().size() > 1 && !owner.defaultRun().equals(target.name())) {
      words.addAll(List.of("--bin", target.name()));
    }
    if (!target.requiredFeatures().isEmpty()) {
      words.addAll(List.of("--features", String.join(",", target.requiredFeatures())));
    }
    words.add("--");
    return List.copyOf(words);
  }
}
