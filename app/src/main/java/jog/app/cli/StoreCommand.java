package jog.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.Host;
import jog.core.host.TextDecoder;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.Table;
import jog.core.shell.PosixQuoting;
import jog.core.source.ProjectLoader;
import jog.core.source.SkippedSources;
import jog.core.source.cbf.CbfReader;
import jog.core.store.Config;
import jog.core.store.SavedScripts;
import jog.core.store.Setting;
import jog.core.store.TrustStore;
import jog.core.task.TaskFile;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;
import jog.core.workflow.Outcome;

/**
 * The commands that show and change what jog stores: trust, projects, settings and saved scripts.
 */
sealed interface StoreCommand extends Command {

  record SetTrust(boolean trusted, boolean quiet) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      Host host = context.host();
      Map<Path, List<Path>> sources = ProjectLoader.codeFilesBySource(context.project());
      sources.forEach(
          (source, codeFiles) -> {
            if (trusted) {
              new TrustStore(host).grant(source, codeFiles);
            } else {
              new TrustStore(host).revoke(source);
            }
            if (!quiet) {
              context
                  .app()
                  .printNotice((trusted ? "Trusted " : "Locked ") + host.displayPath(source));
            }
          });
      if (sources.isEmpty() && !quiet) {
        context.app().printNotice("Nothing here needs trust.");
      }
      return Outcome.SUCCESS;
    }
  }

  record ListProjects() implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      context.console().out().print(Table.ofProjects(new Config(context.host()), context.host()));
      return Outcome.SUCCESS;
    }
  }

  record AddProject(String name, String folder) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      new Config(context.host()).addProject(name, context.host().resolve(folder));
      return Outcome.SUCCESS;
    }
  }

  record RemoveProject(String name) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      new Config(context.host()).removeProject(name);
      return Outcome.SUCCESS;
    }
  }

  record ListSettings() implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      Config config = new Config(context.host());
      Map<String, Line> rows = new LinkedHashMap<>();
      for (Setting setting : Setting.values()) {
        Line value = config.get(setting).map(Line::of).orElse(Line.of("-", Style.DIM));
        String choices =
            setting.choices().isEmpty() ? "" : ": " + String.join(", ", setting.choices());
        rows.put(
            setting.key(), value.padded(10).add("  " + setting.description() + choices, Style.DIM));
      }
      context.console().out().print(Table.of(rows));
      return Outcome.SUCCESS;
    }
  }

  /** An empty value clears the setting. */
  record ChangeSetting(Setting setting, Optional<String> value) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      if (setting == Setting.SKIP_SOURCES) {
        value.ifPresent(SkippedSources::validate);
      }
      new Config(context.host()).set(setting, value.orElse(null));
      return Outcome.SUCCESS;
    }
  }

  record ListSavedScripts() implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      new SavedScripts(context.host())
          .all()
          .keySet()
          .forEach(title -> context.console().out().print(Line.of(title)));
      return Outcome.SUCCESS;
    }
  }

  record PrintSavedScript(String title) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      byte[] bytes = context.host().readBytes(new SavedScripts(context.host()).require(title));
      Printer out = context.console().out();
      if (out.isTerminal()) {
        out.print(Line.split(TextDecoder.decode(bytes), Style.PLAIN));
      } else {
        out.write(bytes, 0, bytes.length);
      }
      return Outcome.SUCCESS;
    }
  }

  record SaveScript(Path file, boolean assumeYes, boolean quiet) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      Host host = context.host();
      TaskFile script = CbfReader.shared().read(host, file);
      String title = script.metadata().description();
      if (script.isBroken()) {
        throw new RefusalException(script.problems());
      } else if (title.isBlank()) {
        throw new RefusalException(Location.of(file), new CliProblem.SavedScriptWithoutTitle());
      } else if (CbfReader.readSaved(host, file, title).isBroken()
          || script.tasks().stream().anyMatch(task -> !task.location().file().equals(file))) {
        throw new RefusalException(Location.of(file), new CliProblem.SavedScriptWithIncludes());
      }
      context.app().printProblems(script.problems(), host);
      SavedScripts saved = new SavedScripts(host);
      if (saved.all().containsKey(title)
          && !context.app().confirm("Replace the saved script `" + title + "`?", assumeYes)) {
        return Outcome.CANCELLED;
      }
      saved.save(title, file, host.readBytes(file));
      if (!quiet) {
        context
            .app()
            .printNotice(
                "Saved. Run it from any folder with: jog " + PosixQuoting.quoteIfNeeded(title));
      }
      return Outcome.SUCCESS;
    }
  }

  /** An empty title deletes them all. */
  record DeleteSavedScripts(Optional<String> title, boolean assumeYes) implements StoreCommand {
    @Override
    public Outcome execute(CommandContext context) {
      SavedScripts saved = new SavedScripts(context.host());
      List<String> titles = title.map(List::of).orElseGet(() -> List.copyOf(saved.all().keySet()));
      titles.forEach(saved::require);
      String question =
          "Delete the saved "
              + (titles.size() == 1 ? "script `" : "scripts `")
              + String.join("`, `", titles)
              + "`?";
      if (!titles.isEmpty() && !context.app().confirm(question, assumeYes)) {
        return Outcome.CANCELLED;
      }
      titles.forEach(saved::delete);
      return Outcome.SUCCESS;
    }
  }
}
