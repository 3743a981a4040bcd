package jog.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.app.flags.FlagParser;
import jog.core.exec.output.OutputStyle;
import jog.core.store.Setting;
import jog.core.task.SourceKind;

/** jog's own flags. The parser and the help both come from this table. */
public enum Flag {
  LIST(Section.LOOKING, "-l, --list", "List the tasks, all or below a name"),
  JSON(Section.LOOKING, "--json", "List them as JSON"),
  DRY_RUN(Section.LOOKING, "-n, -R, --dry-run", "Print what would run, and run nothing"),
  DOCUMENTED(Section.LOOKING, "-d, --documented", "Show each command beside its name"),
  DOCS(Section.LOOKING, "--docs", "Print the tasks as Markdown"),
  OUT(Section.LOOKING, "--out FILE", "Write --docs into FILE, between its markers"),
  GRAPH(Section.LOOKING, "--graph", "Draw what needs and calls what, for all tasks or one"),
  HISTORY(Section.LOOKING, "--history", "Show this project's runs, and repeat one"),
  EDIT(Section.LOOKING, "--edit", "Open a task's definition in $VISUAL or $EDITOR"),
  CHECK(Section.LOOKING, "--check", "Report the files' problems; with --out, a stale FILE"),

  REPL(Section.RUNNING, "-i, --repl", "Start the REPL"),
  COMMAND(Section.RUNNING, "-c, --command LINE", "Run one REPL line"),
  SCRIPT(Section.RUNNING, "--script FILE", "Run a JavaScript file, with arguments"),
  AGAIN(Section.RUNNING, "--again", "Repeat this project's last task"),
  PICK(Section.RUNNING, "--pick", "Pick from the menu, and only print the jog line"),
  EXEC(Section.RUNNING, "-e, --exec", "Run a program with the project's PATH"),
  SET(Section.RUNNING, "--set NAME=VALUE", "Answer a variable"),
  YES(Section.RUNNING, "-y, --yes", "Agree to confirmations"),
  IF_PRESENT(Section.RUNNING, "--if-present", "Succeed if there is no such task"),
  IGNORE_ERRORS(Section.RUNNING, "--ignore-errors", "Go on after a failure, and succeed"),
  NO_HOOKS(Section.RUNNING, "--no-hooks", "Skip pre and post scripts"),
  SHELL(Section.RUNNING, "--shell PROGRAM", "Run commands with this shell"),
  TIME(Section.RUNNING, "--time", "Say how long it took"),
  QUIET(Section.RUNNING, "-q, --quiet", "Print no remarks"),

  SERIES(Section.RUNNING_MANY, "-s, --series", "Run the names, globs or /regexes/ in order"),
  PARALLEL(Section.RUNNING_MANY, "-p, --parallel", "Run them together; words after -- go to each"),
  RECURSIVE(Section.RUNNING_MANY, "-r, --recursive", "Run in every member of the workspace"),
  WORKSPACE(
      Section.RUNNING_MANY,
      "-w, --workspace SELECTOR",
      "Run in these members: NAME, NAME... or ...NAME"),
  ALL_PROJECTS(Section.RUNNING_MANY, "--all-projects", "Run in every registered project"),
  JOBS(Section.RUNNING_MANY, "-j, --jobs N", "Run at most N at once"),
  KEEP_GOING(Section.RUNNING_MANY, "-k, --keep-going", "Go on after a failure, and still fail"),
  OUTPUT(Section.RUNNING_MANY, "--output STYLE", "Show output as prefix, group, raw or panes"),
  KEEP_INPUT(Section.RUNNING_MANY, "--keep-input", "Keep the input of tasks open, for watchers"),
  WATCH(Section.RUNNING_MANY, "--watch", "Run again when files change"),

  DIRECTORY(Section.SOURCES, "-C, --directory DIR", "Act as if started in DIR"),
  FILE(Section.SOURCES, "-f, --file FILE", "Read only this file"),
  FROM(Section.SOURCES, "--from SOURCE", "Read only this kind of file"),
  HIDE(Section.SOURCES, "--hide A,B", "Leave these out of the menu and the list"),

  DOTENV(Section.ENVIRONMENT, "--dotenv", "Load the .env files"),
  MODE(Section.ENVIRONMENT, "--mode MODE", "Load them for this mode, and set NODE_ENV"),
  ENV_FILE(
      Section.ENVIRONMENT, "--env-file FILE", "Load this file instead; repeats, and later wins"),
  SHOW_ENV(Section.ENVIRONMENT, "--show-env", "Print what jog adds, and from where"),

