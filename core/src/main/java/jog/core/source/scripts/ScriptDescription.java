package jog.core.source.scripts;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a script does in the comments that it starts with. */
final class ScriptDescription {
  private static final Pattern LINE_COMMENT =
      Pattern.compile("(?i)(?:#+/?|//+|::|@?rem\\b|--(?= |$))(.*)");
  private static final Pattern BLOCK_START = Pattern.compile("r?(\"\"\"|''')|/\\*+");

  /** Code that often stands before the description. */
  private static final Pattern PREAMBLE =
      Pattern.compile("(?i)set [-+].*|@echo off|<\\?php|['\"]use strict['\"];?");

  /** A comment that explains the {@code set -e} after it. */
  private static final Pattern ABOUT_SHELL_OPTIONS =
      Pattern.compile(
          "(?i)\\b(?:exit|stop|abort|bail|fail)\\b.*\\b(?:errors?|fail\\w*|immediately|fast|non-?zero)\\b|strict mode");

  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?i)^(?:!|shellcheck\\b|-\\*-|(?:vim?|ex|(?:en)?coding|frozen_string_literal|typed|pylint"
              + "|mypy|ruff|flake8|rubocop|fmt|type|pyright|authors?|date|version|todo|fixme) ?[:=]"
              + "|noqa|eslint[- ]|@ts-|@flow|global |set [-+]\\w)");

  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)copyright(?: \\(c\\)| ©|:? \\d| the )|^copyright|^\\(c\\)|©|spdx-|all rights reserved"
              + "|licensed (?:under|to)|(?:the|this|mit|apache|public|bsd-style) licen[cs]e\\b"
              + "|^licen[cs]e:|/licen[cs]es/|\\bwarrant(?:y|ies)|permission is hereby"
              + "|redistribut|free software");

  private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\be\\.g|\\bi\\.e)\\.(?: |$)");

  private static final Pattern UNFINISHED =
      Pattern.compile("(?:^|[,:]|\\b(?:an?|the|and|or|of|to|in|on|by|for|from|with|using))$");

  private final List<List<String>> paragraphs = new ArrayList<>();
  private List<String> paragraph = new ArrayList<>();

  private ScriptDescription() {}

  /** The first sentence; empty if there is none. */
  static String of(ScriptFile script) {
    ScriptDescription comments = new ScriptDescription();
    comments.read(script.start().lines().map(String::strip).iterator());
    return comments.paragraphs.stream()
        .filter(lines -> !LICENCE.matcher(String.join(" ", lines)).find())
        .map(lines -> firstSentence(lines, script))
        .filter(sentence -> !sentence.isEmpty())
        .findFirst()
        .orElse("");
  }

  private void read(Iterator<String> lines) {
    boolean followsCode = false;
    while (lines.hasNext()) {
      String line = lines.next();
      Matcher comment = LINE_COMMENT.matcher(line);
      Matcher block = BLOCK_START.matcher(line);
      if (line.equals("# /// script")) {
        // Python's inline metadata.
        while (lines.hasNext() && !line.equals("# ///")) {
          line = lines.next();
        }
      } else if (comment.matches()) {
        add(comment.group(1));
      } else if (block.lookingAt()) {
        readBlock(
            line.substring(block.end()), block.group(1) == null ? "*/" : block.group(1), lines);
      } else if (line.isEmpty() || PREAMBLE.matcher(line).matches()) {
        followsCode |= !line.isEmpty();
        if (line.startsWith("set ")) {
          dropCommentOnShellOptions();
        }
        endParagraph();
      } else if (followsCode) {
        // A comment between two lines of code is about the second.
        return;
      } else {
        break;
      }
    }
    endParagraph();
  }

  private void dropCommentOnShellOptions() {
    int last = paragraph.size() - 1;
    if (last >= 0 && ABOUT_SHELL_OPTIONS.matcher(paragraph.get(last)).find()) {
      paragraph.remove(last);
    }
  }

  private void readBlock(String first, String terminator, Iterator<String> lines) {
    endParagraph();
    String line = first;
    while (!line.contains(terminator) && lines.hasNext()) {
      add(line.replaceFirst("^\\*+", ""));
      line = lines.next();
    }
    int end = line.indexOf(terminator);
    add((end < 0 ? line : line.substring(0, end)).replaceFirst("^\\*+", ""));
    endParagraph();
  }

  private void add(String comment) {
    String text = comment.strip();
    if (text.chars().noneMatch(Character::isLetter) || DIRECTIVE.matcher(text).find()) {
      endParagraph();
    } else {
      paragraph.add(text);
    }
  }

  private void endParagraph() {
    if (!paragraph.isEmpty()) {
      paragraphs.add(paragraph);
      paragraph = new ArrayList<>();
    }
  }

  /** Comments often leave out the full stop at the end of a line. */
  private static boolean startsSentence(String previous, String line) {
    return Character.isUpperCase(line.charAt(0)) && !UNFINISHED.matcher(previous).find();
  }

  private static String firstSentence(List<String> lines, ScriptFile script) {
    String ownName = "(?:\\S*/)?" + Pattern.quote(script.fileName());
    Pattern heading =
        Pattern.compile("^(?:(?i:description|summary|purpose):|" + ownName + "(?::| -+ |$)) *");
    Pattern usage =
        Pattern.compile("(?i:usage|examples?)(?::|$)|(?:\\$ |\\S*/)" + ownName + " [^-]|https?:");
    List<String> text = new ArrayList<>();
    for (String line : lines) {
      if (!text.isEmpty() && startsSentence(text.get(text.size() - 1), line)) {
        break;
      } else if (!usage.matcher(line).lookingAt()) {
        text.add(heading.matcher(line).replaceFirst(""));
      } else if (line.endsWith(":") || !text.isEmpty()) {
        break;
      }
    }
    return SENTENCE_END.split(String.join(" ", text).replaceAll("\\s+", " ").strip(), 2)[0];
  }
}
