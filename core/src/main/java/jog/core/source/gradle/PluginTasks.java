package jog.core.source.gradle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The tasks that people type, for the well-known plugins that a project applies. */
final class PluginTasks {
  /** A task to offer, if some project passes its test. */
  record Known(String name, String description, Predicate<GradleProject> appliesTo) {}

  private static final int MAX_INSTALL_TASKS = 3;

  private PluginTasks() {}

  /** Those that start a project's program. */
  static List<Known> runTasks(List<GradleProject> projects) {
    List<Known> tasks = new ArrayList<>();
    tasks.add(new Known("bootRun", "Run the Spring Boot application", PluginTasks::isSpringBoot));
    tasks.add(forPlugin("quarkusDev", "Run Quarkus with live reload", "io.quarkus"));
    tasks.add(
        new Known(
            "run",
            "Run the application",
            project -> isApplication(project) && !isSpringBoot(project)));
    tasks.add(forPlugin("appRun", "Serve the web application with Gretty", "org.gretty"));
    tasks.add(
        forPlugin(
            "runIde",
            "Start an IDE with the plugin",
            "org.jetbrains.intellij",
            "org.jetbrains.intellij.platform"));
    for (GradleProject app : projects) {
      List<String> variants =
          app.hasPlugin("com.android.application") ? AndroidFlavors.debugVariants(app) : List.of();
      for (String variant : variants.size() > MAX_INSTALL_TASKS ? List.<String>of() : variants) {
        tasks.add(new Known("install" + variant, "Install the debug app on a device", app::equals));
      }
    }
    return tasks;
  }

  /** Those that make sense in many projects at once. */
  static List<Known> buildTasks() {
    return List.of(
        new Known("build", "Assemble, test and check", PluginTasks::hasLifecycle),
        new Known("test", "Run the unit tests", project -> isJvm(project) || isAndroid(project)),
        new Known("allTests", "Run the tests of all Kotlin targets", PluginTasks::isMultiplatform),
        new Known("check", "Run all tests and checks", PluginTasks::hasLifecycle),
        new Known("assembleDebug", "Build the debug variants", PluginTasks::isAndroid),
        new Known(
            "assemble",
            "Build without testing",
            project -> hasLifecycle(project) && !isAndroid(project)),
        new Known("lint", "Run Android Lint", PluginTasks::isAndroid),
        new Known("connectedCheck", "Run the tests that need a device", PluginTasks::isAndroid),
        forPlugin(
            "spotlessApply",
            "Format the sources",
            "com.diffplug.spotless",
            "com.diffplug.gradle.spotless"),
        forPlugin("ktlintFormat", "Format the Kotlin sources", "org.jlleitschuh.gradle.ktlint"),
        forPlugin("formatKotlin", "Format the Kotlin sources", "org.jmailen.kotlinter"),
        forPlugin("format", "Format the sources", "io.spring.javaformat"),
        forPlugin(
            "detekt", "Analyze the Kotlin sources", "io.gitlab.arturbosch.detekt", "dev.detekt"),
        forPlugin("flywayMigrate", "Migrate the database with Flyway", "org.flywaydb.flyway"),
        new Known("clean", "Delete the build's output", PluginTasks::hasLifecycle),
        forPlugin(
            "publishToMavenLocal",
            "Copy to the local Maven repository",
            "maven-publish",
            "com.vanniktech.maven.publish"),
        forPlugin(
            "dependencyUpdates", "List the outdated dependencies", "com.github.ben-manes.versions"),
        forPlugin("eclipse", "Generate Eclipse's project files", "eclipse"));
  }

  private static Known forPlugin(String name, String description, String... ids) {
    return new Known(name, description, project -> project.hasPlugin(ids));
  }

  private static boolean isSpringBoot(GradleProject project) {
    return project.hasPlugin("org.springframework.boot", "spring-boot");
  }

  private static boolean isApplication(GradleProject project) {
    return project.hasPlugin("application", "io.ktor.plugin", "io.micronaut.application")
        || project.hasBlock("application");
  }

  private static boolean isAndroid(GradleProject project) {
    return project.hasPlugin("com.android.application", "com.android.library")
        || project.hasBlock("android");
  }

  private static boolean isMultiplatform(GradleProject project) {
    return project.hasPlugin("org.jetbrains.kotlin.multiplatform", "kotlin-multiplatform");
  }

  /** Dependencies reveal a Java plugin that a compiled convention plugin applies. */
  private static boolean isJvm(GradleProject project) {
    return project.hasPlugin(
            "java",
            "java-library",
            "java-gradle-plugin",
            "groovy",
            "scala",
            "war",
            "kotlin",
            "kotlin-dsl",
            "org.jetbrains.kotlin.jvm",
            "io.quarkus")
        || isApplication(project)
        || (project.hasJavaDependencies() && !isMultiplatform(project) && !isAndroid(project));
  }

  private static boolean hasLifecycle(GradleProject project) {
    return isJvm(project)
        || isAndroid(project)
        || isMultiplatform(project)
        || project.hasPlugin(
            "base", "java-base", "java-platform", "distribution", "cpp-application", "cpp-library");
  }
}