  TRUST(Section.STORE, "--trust", "Let jog run the JavaScript sources here, to list them"),
  UNTRUST(Section.STORE, "--untrust", "Take that back"),
  PROJECTS(Section.STORE, "--projects", "List the registered projects"),
  ADD_PROJECT(
      Section.STORE, "--add-project NAME", "Register the folder that follows, for `jog @NAME`"),
  REMOVE_PROJECT(Section.STORE, "--remove-project NAME", "Forget a project"),
  SAVE(Section.STORE, "--save FILE", "Keep a task file, for use in every folder"),
  SAVED(Section.STORE, "--saved", "List the saved scripts"),
  PRINT(Section.STORE, "--print NAME", "Print a saved script"),
  DELETE(Section.STORE, "--delete NAME", "Delete a saved script"),
  DELETE_ALL(Section.STORE, "--delete-all", "Delete all saved scripts"),
  SETTINGS(Section.STORE, "--settings", "Show the settings"),
  SETTING(Section.STORE, "--setting KEY=VALUE", "Change a setting"),
  UNSET(Section.STORE, "--unset KEY", "Clear a setting"),

  INIT(Section.OTHER, "--init", "Write a jog.yml from the scripts that are here"),
  COMPLETION(Section.OTHER, "--completion SHELL", "Print the completion for bash, zsh or fish"),
  WIDGET(Section.OTHER, "--widget SHELL", "Print the Alt-J binding for bash, zsh or fish"),
  AS(Section.OTHER, "--as TOOL", "Take another tool's command line; must come first"),
  LINK(Section.OTHER, "--link DIR", "Make links in DIR, named after the tools that follow"),
  COLOR(Section.OTHER, "--color WHEN", "Use colour: auto, always or never"),
  HELP(Section.OTHER, "-h, --help", "Print this help"),
  VERSION(Section.OTHER, "-V, --version", "Print the version");

  /** The sections of the help. */
  public enum Section {
    LOOKING("Looking"),
    RUNNING("Running"),
    RUNNING_MANY("Running many"),
    SOURCES("Where tasks come from"),
    ENVIRONMENT("The environment"),
    STORE("What jog keeps"),
    OTHER("Other");

    private final String title;

    Section(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final Section section;
  private final String usage;
  private final String description;
  private final String spelling;

  Flag(Section section, String usage, String description) {
    this.section = section;
    this.usage = usage;
    this.description = description;
    this.spelling = usage.substring(usage.indexOf("--")).split(" ")[0];
  }

  static FlagParser parser() {
    List<String> usages = new ArrayList<>();
    for (Flag flag : values()) {
      usages.add(flag.usage);
    }
    return FlagParser.acceptingProject("jog", usages);
  }

  public Section section() {
    return section;
  }

  /** Returns its spellings and the placeholder for its value, as the help shows them. */
  public String usage() {
    return usage;
  }

  public String description() {
    return description;
  }

  /** Returns the long spelling. */
  public String spelling() {
    return spelling;
  }

  public boolean takesValue() {
    return !usage.endsWith(spelling);
  }

  boolean takesPath() {
    return usage.endsWith("FILE") || usage.endsWith("DIR");
  }

  /** Returns the values that completion offers; empty if they are not fixed. */
  List<String> choices() {
    return switch (this) {
      case COLOR -> List.of("auto", "always", "never");
      case OUTPUT -> Stream.of(OutputStyle.values()).map(OutputStyle::key).toList();
      case COMPLETION, WIDGET -> List.of("bash", "zsh", "fish");
      case FROM -> Stream.of(SourceKind.values()).map(SourceKind::key).toList();
      case MODE -> List.of("development", "production", "test");
      case UNSET -> Stream.of(Setting.values()).map(Setting::key).toList();
      case SETTING -> Stream.of(Setting.values()).flatMap(Flag::assignments).toList();
      default -> List.of();
    };
  }

  private static Stream<String> assignments(Setting setting) {
    String prefix = setting.key() + "=";
    return setting.choices().isEmpty()
        ? Stream.of(prefix)
        : setting.choices().stream().map(choice -> prefix + choice);
  }

  /** Returns all its spellings, the short ones first. */
  List<String> spellings() {
    return Stream.of(usage.split(",? ")).filter(part -> part.startsWith("-")).toList();
  }
}
