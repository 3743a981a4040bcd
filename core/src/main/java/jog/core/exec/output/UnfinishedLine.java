package jog.core.exec.output;

import java.util.OptionalLong;

/** Decides when, and how much of, a line that has no end yet is shown. */
final class UnfinishedLine {
  private static final long PAUSE_MILLIS = 200;
  private static final long PAUSE_AFTER_MUCH_MILLIS = 1000;

  /** The usual buffers of standard output are multiples of this. */
  private static final int BLOCK_BYTES = 1024;

  private static final int MUCH_BYTES = 4096;
  private static final int ESCAPE = 033;
  private static final int BELL = 007;

  private UnfinishedLine() {}

  /**
   * How long to wait for the rest, if the line came at the end of this many bytes. Empty if those
   * look like a buffer that has filled up, which says nothing about a prompt.
   */
  static OptionalLong pauseMillisAfter(int chunkBytes) {
    return chunkBytes % BLOCK_BYTES == 0
        ? OptionalLong.empty()
        : OptionalLong.of(chunkBytes < MUCH_BYTES ? PAUSE_MILLIS : PAUSE_AFTER_MUCH_MILLIS);
  }

  /**
   * The end of the last whole character or escape sequence in the range; its start if those hold
   * nothing to see.
   */
  static int showableEnd(byte[] bytes, int from, int to) {
    boolean hasText = false;
    int at = from;
    while (at < to) {
      int next = bytes[at] == ESCAPE ? sequenceEnd(bytes, at + 1, to) : characterEnd(bytes, at, to);
      if (next > to) {
        break;
      }
      hasText |= (bytes[at] & 0xFF) >= ' ';
      at = next;
    }
    return hasText ? at : from;
  }

  /** Beyond {@code to} if it is incomplete. A byte that is not UTF-8 is a character by itself. */
  private static int characterEnd(byte[] bytes, int start, int to) {
    int first = bytes[start] & 0xFF;
    int end = start + (first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1);
    for (int at = start + 1; at < Math.min(end, to); at++) {
      if ((bytes[at] & 0xC0) != 0x80) {
        return at;
      }
    }
    return end;
  }

  /** Takes the index after the escape character. Beyond {@code to} if it is incomplete. */
  private static int sequenceEnd(byte[] bytes, int start, int to) {
    if (start == to) {
      return to + 1;
    }
    int at = start;
    if ("]P_^X".indexOf(bytes[start]) >= 0) {
      // A title or a link runs to a bell, or to an escape and one more character.
      while (at < to && bytes[at] != BELL && bytes[at] != ESCAPE) {
        at++;
      }
      return at < to && bytes[at] == ESCAPE ? at + 2 : at + 1;
    }
    char lowestFinal = '0';
    if (bytes[start] == '[') {
      lowestFinal = '@';
      at++;
    }
    while (at < to && bytes[at] >= ' ' && bytes[at] < lowestFinal) {
      at++;
    }
    return at + 1;
  }
}
