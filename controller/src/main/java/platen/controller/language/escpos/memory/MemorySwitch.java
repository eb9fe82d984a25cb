package platen.controller.language.escpos.memory;

import java.util.Arrays;

/**
 * The PPU-700's memory switches, named for what ON means. Those of switch 1 mean the same on an
 * Epson, except that its first bit works the other way round.
 */
public enum MemorySwitch {
  NO_POWER_ON_NOTICE(1, 1),
  SMALL_BUFFER(1, 2),
  BUSY_ONLY_WHEN_FULL(1, 3),
  DROP_RECEIVE_ERRORS(1, 4),
  CR_FEEDS(1, 5),
  RESET_ON_DSR(1, 7),
  RESET_ON_SERIAL_INIT(1, 8),
  CUTTER(2, 2),
  SPOOL(2, 3),
  FULL_LINE_WAITS(2, 4),
  REPRINT_BROKEN_LINE(2, 5),
  NO_NEAR_END(2, 8),
  CUTTER_NEEDS_COMMAND(3, 1),
  COVER_NEEDS_COMMAND(3, 2),
  NO_RESET_ON_PARALLEL_INIT(3, 3),
  MARKED_PAPER(3, 4),
  TM_L90(3, 7),
  COVER_NEEDS_COMMAND_WHEN_PRINTING(3, 8),
  NO_POWER_ON_FEED(4, 3),
  COLLECT(4, 4),
  COLLECT_FORWARD(4, 5),
  PRESENT_DIRECTLY(4, 6),
  PRINT_WHILE_PRESENTING(4, 7),
  NO_BUZZER(5, 1),
  USB_PRINTER_CLASS(5, 3),
  NO_POWER_OFF_NOTICE(5, 5);

  /** The bits that are not reserved, in the layout of {@link #mask(int, int)}. */
  static final long DEFINED = Arrays.stream(values()).mapToLong(each -> each.mask).sum();

  /** The PPU-700 as shipped. Reserved bit 2-1 is fixed ON. */
  static final long SHIPPED =
      mask(2, 1) | CUTTER.mask | SPOOL.mask | FULL_LINE_WAITS.mask | USB_PRINTER_CLASS.mask;

  final long mask;

  MemorySwitch(int number, int bit) {
    mask = mask(number, bit);
  }

  /** Returns the place of a bit, with switch 1 in the lowest byte. Both count from 1. */
  static long mask(int number, int bit) {
    return 1L << (Byte.SIZE * (number - 1) + bit - 1);
  }
}
