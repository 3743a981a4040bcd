package jog.core.source.rake;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tasks that well-known libraries define. */
final class RakeLibraries {
  /** A task and what it does. */
  record Entry(String name, String description) {}

  /**
   * A class whose constructor defines a task, and takes its name.
   *
   * @param keepsDescription whether a {@code desc} before it counts
   * @param subtasks named relative to that task
   */
  record TaskClass(Entry task, boolean keepsDescription, List<Entry> subtasks) {
    TaskClass(String name, String description, boolean keepsDescription, Entry... subtasks) {
      this(new Entry(name, description), keepsDescription, List.of(subtasks));
    }
  }

  private static final List<Entry> CLEAN_TASKS =
      List.of(
          new Entry("clean", "Remove temporary files"),
          new Entry("clobber", "Remove all generated files"));

  private static final List<Entry> GEM_TASKS =
      List.of(
          new Entry("build", "Build the gem into pkg"),
          new Entry("install", "Build and install the gem"),
          new Entry("release", "Tag, build and publish the gem"));

  private RakeLibraries() {}

  static Optional<TaskClass> taskClass(String call) {
    return Optional.ofNullable(
        switch (call) {
          case "Rake::TestTask.new" -> new TaskClass("test", "Run the tests", false);
          case "Minitest::TestTask.create" -> new TaskClass("test", "Run the tests", false);
          case "RSpec::Core::RakeTask.new" -> new TaskClass("spec", "Run the specs", true);
          case "Cucumber::Rake::Task.new" -> new TaskClass("cucumber", "Run the features", true);
          case "RuboCop::RakeTask.new" ->
              new TaskClass(
                  "rubocop",
                  "Check the code with RuboCop",
                  true,
                  new Entry("autocorrect", "Apply RuboCop's safe corrections"));
          case "YARD::Rake::YardocTask.new" ->
              new TaskClass("yard", "Build the documentation", true);
          case "RDoc::Task.new", "Rake::RDocTask.new" ->
              new TaskClass("rdoc", "Build the documentation", false);
          default -> null;
        });
  }

  /** The tasks with fixed names that a call defines. */
  static List<Entry> fixedTasks(RubyCall call) {
    return switch (call.name()) {
      case "Bundler::GemHelper.install_tasks" -> GEM_TASKS;
      case "Rake::ExtensionTask.new", "Rake::JavaExtensionTask.new" ->
          List.of(new Entry("compile", "Compile the extensions"));
      case "require" -> requiredTasks(call.literalArgument().orElse(""));
      default -> List.of();
    };
  }

  private static List<Entry> requiredTasks(String library) {
    return switch (library) {
      case "bundler/gem_tasks" -> Stream.concat(GEM_TASKS.stream(), CLEAN_TASKS.stream()).toList();
      case "rake/clean" -> CLEAN_TASKS;
      case "standard/rake" ->
          List.of(
              new Entry("standard", "Check the code with Standard"),
              new Entry("standard:fix", "Apply Standard's safe corrections"));
      default -> List.of();
    };
  }
}
