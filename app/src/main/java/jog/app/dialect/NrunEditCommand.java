package jog.app.dialect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.app.cli.CommandContext;
import jog.app.cli.ToolSpecificCommand;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.store.AtomicFiles;
import jog.core.store.StoreFolder;
import jog.core.workflow.Outcome;
import org.jspecify.annotations.Nullable;

/** Changes one entry of {@code ~/.nrun.json}, under a lock, and leaves a backup of the file. */
record NrunEditCommand(String section, String name, Change change) implements ToolSpecificCommand {
  /** What happens to the entry. */
  sealed interface Change {
    record SetText(String text) implements Change {}

    record AppendLine(String line) implements Change {}

    record Remove() implements Change {}
  }

  @Override
  public Outcome execute(CommandContext context) {
    Host host = context.host();
    Path file = host.resolve("~/.nrun.json");
    AtomicFiles.withLock(
        StoreFolder.STATE.requireFile(host, "nrun.lock"), file, () -> rewrite(host, file));
    return Outcome.SUCCESS;
  }

  private void rewrite(Host host, Path file) throws IOException {
    Node json = JsonReader.parse(host.exists(file) ? host.readText(file) : "{}", file, true);
    if (!(json instanceof Node.Mapping || json instanceof Node.Empty)) {
      throw new RefusalException(json.location(), new CommonProblem.TopLevelNotAnObject());
    }
    String text =
        JsonWriter.pretty(
            JsonWriter.withValue(json, List.of(section, name), newValue(json.get(section))));
    if (host.exists(file)) {
      AtomicFiles.replace(file.resolveSibling(".nrun.json.bak"), host.readBytes(file), true);
    }
    AtomicFiles.replace(file, text);
  }

  /** Returns null to remove the entry. */
  private @Nullable Object newValue(Node entries) {
    if (change instanceof Change.SetText set) {
      return set.text();
    } else if (change instanceof Change.AppendLine append) {
      List<String> lines = new ArrayList<>(entries.get(name).texts());
      lines.add(append.line());
      return lines;
    }
    requireEntry(entries, name);
    return null;
  }

  static void requireEntry(Node entries, String name) {
    if (!entries.has(name)) {
      List<String> known = entries.fields().stream().map(Node.Field::key).toList();
      throw new RefusalException(new DialectProblem.NotInNrunFile(name, known));
    }
  }
}
