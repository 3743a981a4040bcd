package jog.core.source.python;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.host.Os;

/**
 * The environment of a project with no manager: its own, else the one that the user has activated.
 *
 * @param name the project's own, as a folder's name; empty if it has none
 */
public record VirtualEnvironment(Host host, Path project, Optional<String> name) {
  public static final String USUAL_NAME = ".venv";

  static VirtualEnvironment of(Host host, Path project) {
    return new VirtualEnvironment(
        host,
        project,
        Stream.of(USUAL_NAME, "venv")
            .filter(name -> host.isFile(project.resolve(name).resolve("pyvenv.cfg")))
            .findFirst());
  }

  /** Whether there is one. conda's base is active in every shell, and belongs to no project. */
  public boolean exists() {
    return name.isPresent()
        || host.hasNonEmptyEnv("VIRTUAL_ENV")
        || host.nonEmptyEnv("CONDA_DEFAULT_ENV").filter(conda -> !conda.equals("base")).isPresent();
  }

  public String python() {
    return name.map(folder -> pathIn(folder, "python"))
        .orElse(host.os() == Os.WINDOWS || exists() ? "python" : "python3");
  }

  /** The program in the project's own environment if it is there, else its bare name. */
  public String program(String program) {
    return name.map(folder -> pathIn(folder, program))
        .filter(path -> host.isFile(project.resolve(path)))
        .orElse(program);
  }

  /** Where a program is, or will be, in the environment in a folder of the project. */
  public String pathIn(String folder, String program) {
    return host.os() == Os.WINDOWS
        ? folder + "\\Scripts\\" + program + ".exe"
        : folder + "/bin/" + program;
  }
}
