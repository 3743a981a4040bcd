package jog.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jog.core.flags.Grammar;
import jog.core.run.Output;
import jog.core.store.Setting;
import jog.core.task.Source;

/** jog's own flags. The parser and the help both come from this table. */
public enum Flag {
  LIST(Group.LOOK, "-l, --list", "List the tasks, all or below a name"),
  JSON(Group.LOOK, "--json", "List them as JSON"),
  DRY_RUN(Group.LOOK, "-n, -R, --dry-run", "Print what would run, and run nothing"),
  DOCUMENTED(Group.LOOK, "-d, --documented", "Show each command beside its name"),

  DOCS(Group.LOOK, "--docs", "Print the tasks as Markdown"),
  OUT(Group.LOOK, "--out FILE", "Write --docs into FILE, between its markers"),
  CHECK(Group.LOOK, "--check", "Report the files' problems; with --out, a stale FILE"),

  REPL(Group.RUN, "-i, --repl", "Start the REPL"),
  COMMAND(Group.RUN, "-c, --command LINE", "Run one REPL line"),
  SCRIPT(Group.RUN, "--script FILE", "Run a JavaScript file, with arguments"),
  AGAIN(Group.RUN, "--again", "Repeat this project's last task"),
  EXEC(Group.RUN, "-e, --exec", "Run a program with the project's PATH"),
  SET(Group.RUN, "--set NAME=VALUE", "Answer a variable"),
  YES(Group.RUN, "-y, --yes", "Agree to confirmations"),
  IF_PRESENT(Group.RUN, "--if-present", "Succeed if there is no such task"),
  IGNORE_ERRORS(Group.RUN, "--ignore-errors", "Go on after a failure, and succeed"),
  NO_HOOKS(Group.RUN, "--no-hooks", "Skip pre and post scripts"),
  SHELL(Group.RUN, "--shell PROGRAM", "Run commands with this shell"),
  TIME(Group.RUN, "--time", "Say how long it took"),
  QUIET(Group.RUN, "-q, --quiet", "Print no remarks"),

  SERIES(Group.MANY, "-s, --series", "Run the names, globs or /regexes/ in order"),
  PARALLEL(Group.MANY, "-p, --parallel", "Run them together; words after -- go to each"),
  RECURSIVE(Group.MANY, "-r, --recursive", "Run in every member of the workspace"),
  WORKSPACE(
      Group.MANY, "-w, --workspace SELECTOR", "Run in these members: NAME, NAME... or ...NAME"),
  ALL_PROJECTS(Group.MANY, "--all-projects", "Run in every registered project"),
  JOBS(Group.MANY, "-j, --jobs N", "Run at most N at once"),
  KEEP_GOING(Group.MANY, "-k, --keep-going", "Go on after a failure, and still fail"),
  OUTPUT(Group.MANY, "--output STYLE", "Show output as prefix, group, raw or panes"),
  WATCH(Group.MANY, "--watch", "Run again when files change"),

  DIRECTORY(Group.WHERE, "-C, --directory DIR", "Act as if started in DIR"),
  FILE(Group.WHERE, "-f, --file FILE", "Read only this file"),
  FROM(Group.WHERE, "--from SOURCE", "Read only this kind of file"),
  HIDE(Group.WHERE, "--hide A,B", "Leave these out of the menu and the list"),

  DOTENV(Group.ENV, "--dotenv", "Load the .env files"),
  MODE(Group.ENV, "--mode MODE", "Load them for this mode, and set NODE_ENV"),
  ENV_FILE(Group.ENV, "--env-file FILE", "Load this file instead; repeats, and later wins"),
  SHOW_ENV(Group.ENV, "--show-env", "Print what jog adds, and from where"),

  TRUST(Group.KEPT, "--trust", "Let jog run the JavaScript sources here, to list them"),
  UNTRUST(Group.KEPT, "--untrust", "Take that back"),
  PROJECTS(Group.KEPT, "--projects", "List the registered projects"),
  ADD_PROJECT(
      Group.KEPT, "--add-project NAME", "Register the folder that follows, for `jog @NAME`"),
  REMOVE_PROJECT(Group.KEPT, "--remove-project NAME", "Forget a project"),
  SAVE(Group.KEPT, "--save FILE", "Keep a task file, for use in every folder"),
  SAVED(Group.KEPT, "--saved", "List the saved scripts"),
  PRINT(Group.KEPT, "--print NAME", "Print a saved script"),
  DELETE(Group.KEPT, "--delete NAME", "Delete a saved script"),
  DELETE_ALL(Group.KEPT, "--delete-all", "Delete all saved scripts"),
  SETTINGS(Group.KEPT, "--settings", "Show the settings"),
  SETTING(Group.KEPT, "--setting KEY=VALUE", "Change a setting"),
  UNSET(Group.KEPT, "--unset KEY", "Clear a setting"),

  INIT(Group.OTHER, "--init", "Write a jog.yml from the scripts that are here"),
  COMPLETION(Group.OTHER, "--completion SHELL", "Print the completion for bash, zsh or fish"),
  AS(Group.OTHER, "--as TOOL", "Take another tool's command line; must come first"),
  LINK(Group.OTHER, "--link DIR", "Make links in DIR, named after the tools that follow"),
  COLOR(Group.OTHER, "--color WHEN", "Use colour: auto, always or never"),
  HELP(Group.OTHER, "-h, --help", "Print this help"),
  VERSION(Group.OTHER, "-V, --version", "Print the version");

  /** The sections of the help. */
  public enum Group {
    LOOK("Looking"),
    RUN("Running"),
    MANY("Running many"),
    WHERE("Where tasks come from"),
    ENV("The environment"),
    KEPT("What jog keeps"),
    OTHER("Other");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final Group group;
  private final String usage;
  private final String meaning;
  private final String spelling;

  Flag(Group group, String usage, String meaning) {
    this.group = group;
    this.usage = usage;
    this.meaning = meaning;
    this.spelling = usage.substring(usage.indexOf("--")).split(" ")[0];
  }

  static Grammar grammar() {
    Flag[] flags = values();
    String[] usages = new String[flags.length];
    for (int i = 0; i < flags.length; i++) {
      usages[i] = flags[i].usage;
    }
    return new Grammar("jog", usages).withProjects();
  }

  public Group group() {
    return group;
  }

  /** Its spellings, and the name of its value. */
  public String usage() {
    return usage;
  }

  public String meaning() {
    return meaning;
  }

  /** The long spelling. */
  public String spelling() {
    return spelling;
  }

  public boolean takesValue() {
    return !usage.endsWith(spelling);
  }

  /** The values that it takes, where they are fixed. */
  List<String> choices() {
    return switch (this) {
      case COLOR -> List.of("auto", "always", "never");
      case OUTPUT ->
          Stream.of(Output.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
      case COMPLETION -> List.of("bash", "zsh", "fish");
      case FROM -> Stream.of(Source.values()).map(Source::key).toList();
      case MODE -> List.of("development", "production", "test");
      case UNSET -> Stream.of(Setting.values()).map(Setting::key).toList();
      case SETTING ->
          Stream.of(Setting.values())
              .flatMap(
                  each ->
                      each.choices().isEmpty()
                          ? Stream.of(each.key() + "=")
                          : each.choices().stream().map(choice -> each.key() + "=" + choice))
              .toList();
      default -> List.of();
    };
  }

  /** The short ones first. */
  List<String> spellings() {
    return Stream.of(usage.split(",? ")).filter(word -> word.startsWith("-")).toList();
  }
}
