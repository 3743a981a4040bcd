package jog.tui.menu;

import jog.core.testing.TestProject;

/** The projects that the menu's tests share. */
final class SampleProjects {
  private SampleProjects() {}

  static TestProject shop(TestProject files) {
    return files.write(
        "jog.yml",
        """
        shop:
          message: What now?
          options:
            build: {description: Compile it, aliases: [mk], command: make all}
            test:
              message: Which kind?
              options:
                unit: {description: No database, command: jest --fast}
                e2e: {options: {chrome: playwright one}}
            lint: {command: eslint ., options: {fix: eslint --fix}}
            deploy:
              confirm: Ship it?
              variables: {region: {choices: [eu, us]}, tag: {}}
              command: ship {{region}} {{tag}}
        """);
  }

  /** A root with a {@code dev} script, and one member. */
  static TestProject workspace(TestProject files) {
    return files
        .write(
            "package.json",
            """
            {"name": "root", "workspaces": ["apps/*"], "scripts": {"dev": "vite"}}
            """)
        .write(
            "apps/web/package.json",
            """
            {"name": "web", "scripts": {"check": "tsc", "dev": "next"}}
            """);
  }
}
