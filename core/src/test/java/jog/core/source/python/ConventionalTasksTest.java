package jog.core.source.python;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConventionalTasksTest extends PythonTestBase {
  @Test
  void offersTheToolsAndEntryPointsOfAUvProject() {
    project.write("uv.lock", "").write(".pre-commit-config.yaml", "").write("mkdocs.yml", "");
    pyproject(
        """
        [build-system]
        [project.scripts]
        greet = "app:main"
        [dependency-groups]
        dev = ["ruff", "ty"]
        typing = ["pytest"]
        testing = ["pytest-cov"]
        docs = ["mkdocs-material"]
        [tool.mypy]
        files = ["app"]
        """);
    assertThat(python.names().stream().map(name -> name + " = " + python.command(name)))
        .containsExactly(
            "uv:sync = uv sync",
            "uv:test = uv run --group testing pytest",
            "uv:lint = uv run ruff check",
            "uv:format = uv run ruff format",
            "uv:typecheck = uv run --with mypy mypy",
            "uv:ty = uv run ty check",
            "uv:pre-commit = pre-commit run --all-files",
            "uv:install-hooks = pre-commit install",
            "uv:docs = uv run --group docs mkdocs serve",
            "uv:greet = uv run greet",
            "uv:build = uv build");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[tool.uv]", "tool.poetry.package-mode = false", "tool.pdm.distribution = false"})
  void aProjectThatIsNotInstalledHasNoEntryPoints(String text) {
    pyproject("project.scripts.greet = 'app:main'\n" + text);
    assertThat(python.names()).singleElement().asString().matches(".*:(sync|install)");
  }

  @Test
  void poetryAndPdmInstallAnOptionalSetFirst() {
    pyproject(
        """
        [tool.poetry]
        dependencies.black = {version = "*", optional = true}
        extras.style = ["black"]
        group.test.dependencies.pytest = "*"
        group.qa = {optional = true, dependencies.ruff = "*"}
        """);
    assertThat(python.command("poetry:test", "-x")).isEqualTo("poetry run -- pytest -x");
    assertThat(python.command("poetry:lint", "a"))
        .isEqualTo("poetry install --with qa && poetry run -- ruff check a");
    assertThat(python.command("poetry:format"))
        .isEqualTo("poetry install --extras style && poetry run black .");
    pyproject(
        "project.optional-dependencies.t = ['pytest']\ntool.pdm.dev-dependencies.l = ['ruff']");
    assertThat(python.command("pdm:test")).isEqualTo("pdm install --group t && pdm run pytest");
    assertThat(python.command("pdm:lint")).isEqualTo("pdm run ruff check");
  }

  @Test
  void aPathReplacesTheDefaultOne() {
    pyproject("[tool.poetry]\n[tool.black]\n[tool.mypy]");
    assertThat(python.command("poetry:format", "--check"))
        .isEqualTo("poetry run -- black . --check");
    assertThat(python.command("poetry:format", "a.py")).isEqualTo("poetry run -- black a.py");
    project.write("src/a.py", "");
    assertThat(python.command("poetry:typecheck")).isEqualTo("poetry run python -m mypy src");
    project.write("mypy.ini", "[mypy]\npackages = a\n");
    assertThat(python.command("poetry:typecheck")).isEqualTo("poetry run python -m mypy");
  }

  @Test
  void theProjectsOwnTasksKeepTheirNames() {
    pyproject(
        """
        dependency-groups.dev = ["pytest", "ruff"]
        project.scripts.format = "tools:format"
        tool.uv.package = true
        tool.poe.tasks.test = "pytest -x"
        tool.taskipy.tasks.lint = "ruff check"
        """);
    assertThat(python.names())
        .containsExactly("poe:test", "taskipy:lint", "uv:sync", "uv:format", "uv:build");
    assertThat(python.command("uv:format")).isEqualTo("uv run format");
  }

  @Test
  void offersDjangosCommandsOnlyForDjangosScript() {
    pyproject("[tool.uv]");
    project.write("manage.py", "import flask");
    assertThat(python.names()).containsExactly("uv:sync");
    project.write("manage.py", "from django.core import management");
    assertThat(python.names())
        .containsExactly("uv:sync", "uv:runserver", "uv:migrate", "uv:test", "uv:manage");
    assertThat(python.command("uv:test", "polls")).isEqualTo("uv run python manage.py test polls");
  }

  @Test
  void buildsSphinxDocsWhereSphinxIsADependency() {
    project.write("docs/source/conf.py", "");
    pyproject("[tool.uv]");
    assertThat(python.names()).containsExactly("uv:sync");
    pyproject("dependency-groups.dev = ['Sphinx']\n[tool.uv]");
    assertThat(python.command("uv:docs"))
        .isEqualTo("uv run sphinx-build docs/source docs/build/html");
  }

  @Test
  void withNoManagerNothingIsInstalledOutsideAnEnvironment() {
    pyproject("project.optional-dependencies.test = ['pytest']\n[tool.ruff]");
    project.env("CONDA_DEFAULT_ENV", "base");
    assertThat(python.command("pip:install"))
        .isEqualTo("python3 -m venv .venv && .venv/bin/python -m pip install -e '.[test]'");
    assertThat(python.command("pip:test")).isEqualTo("python3 -m pytest");
    project.env("VIRTUAL_ENV", "/somewhere");
    assertThat(python.command("pip:install")).isEqualTo("python -m pip install -e '.[test]'");
    assertThat(python.command("pip:lint")).isEqualTo("ruff check");
    project.write("venv/pyvenv.cfg", "").write("venv/bin/ruff", "");
    assertThat(python.command("pip:test")).isEqualTo("venv/bin/python -m pytest");
    assertThat(python.command("pip:lint")).isEqualTo("venv/bin/ruff check");
  }

  @Test
  void pipInstallsGroupsUnlessAFileStandsForThem() {
    pyproject("dependency-groups.dev = ['pytest']");
    assertThat(python.command("pip:install"))
        .isEqualTo(
            "python3 -m venv --upgrade-deps .venv && .venv/bin/python -m pip install --group dev");
    project.write("requirements-dev.txt", "");
    assertThat(python.command("pip:install")).endsWith("pip install -r requirements-dev.txt");
  }

  @Test
  void aSetupScriptStandsForAMissingPyproject() {
    project.write("setup.py", "def setup(app): pass").write("tests/conftest.py", "");
    assertThat(python.names()).isEmpty();
    project.write("setup.py", "import setuptools\nsetuptools.setup()");
    assertThat(python.names()).containsExactly("pip:install", "pip:test");
    assertThat(python.command("pip:install")).endsWith("pip install -e .");
  }

  @Test
  void aDjangoSiteNeedsOnlyItsRequirements() {
    project.write("manage.py", "import django");
    assertThat(python.names()).isEmpty();
    project.write("requirements.txt", "");
    assertThat(python.command("pip:install")).endsWith("pip install -r requirements.txt");
    assertThat(python.command("pip:runserver")).isEqualTo("python3 manage.py runserver");
    project.write("Pipfile", "");
    assertThat(python.names()).isEmpty();
  }

  @Test
  void leavesAloneAProjectOfAnotherManagerAndAFileOfOtherSettings() {
    pyproject("[tool.codespell]");
    assertThat(python.names()).isEmpty();
    pyproject("[project]\n[tool.pytest]");
    project.write("Pipfile", "");
    assertThat(python.names()).isEmpty();
  }
}
