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

/** The output of {@code --show-env}: each variable that jog adds to a command, and its origin. */
public final class EnvReport {
  /**
   * One variable.
   *
   * @param overriddenOrigins the origins that it takes precedence over, the highest first
   */
  private record Row(String name, String value, String origin, List<String> overriddenOrigins) {}

  private static final String INHERITED_ORIGIN = "the environment";

  private final Host host;
  private final Map<String, Row> rows = new TreeMap<>();
  private final EnvRoot root;
  private final Optional<Plan.DotenvLoad> load;

  /** Reports on the plan's process that has this label, or else on its last. */
  public EnvReport(Project project, Plan plan, String label) {
    this.host = project.host();
    Optional<Step.Run> run = findRun(plan, label);
    Path folder = run.map(Step.Run::folder).orElse(host.directory());
    this.root = EnvRoot.find(host, folder, project.root());
    this.load = findLoad(plan, folder);

    List<LoadedEnv.Value> fileValues = load.map(found -> found.loaded().values()).orElse(List.of());
    Set<String> addedFromFiles = new HashSet<>();
    for (LoadedEnv.Value value : fileValues) {
      addFileValue(value);
      addedFromFiles.add(value.name() + ProblemText.location(value.location(), host));
    }
    List<EnvVar> variables = run.map(Step.Run::environment).orElse(List.of());
    for (EnvVar variable : variables) {
      if (!addedFromFiles.contains(variable.name() + variable.origin()) && !isInternal(variable)) {
        String value = variable.kind() == EnvVar.Kind.SECRET ? EnvVar.MASK : variable.value();
        override(variable.name(), value, variable.origin());
      }
    }
  }

  private static Optional<Step.Run> findRun(Plan plan, String label) {
    Step.Run last = null;
    for (Step.Run run : plan.step().runs()) {
      if (run.label().equals(label)) {
        return Optional.of(run);
      }
      last = run;
    }
    return Optional.ofNullable(last);
  }

  /**
   * The last load that applies in a folder. Named files, which have no mode, apply in every one.
   */
  private static Optional<Plan.DotenvLoad> findLoad(Plan plan, Path folder) {
    return plan.dotenvLoads().stream()
        .filter(load -> load.folder().equals(folder) || load.mode().isEmpty())
        .reduce((earlier, later) -> later);
  }

  private static boolean isInternal(EnvVar variable) {
    return variable.origin().equals("jog") && variable.name().startsWith("JOG_");
  }

  private void addFileValue(LoadedEnv.Value value) {
    String name = value.name();
    List<String> overridden = new ArrayList<>();
    value
        .overriddenLocations()
        .forEach(location -> overridden.add(0, ProblemText.location(location, host)));
    rows.put(
        name,
        new Row(name, value.value(), ProblemText.location(value.location(), host), overridden));
    String inherited = host.env(name);
    if (value.overriddenByEnvironment() && inherited != null) {
      override(name, inherited, INHERITED_ORIGIN);
    }
  }

  private void override(String name, String value, String origin) {
    List<String> overridden = new ArrayList<>();
    Row earlier = rows.get(name);
    if (earlier != null) {
      overridden.add(earlier.origin);
      overridden.addAll(earlier.overriddenOrigins);
    } else if (host.env(name) != null) {
      overridden.add(INHERITED_ORIGIN);
    }
    rows.put(name, new Row(name, value, origin, overridden));
  }

  public List<Line> lines() {
    List<Line> lines = variableTable();
    List<Path> unevaluated = load.map(found -> found.loaded().unevaluated()).orElse(List.of());
    for (Path file : unevaluated) {
      lines.add(Line.of(host.displayPath(file) + "  computed when run", Style.WARNING));
    }
    lines.add(Line.EMPTY);
    lines.add(Line.of("files  ", Style.DIM).add(describeFiles()));
    if (!mode().isEmpty()) {
      lines.add(Line.of("mode   ", Style.DIM).add(mode()));
    }
    lines.add(Line.of("root   ", Style.DIM).add(root.folder() + " (" + root.reason() + ")"));
    return lines;
  }

  private List<Line> variableTable() {
    Map<String, Line> table = new LinkedHashMap<>();
    for (Row row : rows.values()) {
      String overridden =
          row.overriddenOrigins.isEmpty()
              ? ""
              : ", over " + String.join(", ", row.overriddenOrigins);
      table.put(row.name + "=" + row.value, Line.of(row.origin + overridden, Style.DIM));
    }
    return Table.of(table);
  }

  private String describeFiles() {
    if (load.isEmpty()) {
      return "none is loaded; --dotenv asks for them";
    } else if (files().isEmpty()) {
      return "none was found";
    }
    return files().stream().map(host::displayPath).collect(Collectors.joining(", "));
  }

  public String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("version", 1);
    json.put("variables", rows.values().stream().map(EnvReport::toJson).toList());
    json.put("files", files().stream().map(Path::toString).toList());
    json.put("mode", mode());
    json.put("root", root.folder().toString());
    json.put("rootFoundBy", root.reason());
    return JsonWriter.pretty(json);
  }

  private static Map<String, Object> toJson(Row row) {
    Map<String, Object> json = new TreeMap<>();
    json.put("name", row.name);
    json.put("value", row.value);
    json.put("from", row.origin);
    json.put("overrode", row.overriddenOrigins);
    return json;
  }

  private List<Path> files() {
    return load.map(found -> found.loaded().files()).orElse(List.of());
  }

  private String mode() {
    return load.map(Plan.DotenvLoad::mode).orElse("");
  }
}
