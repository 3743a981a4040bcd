package jog.core.emulator;

import jog.core.text.ControlParameters;

/**
 * Splits bytes into text, control characters and escape sequences. Any of them may be cut between
 * two calls. Control strings, such as titles, links and clipboard requests, are dropped unread.
 */
final class EscapeParser {
  /** Receives the parts. A marker or an intermediate is 0 where the sequence has none. */
  interface Handler {
    /** A run of printable ASCII. */
    void text(byte[] bytes, int from, int to);

    /** A character beyond ASCII. */
    void character(int codePoint);

    void control(char control);

    void escape(char intermediate, char command);

    void controlSequence(
        char marker, ControlParameters parameters, char intermediate, char command);
  }

  private enum State {
    GROUND,
    ESCAPE,
    CONTROL_SEQUENCE,
    /** An operating system command, which a bell also ends. */
    COMMAND_STRING,
    OTHER_STRING
  }

  private static final int BELL = 0x07;
  private static final int CANCEL = 0x18;
  private static final int SUBSTITUTE = 0x1A;
  private static final int ESC = 0x1B;
  private static final int DELETE = 0x7F;
  private static final int REPLACEMENT = 0xFFFD;

  /** A control string that never ends hides no more output than this. */
  private static final int MAX_STRING_BYTES = 1 << 20;

  private final Handler handler;
  private final ControlParameters parameters = new ControlParameters();
  private State state = State.GROUND;
  private char marker;
  private char intermediate;
  private boolean isMalformed;
  private int stringBytes;

  // The UTF-8 character that has begun.
  private int codePoint;
  private int missingBytes;
  private int lowestCodePoint;

  EscapeParser(Handler handler) {
    this.handler = handler;
  }

  void parse(byte[] bytes, int from, int to) {
    int position = from;
    while (position < to) {
      int start = position;
      if (state == State.GROUND && missingBytes == 0) {
        position = asciiEnd(bytes, start, to);
      }
      if (position > start) {
        handler.text(bytes, start, position);
      } else {
        accept(bytes[position] & 0xFF);
        position++;
      }
    }
  }

  /** Forgets a character or a sequence that has begun. */
  void reset() {
    state = State.GROUND;
    missingBytes = 0;
  }

  private static int asciiEnd(byte[] bytes, int from, int to) {
    int end = from;
    while (end < to && bytes[end] >= ' ' && bytes[end] != DELETE) {
      end++;
    }
    return end;
  }

  private void accept(int octet) {
    if (missingBytes > 0) {
      if ((octet & 0xC0) == 0x80) {
        continueCharacter(octet);
        return;
      }
      missingBytes = 0;
      handler.character(REPLACEMENT);
    }
    if (octet == ESC) {
      state = State.ESCAPE;
      intermediate = 0;
      isMalformed = false;
    } else if (octet == CANCEL || octet == SUBSTITUTE) {
      state = State.GROUND;
    } else if (state == State.COMMAND_STRING || state == State.OTHER_STRING) {
      if ((octet == BELL && state == State.COMMAND_STRING) || ++stringBytes >= MAX_STRING_BYTES) {
        state = State.GROUND;
      }
    } else if (octet < ' ' || octet == DELETE) {
      handler.control((char) octet);
    } else if (state == State.GROUND || octet > DELETE) {
      state = State.GROUND;
      startCharacter(octet);
    } else if (octet < '0') {
      isMalformed |= intermediate != 0;
      intermediate = (char) octet;
    } else if (state == State.ESCAPE) {
      endEscape((char) octet);
    } else {
      continueControlSequence((char) octet);
    }
  }

  private void startCharacter(int octet) {
    if (octet < DELETE) {
      handler.text(new byte[] {(byte) octet}, 0, 1);
    } else if (octet < 0xC2 || octet > 0xF4) {
      handler.character(REPLACEMENT);
    } else {
      missingBytes = octet < 0xE0 ? 1 : octet < 0xF0 ? 2 : 3;
      lowestCodePoint = octet < 0xE0 ? 0x80 : octet < 0xF0 ? 0x800 : 0x10000;
      codePoint = octet & (0x3F >> missingBytes);
    }
  }

  private void continueCharacter(int octet) {
    codePoint = (codePoint << 6) | (octet & 0x3F);
    if (--missingBytes == 0) {
      boolean isValid =
          codePoint >= lowestCodePoint
              && codePoint <= Character.MAX_CODE_POINT
              && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
      handler.character(isValid ? codePoint : REPLACEMENT);
    }
  }

  private void endEscape(char command) {
    state = State.GROUND;
    if (intermediate != 0) {
      if (!isMalformed) {
        handler.escape(intermediate, command);
      }
      return;
    }
    stringBytes = 0;
    switch (command) {
      case '[' -> {
        state = State.CONTROL_SEQUENCE;
        marker = 0;
        parameters.clear();
      }
      case ']' -> state = State.COMMAND_STRING;
      // The last is how screen and tmux take a title.
      case 'P', 'X', '^', '_', 'k' -> state = State.OTHER_STRING;
      default -> handler.escape(intermediate, command);
    }
  }

  private void continueControlSequence(char c) {
    if (c >= '@') {
      state = State.GROUND;
      if (!isMalformed) {
        handler.controlSequence(marker, parameters, intermediate, c);
      }
    } else if (c >= '<') {
      isMalformed |= marker != 0 || parameters.count() > 0;
      marker = c;
    } else {
      isMalformed |= intermediate != 0;
      parameters.append(c);
    }
  }
}
