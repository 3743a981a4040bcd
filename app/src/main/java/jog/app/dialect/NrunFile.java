package jog.app.dialect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jog.app.cli.Command;
import jog.app.cli.SequenceCommand;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.text.Line;

/** nrun's commands that show and edit the projects and scripts in {@code ~/.nrun.json}. */
record NrunFile(NrunCall call) {
  static final String PROJECTS = "projects";
  static final String SCRIPTS = "scripts";

  Command listProjects() {
    Map<String, Path> projects = call.config().projects();
    int nameWidth = projects.keySet().stream().mapToInt(String::length).max().orElse(0);
    List<String> lines = new ArrayList<>();
    lines.add("The following " + projects.size() + " projects are registered");
    projects.forEach(
        (name, folder) -> lines.add(Line.of(name).padded(nameWidth).plain() + " : " + folder));
    return call.context().print(lines);
  }

  Command showProjectPaths() {
    return call.context()
        .print(
            call.arguments().stream().map(name -> call.config().project(name).toString()).toList());
  }

  Command listScripts() {
    return showScripts(scripts().fields().stream().map(Node.Field::key).sorted().toList());
  }

  Command showScripts(List<String> names) {
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      NrunEditCommand.requireEntry(scripts(), name);
      lines.add(name);
      scripts().get(name).texts().forEach(line -> lines.add("  " + line));
    }
    return call.context().print(lines);
  }

  Command addProject() {
    List<String> arguments = call.arguments();
    Host host = call.host();
    Path folder =
        host.startedIn(host.resolve(arguments.size() > 1 ? arguments.get(1) : ".")).directory();
    return new NrunEditCommand(
        PROJECTS, arguments.get(0), new NrunEditCommand.Change.SetText(folder.toString()));
  }

  Command appendToScript() {
    List<String> arguments = call.arguments();
    String line = String.join(" ", arguments.subList(1, arguments.size()));
    return new NrunEditCommand(
        SCRIPTS, arguments.get(0), new NrunEditCommand.Change.AppendLine(line));
  }

  Command removeFrom(String section) {
    List<Command> edits = new ArrayList<>();
    for (String name : call.arguments()) {
      edits.add(new NrunEditCommand(section, name, new NrunEditCommand.Change.Remove()));
    }
    return new SequenceCommand(edits);
  }

  private Node scripts() {
    return call.config().legacy().nrun().get(SCRIPTS);
  }
}
