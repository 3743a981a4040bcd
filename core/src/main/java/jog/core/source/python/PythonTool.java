package jog.core.source.python;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;

/** The development tools that get a conventional task, and the signs that a project uses them. */
enum PythonTool {
  PYTEST("pytest", "pytest", "pytest.ini", "pytest.toml", "conftest.py", "tests/conftest.py"),
  RUFF("ruff", "", "ruff.toml", ".ruff.toml"),
  FLAKE8("flake8", "", ".flake8"),
  BLACK("black", ""),
  MYPY("mypy", "mypy", "mypy.ini", ".mypy.ini"),
  PYRIGHT("pyright", "", "pyrightconfig.json"),
  BASEDPYRIGHT("basedpyright", ""),
  TY("ty", "", "ty.toml"),
  PREK("prek", ""),
  PRE_COMMIT("pre-commit", ""),
  MKDOCS("mkdocs", "mkdocs"),
  SPHINX("sphinx", "sphinx");

  private final String packageName;
  private final String module;
  private final List<String> configFiles;

  PythonTool(String packageName, String module, String... configFiles) {
    this.packageName = packageName;
    this.module = module;
    this.configFiles = List.of(configFiles);
  }

  String packageName() {
    return packageName;
  }

  String program() {
    return this == SPHINX ? "sphinx-build" : packageName;
  }

  /** Present for a tool that imports the project's packages, and so must run in its environment. */
  Optional<String> module() {
    return module.isEmpty() ? Optional.empty() : Optional.of(module);
  }

  boolean isConfigured(Node pyproject, Predicate<String> present) {
    return pyproject.get("tool").has(packageName) || configFiles.stream().anyMatch(present);
  }
}
