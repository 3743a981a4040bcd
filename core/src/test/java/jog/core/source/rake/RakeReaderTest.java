package jog.core.source.rake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import jog.core.task.Delegation;
import jog.core.task.Task;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RakeReaderTest {
  private TestProject project;
  private SourceProbe probe;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    probe = new SourceProbe(project);
  }

  private void rakefile(String text) {
    project.write("Rakefile", text);
  }

  private List<String> listed() {
    return probe.names().stream()
        .map(name -> name.substring("rake:".length()))
        .filter(name -> !name.equals("list-tasks"))
        .toList();
  }

  @Test
  void listsDescribedTasksAfterThoseThatANewcomerNeeds() {
    rakefile(
        """
        desc "Bake it. Takes an hour."
        task :bake
        task :knead
        task(:test) { sh "taste" }
        task default: %i[bake test]
        """);
    assertThat(listed()).containsExactly("default", "test", "bake");
    assertThat(probe.task("rake:bake").summary()).isEqualTo("Bake it");
    assertThat(probe.task("rake:test").summary()).isEqualTo("sh \"taste\"");
    assertThat(probe.task("rake:default").summary()).isEqualTo("Run bake, test");
    assertThat(probe.lines("knead")).containsExactly("rake knead");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          task :x                                | []     | []
          task 'x' => 'p'                        | []     | [p]
          task :x=>[:p, "q:r"]                   | []     | [p, q:r]
          task x: %w[p q]                        | []     | [p, q]
          task "x": :p                           | []     | [p]
          task(:x, :a, :b)                       | [a, b] | []
          task :x, [:a, :b] => :p                | [a, b] | [p]
          task :x, %i[a] => FILES do end         | [a]    | [FILES]
          multitask :"x" => [:p] unless ENV['A'] | []     | [p]
          """)
  void readsEachFormOfASignature(String line, String parameters, String prerequisites) {
    rakefile(line);
    Delegation definition = probe.task("rake:x").recipe().delegation().orElseThrow();
    assertThat(definition.parameters()).hasToString(parameters);
    assertThat(definition.prerequisites()).hasToString(prerequisites);
  }

  @Test
  void followsNamespacesAndJoinsDefinitions() {
    rakefile(
        """
        namespace :oven do
          namespace("door") { desc 'Open'; task :open }
          desc <<~TEXT
            Heat it
            slowly
          TEXT
          task :heat, [:degrees] do |_, args|
            if args[:degrees]
              puts "hot"
            end
          end
          desc "Write " \\
            "the log"
          file "oven.log"
        end
        desc "Check"
        task "oven:heat" => :check
        """);
    assertThat(listed()).containsExactly("oven:door:open", "oven:heat", "oven.log");
    Task heat = probe.task("rake:oven:heat");
    assertThat(heat.summary()).isEqualTo("Heat it / Check");
    assertThat(heat.location().line()).isEqualTo(7);
    assertThat(heat.recipe().delegation().orElseThrow().body())
        .containsExactly("if args[:degrees]\n  puts \"hot\"\nend");
    assertThat(probe.task("rake:oven.log").summary()).isEqualTo("Write the log");
  }

  @Test
  void leavesComputedTasksToRake() {
    rakefile(
        """
        desc "Computed"
        task "a#{1}"
        task :undescribed
        NAMES.each { |name| namespace(name) { desc "In a loop"; task :b } }
        def later; desc "In a method"; task :c; end
        begin
          desc "Real"
          task :d
        rescue LoadError
          desc "Missing gem"
          task :d
        end
        """);
    assertThat(listed()).containsExactly("d");
    assertThat(probe.task("rake:d").summary()).isEqualTo("Real");
    assertThat(probe.lines("rake:a1", "x")).containsExactly("rake 'a1[x]'");
    assertThat(probe.lines("rake:a1[x,y]")).containsExactly("rake 'a1[x,y]'");
    assertThat(probe.lines("rake:list-tasks")).containsExactly("rake -T");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = <<~A + <<-'B'\n  end\n  A\n do\n B",
        "x =~ /do \"[(]/ if y",
        "x = a / b; y = c / d",
        "x = \"#{ {a: \"end\"}[:a] } do\"",
        "x = %w[do (]; y = %r{\\{end}",
        "x = y ? ?' : ?(",
        "x.end; x.class; self::class; f(if: 1, end: :do)",
        "puts $' unless $\"",
        "while x do y end",
        "until x or\n y do z end",
        "x = if y then 1 else 2 end",
        "def one(a) = a",
        "def name=(a)\n end",
        "undo :name= if x",
        "class << self; def end; end; end",
        "\n=begin\nend\n=end",
        "x = y\n  .z do |a|\n end # do",
      })
  void findsTheEndOfANamespaceAfter(String code) {
    rakefile("namespace :n do\n" + code + "\ndesc 'In'\ntask :a\nend\ndesc 'Out'\ntask :b\n");
    assertThat(listed()).containsExactly("n:a", "b");
  }

  @Test
  void knowsTheTasksOfLibraries() {
    rakefile(
        """
        require "bundler/gem_tasks"
        Minitest::TestTask.create
        Rake::TestTask.new { |t| t.name = "unit"; t.description = "Small tests" }
        desc "Behaviour"
        RSpec::Core::RakeTask.new(:spec)
        namespace(:style) { RuboCop::RakeTask.new }
        Rake::TestTask.new(computed)
        """);
    assertThat(String.join(" ", listed()))
        .isEqualTo(
            "test spec unit style:rubocop build install release clean clobber"
                + " style:rubocop:autocorrect");
    assertThat(probe.task("rake:unit").summary()).isEqualTo("Small tests");
    assertThat(probe.task("rake:spec").summary()).isEqualTo("Behaviour");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load 'tasks/a.rake'",
        "import './tasks/a.rake'",
        "Dir['tasks/**/*.rake'].sort.each { |file| load file }",
        "Dir.glob(File.join(__dir__, 'tasks', '*.rake')).each do |file| import file end",
        "load File.expand_path('../tasks/a.rake', __FILE__)",
        "import(*Dir[\"#{__dir__}/tasks/*.rake\"])",
        "Rake.add_rakelib 'tasks'",
      })
  void readsTheFilesOf(String statement) {
    rakefile(statement);
    project.write("tasks/a.rake", "load 'tasks/a.rake'\ndesc 'A'\ntask :a");
    assertThat(listed()).containsExactly("a");
  }

  @Test
  void readsRakelibAlwaysAndLibTasksOnlyForRails() {
    project
        .write("rakelib/a.rake", "desc 'A'\ntask :a")
        .write("lib/tasks/deep/b.rake", "desc 'B'\ntask :b");
    rakefile("");
    assertThat(listed()).containsExactly("a");

    rakefile("Rails.application.load_tasks");
    project.write("bin/rails", "#!ruby").write("bin/rake", "#!ruby").write("db/seeds.rb", "");
    assertThat(listed())
        .contains("server", "console", "db:migrate", "a", "b")
        .doesNotContain("test");
    assertThat(probe.lines("rake:server", "-p", "1")).containsExactly("./bin/rails server -p 1");
    assertThat(probe.lines("rake:b")).containsExactly("./bin/rake b");
  }

  @Test
  void theProjectsOwnBuildComesBeforeTheCommandsOfRails() {
    rakefile("Rails.application.load_tasks");
    project.write("lib/tasks/a.rake", "desc 'A'\ntask :a\ndesc 'B'\ntask :build\ntask :lint");
    assertThat(listed()).containsExactly("build", "server", "console", "routes", "a");
  }

  @Test
  void offersToInstallTheGemsWhereThereIsAGemfile() {
    rakefile("desc 'A'\ntask :a\ntask :test");
    assertThat(listed()).containsExactly("test", "a");
    project.write("Gemfile", "");
    assertThat(listed()).containsExactly("test", "bundle-install", "a");
    assertThat(probe.command("rake:bundle-install", "-j2")).isEqualTo("bundle install -j2");
    rakefile("task 'bundle-install'");
    assertThat(probe.command("rake:bundle-install")).isEqualTo("rake bundle-install");
  }

  @Test
  void theSecondArgumentOfACucumberTaskIsItsDescription() {
    rakefile("Cucumber::Rake::Task.new(:slow, 'The slow ones')\nRake::TestTask.new(:unit)");
    assertThat(probe.description("rake:slow")).isEqualTo("The slow ones");
    assertThat(probe.definition("rake:slow").parameters()).isEmpty();
    assertThat(probe.description("rake:unit")).isEqualTo("Run the tests");
  }

  @Test
  void usesBundlerOnlyIfTheBundleHasRake() {
    project
        .write("part/Rakefile", "task :a")
        .write("Gemfile", "# gem 'rake'\ngem 'rake-x'")
        .in("part");
    assertThat(probe.lines("rake:a")).containsExactly("rake a");
    project.write("x.gemspec", "s.add_development_dependency \"rake\"");
    assertThat(probe.lines("rake:a")).containsExactly("bundle exec rake a");
    project.write("x.gemspec", "").write("Gemfile.lock", "GEM\n  specs:\n    rake (13.0.6)\n");
    assertThat(probe.lines("rake:a")).containsExactly("bundle exec rake a");
  }

  @Test
  void givesWordsAsArgumentsOrVariablesAndNeverAsTaskNames() {
    rakefile("task :a, [:x]\ntask :b\ntask(:c) { p ARGV }");
    assertThat(probe.runs("rake:a", "1,2", "N=a b", "-v", " \\", "--trace").get(0).words())
        .containsExactly("rake", "a[1\\,2,-v,\\ \\\\]", "N=a b", "--trace");
    assertThat(probe.lines("rake:b", "N=1")).containsExactly("rake b 'N=1'");
    assertThat(probe.lines("rake:c", "word")).containsExactly("rake c word");
    assertThat(probe.refusal("rake:b", "a")).contains("takes no arguments");
    assertThat(probe.refusal("rake:a", "1\n2")).contains("line break");
  }

  @Test
  void anUnreadableImportHidesNoOtherTask() {
    rakefile("desc 'A'\ntask :a");
    project.write("rakelib/b.rake", "<<<<<<< ours\n=======\n>>>>>>> theirs\n");
    assertThat(listed()).containsExactly("a");
    assertThat(probe.causes()).singleElement().asString().contains("conflict");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "namespace :a do\n",
        "\"#{",
        "x <<A ",
        "end ",
        "%w[",
        "'",
        "\\",
        "?",
        "a.",
        "$"
      })
  void survivesALongRunOf(String text) {
    rakefile("desc 'A'\ntask :a\n" + text.repeat(20_000));
    assertThat(listed()).containsExactly("a");
    assertThat(probe.causes()).isEmpty();
  }

  @Test
  void survivesAnyMixOfFragments() {
    List<String> fragments =
        List.of(
            ("task~desc~namespace~load~file~:a~a:~=>~,~do~end~{~}~(~)~[~]~|~'x'~\"#{~\"~<<A~A~\n~ ~ ~.~="
                    + "~::~def~if~%w~/~?~@~$~\\~!~'!'~'../*'~Rake::TestTask.new")
                .split("~"));
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(14, 0, fragments.size()).forEach(index -> text.append(fragments.get(index)));
      rakefile(text.toString());
      assertThat(new RakeReader().read(project.host(), project.path("Rakefile")).problems())
          .as(text.toString())
          .isEmpty();
    }
  }
}
