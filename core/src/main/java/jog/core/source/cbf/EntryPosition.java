package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.problem.Location;

/**
 * Where an entry is, in the task tree and in its file.
 *
 * @param name the entry's full name; empty at the top of the tree
 * @param fileRootName the full name of the submenu that holds its file's entries, or empty
 * @param title the file's title, for its top entry; otherwise empty
 * @param baseFolder the folder that its paths are relative to
 */
record EntryPosition(
    String name, String fileRootName, String title, Path baseFolder, Location location) {
  EntryPosition child(Node.Field field) {
    String childName = name.isEmpty() ? field.key() : name + ":" + field.key();
    return new EntryPosition(childName, fileRootName, "", baseFolder, field.location());
  }

  /** A command at the top of the tree is named by its file's title. */
  String taskName() {
    return name.isEmpty() ? title : name;
  }

  /** Where to look up a task's name: in this file, in the project, beside the entry, below it. */
  List<String> lookupPrefixes() {
    String inFile = fileRootName.isEmpty() ? "" : fileRootName + ":";
    String beside = name.substring(0, name.lastIndexOf(':') + 1);
    return Stream.of(inFile, "", beside, name + ":").distinct().toList();
  }
}
