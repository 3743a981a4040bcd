package jog.core.emulator;

import jog.core.text.Style;

/** A {@link Style} in one {@code long}, so that a cell needs no object. */
final class PackedStyle {
  static final long PLAIN = 0;

  private static final int COLOUR_BITS = 26;
  private static final long COLOUR_MASK = (1L << COLOUR_BITS) - 1;

  private PackedStyle() {}

  static long of(Style style) {
    return (style.foreground() + 1L)
        | ((style.background() + 1L) << COLOUR_BITS)
        | ((long) style.effects() << (2 * COLOUR_BITS));
  }

  static Style unpack(long packed) {
    return new Style(
        (int) (packed & COLOUR_MASK) - 1,
        (int) ((packed >> COLOUR_BITS) & COLOUR_MASK) - 1,
        (int) (packed >> (2 * COLOUR_BITS)));
  }

  /** What erasing leaves in a cell. */
  static long backgroundOnly(long packed) {
    return packed & (COLOUR_MASK << COLOUR_BITS);
  }
}
