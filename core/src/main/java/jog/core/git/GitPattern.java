package jog.core.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.host.Glob;

/**
 * A wildcard pattern as git reads it. Unlike a {@link Glob} it has no braces, {@code **} is special
 * only between slashes, and a malformed pattern matches nothing. Git compares bytes, so patterns
 * and paths are {@linkplain #toBytes strings of bytes}.
 */
final class GitPattern {
  private enum Kind {
    /** One of some bytes. */
    ONE,
    /** Any bytes but a slash. */
    WITHIN_NAME,
    /** Any bytes. */
    ANYTHING,
    /** Nothing, or any bytes that end in a slash. */
    FOLDERS
  }

  private record Token(Kind kind, BitSet bytes) {
    Token(Kind kind) {
      this(kind, new BitSet());
    }

    boolean rejects(char c) {
      return kind == Kind.ONE && !bytes.get(c);
    }
  }

  private final List<Token> tokens;

  GitPattern(String pattern, boolean ignoresCase) {
    tokens = new Parser(pattern, ignoresCase).parse();
  }

  /** The text's UTF-8 form, with one character for each byte. */
  static String toBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Takes time in proportion to the two lengths multiplied, whatever the pattern. */
  boolean matches(String path) {
    if (!path.isEmpty()
        && !tokens.isEmpty()
        && (tokens.get(0).rejects(path.charAt(0))
            || tokens.get(tokens.size() - 1).rejects(path.charAt(path.length() - 1)))) {
      return false;
    }
    BitSet ends = new BitSet();
    ends.set(0);
    for (int i = 0; i < tokens.size() && !ends.isEmpty(); i++) {
      ends = advance(tokens.get(i), path, ends);
    }
    return ends.get(path.length());
  }

  /** The offsets at which the token can end, if it starts at one of these. */
  private static BitSet advance(Token token, String path, BitSet starts) {
    BitSet ends = new BitSet();
    for (int i = starts.nextSetBit(0); i <= path.length(); i++) {
      boolean afterSlash = i > 0 && path.charAt(i - 1) == '/';
      boolean canEnd =
          switch (token.kind) {
            case ONE -> i > 0 && starts.get(i - 1) && token.bytes.get(path.charAt(i - 1));
            case WITHIN_NAME -> starts.get(i) || (ends.get(i - 1) && !afterSlash);
            case ANYTHING -> true;
            case FOLDERS -> starts.get(i) || afterSlash;
          };
      if (canEnd) {
        ends.set(i);
      }
    }
    return ends;
  }

  private static final class Parser {
    private static final int BYTE_VALUES = 256;

    private final String pattern;
    private final boolean ignoresCase;
    private int position;
    private boolean malformed;

    Parser(String pattern, boolean ignoresCase) {
      this.pattern = pattern;
      this.ignoresCase = ignoresCase;
    }

    List<Token> parse() {
      List<Token> tokens = new ArrayList<>();
      while (position < pattern.length()) {
        tokens.add(pattern.charAt(position) == '*' ? stars() : new Token(Kind.ONE, oneByte()));
      }
      return malformed ? List.of(new Token(Kind.ONE)) : tokens;
    }

    private Token stars() {
      int start = position;
      while (pattern.startsWith("*", position)) {
        position++;
      }
      if (position - start == 1 || (start > 0 && pattern.charAt(start - 1) != '/')) {
        return new Token(Kind.WITHIN_NAME);
      } else if (skip("/")) {
        return new Token(Kind.FOLDERS);
      }
      boolean endsName = position == pattern.length() || pattern.startsWith("\\/", position);
      return new Token(endsName ? Kind.ANYTHING : Kind.WITHIN_NAME);
    }

    private BitSet oneByte() {
      BitSet bytes = new BitSet();
      if (skip("?")) {
        bytes.set(0, BYTE_VALUES);
        bytes.clear('/');
      } else if (skip("[")) {
        boolean negated = skip("!") || skip("^");
        addMembers(bytes);
        if (negated) {
          bytes.flip(0, BYTE_VALUES);
        }
        bytes.clear('/');
      } else {
        bytes.set(literal());
        addOtherCase(bytes);
      }
      return bytes;
    }

    private void addMembers(BitSet bytes) {
      int rangeStart = -1;
      do {
        if (rangeStart >= 0 && !pattern.startsWith("-]", position) && skip("-")) {
          bytes.set(rangeStart, Math.max(rangeStart, literal() + 1));
          rangeStart = -1;
        } else if (addNamedClass(bytes)) {
          rangeStart = -1;
        } else {
          rangeStart = literal();
          bytes.set(rangeStart);
        }
      } while (!malformed && !skip("]"));
      addOtherCase(bytes);
    }

    /** Reads a class such as {@code [:digit:]}, if one starts here. */
    private boolean addNamedClass(BitSet bytes) {
      int end = pattern.startsWith("[:", position) ? pattern.indexOf(']', position) : -1;
      if (end < position + "[::".length() || pattern.charAt(end - 1) != ':') {
        return false;
      }
      Optional<String> regex = Glob.namedClassRegex(pattern.substring(position + 2, end - 1));
      position = end + 1;
      malformed |= regex.isEmpty();
      if (regex.isPresent()) {
        Pattern members = Pattern.compile(regex.get());
        for (char c = 0; c < BYTE_VALUES; c++) {
          if (members.matcher(String.valueOf(c)).matches()) {
            bytes.set(c);
          }
        }
      }
      return true;
    }

    private void addOtherCase(BitSet bytes) {
      for (char lower = 'a'; ignoresCase && lower <= 'z'; lower++) {
        char upper = Character.toUpperCase(lower);
        if (bytes.get(lower) || bytes.get(upper)) {
          bytes.set(lower);
          bytes.set(upper);
        }
      }
    }

    private int literal() {
      skip("\\");
      malformed |= position == pattern.length();
      return position == pattern.length() ? 0 : pattern.charAt(position++);
    }

    private boolean skip(String text) {
      boolean found = pattern.startsWith(text, position);
      if (found) {
        position += text.length();
      }
      return found;
    }
  }
}
