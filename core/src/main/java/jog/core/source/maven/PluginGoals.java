package jog.core.source.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jog.core.problem.Location;

/** The goals that people type, for the well-known plugins that a pom names. */
final class PluginGoals {
  /**
   * A goal to offer.
   *
   * @param words Maven's arguments
   */
  record Goal(String name, String description, List<String> words, Location location) {}

  private record Known(String artifactId, String goal, String description) {}

  /** These need a module that has code. */
  private static final List<Known> APPLICATION_GOALS =
      List.of(
          new Known(
              "spring-boot-maven-plugin", "spring-boot:run", "Run the Spring Boot application"),
          new Known("quarkus-maven-plugin", "quarkus:dev", "Run Quarkus with live reload"),
          new Known("micronaut-maven-plugin", "mn:run", "Run the Micronaut application"),
          new Known("javafx-maven-plugin", "javafx:run", "Run the JavaFX application"),
          new Known("liberty-maven-plugin", "liberty:dev", "Run Liberty with live reload"),
          new Known("vertx-maven-plugin", "vertx:run", "Run the Vert.x application"));

  private static final List<Known> WEB_GOALS =
      List.of(
          new Known("jetty-maven-plugin", "jetty:run", "Serve the web application with Jetty"),
          new Known("jetty-ee8-maven-plugin", "jetty:run", "Serve the web application with Jetty"),
          new Known("jetty-ee9-maven-plugin", "jetty:run", "Serve the web application with Jetty"),
          new Known("jetty-ee10-maven-plugin", "jetty:run", "Serve the web application with Jetty"),
          new Known("jetty-ee11-maven-plugin", "jetty:run", "Serve the web application with Jetty"),
          new Known(
              "tomcat7-maven-plugin", "tomcat7:run", "Serve the web application with Tomcat"));

  private static final List<Known> TOOL_GOALS =
      List.of(
          new Known("spotless-maven-plugin", "spotless:apply", "Format the sources"),
          new Known("spotless-maven-plugin", "spotless:check", "Check the formatting"),
          new Known(
              "spring-javaformat-maven-plugin", "spring-javaformat:apply", "Format the sources"),
          new Known("fmt-maven-plugin", "fmt:format", "Format the sources"),
          new Known("formatter-maven-plugin", "formatter:format", "Format the sources"),
          new Known(
              "maven-checkstyle-plugin", "checkstyle:check", "Check the style with Checkstyle"),
          new Known("flyway-maven-plugin", "flyway:migrate", "Migrate the database with Flyway"),
          new Known(
              "liquibase-maven-plugin", "liquibase:update", "Migrate the database with Liquibase"));

  private final List<Pom> lineage;
  private final String packaging;

  /** Takes a pom and its local parents, nearest first. */
  PluginGoals(List<Pom> lineage) {
    this.lineage = lineage;
    this.packaging = lineage.get(0).packaging();
  }

  /** Those that start the project's program. */
  List<Goal> runGoals() {
    List<Goal> goals = new ArrayList<>();
    if (!packaging.equals("pom")) {
      goals.addAll(goals(APPLICATION_GOALS, PomPlugin::isDeclared));
      PomPlugin.find(lineage, "exec-maven-plugin").ifPresent(exec -> goals.addAll(execGoals(exec)));
    }
    if (packaging.equals("war")) {
      goals.addAll(goals(WEB_GOALS, plugin -> true));
    }
    return goals;
  }

  /** Formatters and the like. A managed plugin with no settings only pins a version. */
  List<Goal> toolGoals() {
    return goals(TOOL_GOALS, plugin -> plugin.isDeclared() || plugin.isConfigured()).stream()
        // With its rules in an execution, the plain goal would check Sun's rules instead.
        .filter(goal -> !goal.name().equals("checkstyle:check") || hasCheckstyleRules())
        .toList();
  }

  private boolean hasCheckstyleRules() {
    return !property("checkstyle.config.location").isEmpty()
        || PomPlugin.find(lineage, "maven-checkstyle-plugin")
            .filter(PomPlugin::isConfigured)
            .isPresent();
  }

  private List<Goal> goals(List<Known> candidates, Predicate<PomPlugin> applies) {
    List<Goal> goals = new ArrayList<>();
    for (Known known : candidates) {
      PomPlugin.find(lineage, known.artifactId())
          .filter(applies)
          .filter(plugin -> !plugin.setting("skip").equals("true"))
          .ifPresent(plugin -> goals.add(goal(plugin, known.goal(), known.description())));
    }
    return goals;
  }

  /** An execution with a phase is a step of the build, and nothing that a person starts. */
  private List<Goal> execGoals(PomPlugin exec) {
    List<Goal> goals = new ArrayList<>();
    String mainClass =
        exec.setting("mainClass").isEmpty()
            ? property("exec.mainClass")
            : exec.setting("mainClass");
    if (!mainClass.isEmpty()) {
      goals.add(execGoal(exec, "exec:java", mainClass));
    }
    for (XmlElement execution : exec.isDeclared() ? exec.executions() : List.<XmlElement>of()) {
      String id = execution.textAt("id");
      String ownClass = execution.textAt("configuration", "mainClass");
      if (!ownClass.isEmpty()
          && !id.isEmpty()
          && !id.equals("default-cli")
          && execution.child("phase").isEmpty()) {
        goals.add(execGoal(exec, "exec:java@" + id, ownClass));
      }
    }
    return goals;
  }

  /** Unlike the other plugins, exec does not compile by itself. */
  private Goal execGoal(PomPlugin exec, String name, String mainClass) {
    boolean isProperty = mainClass.startsWith("${") && mainClass.endsWith("}");
    String className =
        isProperty ? property(mainClass.substring(2, mainClass.length() - 1)) : mainClass;
    String shown =
        className.isEmpty() || className.contains("${")
            ? "the main class"
            : className.substring(className.lastIndexOf('.') + 1);
    return goal(exec, name, "Compile and run " + shown, "compile");
  }

  private static Goal goal(PomPlugin plugin, String name, String description, String... phases) {
    List<String> words = new ArrayList<>(plugin.flags());
    words.addAll(List.of(phases));
    words.add(name);
    return new Goal(name, description, words, plugin.location());
  }

  private String property(String name) {
    return lineage.stream()
        .flatMap(pom -> pom.project().at("properties").child(name).stream())
        .map(XmlElement::text)
        .findFirst()
        .orElse("");
  }
}
