package jog.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the man page when jog is built, from the table that the help comes from. */
public final class ManPage {
  private ManPage() {}

  /** Takes the file to write, and the version. */
  public static void main(String[] arguments) throws IOException {
    List<String> page =
        new ArrayList<>(
            List.of(
                ".TH JOG 1 \"\" \"jog " + arguments[1] + "\"",
                ".SH NAME",
                "jog \\- " + Help.SUMMARY,
                ".SH SYNOPSIS"));
    addItems(page, Help.USES);
    page.addAll(
        List.of(
            ".SH OPTIONS", "jog's flags come before the task's name, and are never abbreviated."));
    for (Flag.Section group : Flag.Section.values()) {
      page.add(".SS " + group.title());
      Stream.of(Flag.values())
          .filter(flag -> flag.section() == group)
          .forEach(flag -> addItems(page, List.of(flag.usage(), flag.description())));
    }
    page.add(".SH ENVIRONMENT");
    addItems(page, Help.VARIABLES);
    page.addAll(
        List.of(
            ".SH EXIT STATUS",
            "The task's own; 128+N after signal N; 130 for a cancelled menu or question; 2 when jog refuses; 1 when \\-\\-check fails."));
    Files.write(Path.of(arguments[0]), page);
  }

  private static void addItems(List<String> page, List<String> pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      page.addAll(
          List.of(".TP", "\\fB" + escaped(pairs.get(i)) + "\\fR", escaped(pairs.get(i + 1))));
    }
  }

  private static String escaped(String text) {
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("…", "...");
  }
}
