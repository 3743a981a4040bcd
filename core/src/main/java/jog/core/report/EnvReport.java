package jog.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jog.core.data.JsonWriter;
import jog.core.env.EnvRoot;
import jog.core.env.LoadedEnv;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.plan.Step;
import jog.core.source.Project;
import jog.core.task.EnvVar;
import jog.core.text.Line;
import jog.core.text.Style;

/**
 * What {@code --show-env} prints: each variable that jog adds to a command, and where it is from.
 */
public final class EnvReport {
  /**
   * @param overrode the sources that it outranks, the nearest first
   */
  private record Row(String name, String value, String from, List<String> overrode) {}

  private static final String INHERITED = "the environment";

  private final Host host;
  private final Map<String, Row> rows = new TreeMap<>();
  private final EnvRoot root;
  private final Optional<Plan.DotenvLoad> load;

  /** Reports on the step of that label, or else the last. */
  public EnvReport(Project project, Plan plan, String label) {
    this.host = project.host();
    List<Step.Run> runs = plan.step().runs();
    Optional<Step.Run> run =
        runs.stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .or(() -> runs.stream().reduce((first, last) -> last));
    Path folder = run.map(Step.Run::folder).orElse(host.directory());
    this.root = EnvRoot.find(host, folder, project.root());
    this.load =
        plan.dotenvLoads().stream()
            .filter(each -> each.folder().equals(folder) || each.mode().isEmpty())
            .reduce((first, last) -> last);
    Set<String> fromFiles = new HashSet<>();
    for (LoadedEnv.Value each : load.map(found -> found.loaded().values()).orElse(List.of())) {
      List<String> lower = new ArrayList<>();
      each.overriddenLocations().forEach(at -> lower.add(0, ProblemText.location(at, host)));
      String place = ProblemText.location(each.location(), host);
      fromFiles.add(each.name() + place);
      rows.put(each.name(), new Row(each.name(), each.value(), place, lower));
      if (each.overriddenByEnvironment() && host.env(each.name()) != null) {
        put(each.name(), host.nonEmptyEnv(each.name()).orElse(""), INHERITED);
      }
    }
    for (EnvVar each : run.map(Step.Run::environment).orElse(List.of())) {
      if (!fromFiles.contains(each.name() + each.origin())
          && !(each.origin().equals("jog") && each.name().startsWith("JOG_"))) {
        put(
            each.name(),
            each.kind() == EnvVar.Kind.SECRET ? EnvVar.MASK : each.value(),
            each.origin());
      }
    }
  }

  private void put(String name, String value, String from) {
    Row earlier = rows.get(name);
    List<String> overrode =
        new ArrayList<>(
            earlier != null
                ? List.of(earlier.from)
                : host.env(name) != null ? List.of(INHERITED) : List.of());
    overrode.addAll(earlier == null ? List.of() : earlier.overrode);
    rows.put(name, new Row(name, value, from, overrode));
  }

  public List<Line> lines() {
    Map<String, Line> table = new LinkedHashMap<>();
    rows.values()
        .forEach(
            row ->
                table.put(
                    row.name + "=" + row.value,
                    Line.of(
                        row.from
                            + (row.overrode.isEmpty()
                                ? ""
                                : ", over " + String.join(", ", row.overrode)),
                        Style.DIM)));
    List<Line> lines = Table.of(table);
    load.ifPresent(
        found ->
            found
                .loaded()
                .unevaluated()
                .forEach(
                    file ->
                        lines.add(
                            Line.of(
                                host.displayPath(file) + "  computed when run", Style.WARNING))));
    lines.add(Line.EMPTY);
    lines.add(
        Line.of("files  ", Style.DIM)
            .add(
                load.isEmpty()
                    ? "none is loaded; --dotenv asks for them"
                    : files().isEmpty()
                        ? "none was found"
                        : files().stream()
                            .map(host::displayPath)
                            .collect(Collectors.joining(", "))));
    load.filter(found -> !found.mode().isEmpty())
        .ifPresent(found -> lines.add(Line.of("mode   ", Style.DIM).add(found.mode())));
    lines.add(Line.of("root   ", Style.DIM).add(root.folder() + " (" + root.reason() + ")"));
    return lines;
  }

  public String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", 1);
    json.put(
        "variables",
        rows.values().stream()
            .map(
                row ->
                    new TreeMap<>(
                        Map.of(
                            "name",
                            row.name,
                            "value",
                            row.value,
                            "from",
                            row.from,
                            "overrode",
                            row.overrode)))
            .toList());
    json.put("files", files().stream().map(Path::toString).toList());
    json.put("mode", load.map(Plan.DotenvLoad::mode).orElse(""));
    json.put("root", root.folder().toString());
    json.put("rootFoundBy", root.reason());
    return JsonWriter.pretty(json);
  }

  private List<Path> files() {
    return load.map(found -> found.loaded().files()).orElse(List.of());
  }
}
