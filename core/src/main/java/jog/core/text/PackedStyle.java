package jog.core.text;

/** A {@link Style} in one {@code long}, for the emulator, where a cell must need no object. */
public final class PackedStyle {
  public static final long PLAIN = 0;

  private static final int COLOUR_BITS = 26;
  private static final long COLOUR_MASK = (1L << COLOUR_BITS) - 1;

  private PackedStyle() {}

  static long of(int foreground, int background, int effects) {
    return (foreground + 1L)
        | ((background + 1L) << COLOUR_BITS)
        | ((long) effects << (2 * COLOUR_BITS));
  }

  public static Style unpack(long packed) {
    return new Style(foreground(packed), background(packed), effects(packed));
  }

  /** What erasing leaves in a cell. */
  public static long backgroundOnly(long packed) {
    return of(Style.DEFAULT, background(packed), 0);
  }

  static int foreground(long packed) {
    return (int) (packed & COLOUR_MASK) - 1;
  }

  static int background(long packed) {
    return (int) ((packed >> COLOUR_BITS) & COLOUR_MASK) - 1;
  }

  static int effects(long packed) {
    return (int) (packed >> (2 * COLOUR_BITS));
  }
}
