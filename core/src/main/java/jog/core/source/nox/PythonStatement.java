package jog.core.source.nox;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A logical line of Python, without comments. Its lines count from 1. */
record PythonStatement(int firstLine, int lastLine, boolean isIndented, List<PythonToken> tokens) {
  boolean has(int index, String code) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(code);
  }

  /** The index of a word or symbol, or -1. */
  int indexOf(String code) {
    return IntStream.range(0, tokens.size()).filter(i -> has(i, code)).findFirst().orElse(-1);
  }

  List<PythonToken> tokensAfter(int index) {
    return tokens.subList(index + 1, tokens.size());
  }

  /** Splits at the commas, from after an opening bracket up to the one that closes it. */
  static List<List<PythonToken>> items(List<PythonToken> tokens) {
    List<List<PythonToken>> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size() && depth >= 0; i++) {
      depth += tokens.get(i).nesting();
      if (depth < 0 || (depth == 0 && tokens.get(i).is(","))) {
        if (i > start) {
          items.add(tokens.subList(start, i));
        }
        start = i + 1;
      }
    }
    return items;
  }
}
