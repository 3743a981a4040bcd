package jog.core.emulator;

import java.util.Arrays;

/**
 * The newest lines, packed into one circular array. With an object for each line, a flood would
 * keep the collector so busy that it grew the heap by hundreds of megabytes.
 *
 * <p>A line is the length of its text, the text, and an index and a style for each change of style.
 */
final class LineRing {
  private static final int MAX_LINES = 10_000;
  private static final int MAX_CHARS = 1 << 20;
  private static final int INT_CHARS = 2;
  private static final int LONG_CHARS = 4;

  /** Its length is a power of two, so that positions may count on for ever, and overflow. */
  private char[] chars = new char[1 << 12];

  /** Also a ring: the position of each line, and of the end of the last. */
  private final int[] starts = new int[MAX_LINES + 1];

  private long first;
  private long end;

  /** The number of the oldest line. */
  long first() {
    return first;
  }

  int size() {
    return (int) (end - first);
  }

  void add(char[] text, int length, long[] changes, int changesLength) {
    makeRoom(INT_CHARS + length + changesLength / 2 * (INT_CHARS + LONG_CHARS));
    int position = write(start(end), length, INT_CHARS);
    int offset = position & (chars.length - 1);
    int beforeEdge = Math.min(length, chars.length - offset);
    System.arraycopy(text, 0, chars, offset, beforeEdge);
    System.arraycopy(text, beforeEdge, chars, 0, length - beforeEdge);
    position += length;
    for (int i = 0; i < changesLength; i++) {
      position = write(position, changes[i], i % 2 == 0 ? INT_CHARS : LONG_CHARS);
    }
    starts[(int) (++end % starts.length)] = position;
  }

  /** Counts from the oldest line. */
  LogicalLine get(int index) {
    int position = start(first + index);
    char[] text = new char[(int) read(position, INT_CHARS)];
    position += INT_CHARS;
    for (int i = 0; i < text.length; i++) {
      text[i] = chars[position++ & (chars.length - 1)];
    }
    long[] changes = new long[(start(first + index + 1) - position) / (INT_CHARS + LONG_CHARS) * 2];
    for (int i = 0; i < changes.length; i++) {
      int width = i % 2 == 0 ? INT_CHARS : LONG_CHARS;
      changes[i] = read(position, width);
      position += width;
    }
    return new LogicalLine(new String(text), changes);
  }

  LogicalLine removeLast() {
    LogicalLine last = get(size() - 1);
    end--;
    return last;
  }

  /** Numbers start again. */
  void clear() {
    first = 0;
    end = 0;
  }

  private void makeRoom(int needed) {
    while (size() >= MAX_LINES || (size() > 0 && usedChars() + needed > MAX_CHARS)) {
      first++;
    }
    while (usedChars() + needed > chars.length) {
      // With the old content in both halves, every position still leads to its character.
      int oldLength = chars.length;
      chars = Arrays.copyOf(chars, oldLength * 2);
      System.arraycopy(chars, 0, chars, oldLength, oldLength);
    }
  }

  private int usedChars() {
    return start(end) - start(first);
  }

  private int start(long number) {
    return starts[(int) (number % starts.length)];
  }

  /** Returns the position after it. */
  private int write(int position, long value, int width) {
    for (int i = 0; i < width; i++) {
      chars[(position + i) & (chars.length - 1)] = (char) (value >>> (i * Character.SIZE));
    }
    return position + width;
  }

  private long read(int position, int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value |= (long) chars[(position + i) & (chars.length - 1)] << (i * Character.SIZE);
    }
    return value;
  }
}
