package jog.core.source.tox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.problem.Location;

/** tox's configuration in INI: {@code tox.ini}, {@code setup.cfg} or {@code legacy_tox_ini}. */
final class ToxIniConfig implements ToxConfig {
  private static final String BASE = "testenv";

  /** A value is only shown, and for each environment of a matrix. */
  private static final int MAX_VALUE_LINES = 200;

  private static final int MAX_LINE_LENGTH = 500;
  private static final Pattern CONDITION = Pattern.compile("([\\w.!{},\\s-]++):(?:\\s++|$)(.*)");
  private static final Pattern REFERENCE = Pattern.compile("\\{\\[([^\\]]++)]([\\w-]++)}");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)#.*");

  /**
   * A line of a value.
   *
   * @param conditions the factors of which an environment needs one set; empty for all environments
   */
  private record ConditionalLine(List<List<String>> conditions, String text) {
    boolean appliesTo(List<String> factors) {
      return conditions.isEmpty()
          || conditions.stream()
              .anyMatch(all -> all.stream().allMatch(factor -> holds(factor, factors)));
    }

    private static boolean holds(String factor, List<String> factors) {
      return factor.startsWith("!")
          ? !factors.contains(factor.substring(1))
          : factors.contains(factor);
    }
  }

  private final IniFile ini;
  private final Path file;
  private final GenerativeNames names = new GenerativeNames();
  private final List<String> defaultNames;
  private final Map<String, String> sectionByEnvironment = new LinkedHashMap<>();
  private final Map<List<String>, List<ConditionalLine>> parsedValues = new HashMap<>();

  /**
   * Expands the names.
   *
   * @param coreSection the section with the list of environments
   */
  ToxIniConfig(IniFile ini, Path file, String coreSection) {
    this.ini = ini;
    this.file = file;
    for (String section : ini.sections().keySet()) {
      if (section.startsWith(BASE + ":")) {
        for (String name : names.expand(section.substring(BASE.length() + 1))) {
          sectionByEnvironment.putIfAbsent(name, section);
        }
      }
    }
    List<String> list = ini.value(coreSection, "env_list");
    this.defaultNames =
        names.expand(
            (list.isEmpty() ? ini.value(coreSection, "envlist") : list)
                .stream()
                    .map(line -> withoutComment(line) + "\n")
                    .collect(Collectors.joining())
                    .replace("\\\n", ""));
  }

  /** Other tools keep their settings in these files too. */
  static boolean hasSectionForTox(IniFile ini) {
    return ini.sections().keySet().stream()
        .anyMatch(name -> name.equals("tox") || name.equals(BASE) || name.startsWith(BASE + ":"));
  }

  @Override
  public List<String> defaultNames() {
    return defaultNames;
  }

  @Override
  public List<String> declaredNames() {
    return List.copyOf(sectionByEnvironment.keySet());
  }

  @Override
  public Location location(String environment) {
    IniFile.Section section = ini.sections().get(sectionOf(environment));
    return section == null ? Location.of(file) : section.location();
  }

  @Override
  public String description(String environment) {
    return String.join(" ", setting(environment, "description"));
  }

  @Override
  public List<String> commands(String environment) {
    return String.join("\n", setting(environment, "commands")).replace("\\\n", "").lines().toList();
  }

  private String sectionOf(String environment) {
    return sectionByEnvironment.getOrDefault(environment, BASE);
  }

  /** From the environment's own section, else from the first of its bases that has it. */
  private List<String> setting(String environment, String key) {
    String own = sectionOf(environment);
    List<String> bases = lines(own, "base", environment);
    return Stream.concat(
            Stream.of(own),
            bases.isEmpty() ? Stream.of(BASE) : Stream.of(String.join(",", bases).split(" *, *")))
        .filter(section -> !ini.value(section, key).isEmpty())
        .findFirst()
        .map(section -> withReferences(lines(section, key, environment), environment))
        .orElse(List.of());
  }

  /** Replaces a line such as {@code {[testenv]commands}}, one level deep. */
  private List<String> withReferences(List<String> lines, String environment) {
    List<String> all = new ArrayList<>();
    for (String line : lines) {
      Matcher reference = REFERENCE.matcher(line);
      all.addAll(
          reference.matches() && all.size() < MAX_VALUE_LINES
              ? lines(reference.group(1), reference.group(2), environment)
              : List.of(line));
    }
    return all;
  }

  private List<String> lines(String section, String key, String environment) {
    List<String> factors = List.of(environment.split("-"));
    return parsedValues
        .computeIfAbsent(
            List.of(section, key),
            unused ->
                ini.value(section, key).stream().limit(MAX_VALUE_LINES).map(this::parse).toList())
        .stream()
        .filter(line -> !line.text().isEmpty() && line.appliesTo(factors))
        .map(ConditionalLine::text)
        .toList();
  }

  private ConditionalLine parse(String written) {
    String line =
        withoutComment(
            written.length() > MAX_LINE_LENGTH
                ? written.substring(0, MAX_LINE_LENGTH) + "…"
                : written);
    Matcher condition = CONDITION.matcher(line);
    List<String> alternatives = condition.matches() ? names.expand(condition.group(1)) : List.of();
    return alternatives.isEmpty()
        ? new ConditionalLine(List.of(), line)
        : new ConditionalLine(
            alternatives.stream().map(each -> List.of(each.split("-"))).toList(),
            condition.group(2));
  }

  private static String withoutComment(String line) {
    return COMMENT.matcher(line).replaceFirst("").replace("\\#", "#").strip();
  }
}
