package jog.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the man page when jog is built, from the tables of {@link Help}. */
public final class ManPage {
  private ManPage() {}

  /** Takes the file to write, and the version. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[0]), lines(arguments[1]));
  }

  static List<String> lines(String version) {
    List<String> page = new ArrayList<>();
    page.add(".TH JOG 1 \"\" \"jog " + version + "\"");
    page.add(".SH NAME");
    page.add("jog \\- " + Help.SUMMARY);
    page.add(".SH SYNOPSIS");
    addEntries(page, Help.USES);
    page.add(".SH OPTIONS");
    page.add("jog's flags come before the task's name, and are never abbreviated.");
    for (Flag.Section section : Flag.Section.values()) {
      page.add(".SS " + section.title());
      addEntries(page, Help.flagsIn(section));
    }
    page.add(".SH ENVIRONMENT");
    addEntries(page, Help.VARIABLES);
    page.add(".SH EXIT STATUS");
    page.add(
        "The task's own; 128+N after signal N; 130 for a cancelled menu or question;"
            + " 2 when jog refuses; 1 when \\-\\-check fails.");
    return page;
  }

  private static void addEntries(List<String> page, List<Help.Entry> entries) {
    for (Help.Entry entry : entries) {
      page.add(".TP");
      page.add("\\fB" + escapeRoff(entry.term()) + "\\fR");
      page.add(escapeRoff(entry.description()));
    }
  }

  private static String escapeRoff(String text) {
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("…", "...");
  }
}
