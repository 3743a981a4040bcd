package jog.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.host.TextDecoder;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.ProblemText;
import jog.core.report.Table;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.shell.PosixQuoting;
import jog.core.source.ProjectLoader;
import jog.core.source.cbf.CbfReader;
import jog.core.store.Config;
import jog.core.store.SavedScripts;
import jog.core.store.Setting;
import jog.core.store.TrustStore;
import jog.core.task.TaskFile;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** The command lines that show and change what jog keeps. */
final class StoreCommands {
  private final CommandLine line;
  private final Host host;
  private final Desk desk;
  private final Printer out;

  StoreCommands(CommandLine line, Host host, Desk desk) {
    this.line = line;
    this.host = host;
    this.desk = desk;
    this.out = desk.console().out();
  }

  static boolean isAskedFor(CommandLine line) {
    for (Flag flag : Flag.values()) {
      if (flag.section() == Flag.Section.STORE && line.has(flag)) {
        return true;
      }
    }
    return false;
  }

  int run() {
    for (Flag flag : Flag.values()) {
      for (String value :
          flag.section() == Flag.Section.STORE ? line.values(flag) : List.<String>of()) {
        if (line.has(Flag.DRY_RUN)) {
          throw new RefusalException(flag.spelling() + " has no dry run", "");
        } else if (flag != Flag.ADD_PROJECT || line.words().size() > 1) {
          line.requireNoWords(flag);
        }
        if (!carryOut(flag, value)) {
          return Runner.CANCELLED;
        }
      }
    }
    return 0;
  }

  /** Returns false if the user thought better of it. */
  private boolean carryOut(Flag flag, String value) {
    SavedScripts saved = new SavedScripts(host);
    switch (flag) {
      case TRUST, UNTRUST -> trust(flag == Flag.TRUST);
      case PROJECTS -> out.print(Table.ofProjects(new Config(host), host));
      case ADD_PROJECT ->
          new Config(host)
              .addProject(value, host.resolve(line.words().isEmpty() ? "." : line.words().get(0)));
      case REMOVE_PROJECT -> new Config(host).removeProject(value);
      case SETTINGS -> settings();
      case SETTING -> {
        String[] pair = value.split("=", 2);
        if (pair.length < 2) {
          throw new RefusalException(
              "`--setting` takes KEY=VALUE", "`jog --settings` shows the keys.");
        }
        new Config(host).set(Setting.fromKey(pair[0]), pair[1]);
      }
      case UNSET -> new Config(host).set(Setting.fromKey(value), null);
      case SAVED -> saved.all().keySet().forEach(title -> out.print(Line.of(title)));
      case PRINT -> {
        byte[] bytes = host.readBytes(saved.require(value));
        if (out.isTerminal()) {
          out.print(Line.split(TextDecoder.decode(bytes), Style.PLAIN));
        } else {
          out.write(bytes, 0, bytes.length);
        }
      }
      case SAVE -> {
        return save(saved, host.resolve(value));
      }
      default -> {
        return delete(
            saved, flag == Flag.DELETE ? List.of(value) : List.copyOf(saved.all().keySet()));
      }
    }
    return true;
  }

  private void trust(boolean granted) {
    Map<Path, List<Path>> sources = ProjectLoader.codeFilesBySource(line.project(host));
    sources.forEach(
        (source, code) -> {
          if (granted) {
            new TrustStore(host).grant(source, code);
          } else {
            new TrustStore(host).revoke(source);
          }
          desk.remark(
              (granted ? "Trusted " : "Locked ") + host.displayPath(source), line.has(Flag.QUIET));
        });
    desk.remark("Nothing here needs trust.", line.has(Flag.QUIET) || !sources.isEmpty());
  }

  private void settings() {
    Config config = new Config(host);
    Map<String, Line> rows = new LinkedHashMap<>();
    for (Setting setting : Setting.values()) {
      rows.put(
          setting.key(),
          config
              .get(setting)
              .map(Line::of)
              .orElse(Line.of("-", Style.DIM))
              .padded(10)
              .add(
                  "  "
                      + setting.description()
                      + (setting.choices().isEmpty()
                          ? ""
                          : ": " + String.join(", ", setting.choices())),
                  Style.DIM));
    }
    out.print(Table.of(rows));
  }

  private boolean save(SavedScripts saved, Path file) {
    TaskFile read = CbfReader.shared().read(host, file);
    String title = read.metadata().description();
    if (read.isBroken()) {
      throw new RefusalException(read.problems());
    } else if (title.isBlank()) {
      throw new RefusalException(
          Location.of(file),
          "a saved script needs a title",
          "Put its keys under a name, as in `tools: {options: …}`.");
    } else if (CbfReader.saved(host, file, title).isBroken()
        || read.tasks().stream().anyMatch(task -> !task.location().file().equals(file))) {
      throw new RefusalException(
          Location.of(file), "a saved script cannot include other files", "Save each by itself.");
    }
    desk.console().err().print(ProblemText.of(read.problems(), host));
    if (saved.all().containsKey(title)
        && !desk.confirms("Replace the saved script `" + title + "`?", line.has(Flag.YES))) {
      return false;
    }
    saved.save(title, file, host.readBytes(file));
    desk.remark(
        "Saved. Run it from any folder with: jog " + PosixQuoting.quoteIfNeeded(title),
        line.has(Flag.QUIET));
    return true;
  }

  private boolean delete(SavedScripts saved, List<String> titles) {
    titles.forEach(saved::require);
    if (!titles.isEmpty()
        && !desk.confirms(
            "Delete the saved "
                + (titles.size() == 1 ? "script `" : "scripts `")
                + String.join("`, `", titles)
                + "`?",
            line.has(Flag.YES))) {
      return false;
    }
    titles.forEach(saved::delete);
    return true;
  }
}
