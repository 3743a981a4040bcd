package jog.core.store;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** Problems with jog's own files, and with the settings, projects and scripts in them. */
public sealed interface StoreProblem extends ProblemDetail {
  record NoHomeForStore() implements StoreProblem {
    @Override
    public String cause() {
      return "there is no home to keep this in";
    }

    @Override
    public String fix() {
      return "Set HOME or JOG_HOME.";
    }
  }

  record RunNotKeptWhole() implements StoreProblem {
    @Override
    public String cause() {
      return "an argument of this run looked like a secret, so the history does not have it";
    }

    @Override
    public String fix() {
      return "Type the command again.";
    }
  }

  record MissingFormatVersion() implements StoreProblem {
    @Override
    public String cause() {
      return "this file of jog's is damaged: it has no `\"version\": 1`";
    }

    @Override
    public String fix() {
      return "Mend it, or remove it to start afresh.";
    }
  }

  record NewerFormat(String version) implements StoreProblem {
    @Override
    public String cause() {
      return "a newer jog wrote this file (format " + version + ", not " + JsonStore.VERSION + ")";
    }

    @Override
    public String fix() {
      return "Upgrade jog.";
    }
  }

  record UnknownSetting(String key, List<String> known) implements StoreProblem {
    @Override
    public String cause() {
      return "there is no setting `" + key + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(key, known, "The settings are " + String.join(", ", known) + ".");
    }
  }

  record InvalidSettingValue(Setting setting, String value) implements StoreProblem {
    @Override
    public String cause() {
      return "`" + setting.key() + "` cannot be `" + value + "`";
    }

    @Override
    public String fix() {
      return setting.choices().isEmpty()
          ? "To clear it, use --unset."
          : "It takes "
              + String.join(", ", setting.choices())
              + (setting == Setting.PACKAGE_MANAGER ? " or another program's name." : ".");
    }
  }

  record UnknownProject(String name, List<String> known) implements StoreProblem {
    @Override
    public String cause() {
      return "there is no project `" + name + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, known, "Register it with `jog --add-project NAME DIR`.");
    }
  }

  record UnknownProjectToRemove(String name, List<String> known) implements StoreProblem {
    @Override
    public String cause() {
      return "there is no project `" + name + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, known, "");
    }
  }

  record ProjectFolderGone(String name, Path folder) implements StoreProblem {
    @Override
    public String cause() {
      return "the folder of the project `" + name + "` is gone: " + folder;
    }

    @Override
    public String fix() {
      return "Give its new place with --add-project, or use --remove-project.";
    }
  }

  record InvalidProjectName(String name) implements StoreProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot name a project";
    }

    @Override
    public String fix() {
      return "Use one word, with no `/`, that starts with neither `@` nor `-`.";
    }
  }

  record DefinedInLegacyConfig(String name) implements StoreProblem {
    @Override
    public String cause() {
      return "`" + name + "` comes from ~/.nrg.json or ~/.nrun.json";
    }

    @Override
    public String fix() {
      return "Remove it there.";
    }
  }

  record UnknownSavedScript(String title, List<String> known) implements StoreProblem {
    @Override
    public String cause() {
      return "there is no saved script `" + title + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(title, known, "`jog --saved` shows them.");
    }
  }
}
