package platen.controller.language.escpos;

/** The serial number that GS c prints. */
final class Counter {
  private static final int MAX_VALUE = 65_535;
  private static final int MAX_BYTE = 255;
  private static final int MAX_DIGITS = 5;
  private static final int ZEROS_LEFT = 1;
  private static final int SPACES_RIGHT = 2;

  private int digits;
  private int padding;
  private int first;
  private int last;
  private int step;
  private int repeats;
  private int value;
  private int printed;

  void reset() {
    setFormat(0, 0);
    setRange(1, MAX_VALUE, 1, 1);
    setValue(1);
  }

  void setFormat(int newDigits, int newPadding) {
    if (newDigits <= MAX_DIGITS && newPadding <= SPACES_RIGHT) {
      digits = newDigits;
      padding = newPadding;
    }
  }

  /** It counts down if {@code from} is the larger. */
  void setRange(int from, int to, int newStep, int newRepeats) {
    first = from;
    last = to;
    step = newStep;
    repeats = newRepeats;
    printed = 0;
  }

  void setValue(int newValue) {
    value = newValue;
    printed = 0;
  }

  /** Takes the five decimal fields of GS C ;. An empty one keeps its value. */
  void setFromText(String text) {
    String[] fields = text.split(";", -1);
    int[] values = {first, last, step, repeats, value};
    if (fields.length <= values.length) {
      return;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = fields[i].matches("\\d{1,5}") ? Integer.parseInt(fields[i]) : values[i];
      if (values[i] > (i == 2 || i == 3 ? MAX_BYTE : MAX_VALUE)) {
        return;
      }
    }
    setRange(values[0], values[1], values[2], values[3]);
    setValue(values[4]);
  }

  /** Returns the value as it is to be printed, and counts on. */
  String next() {
    boolean counting = first != last && step != 0 && repeats != 0;
    if (counting && (value < Math.min(first, last) || value > Math.max(first, last))) {
      value = first;
    }
    String text = format();
    if (counting && ++printed == repeats) {
      setValue(value + (first < last ? step : -step));
    }
    return text;
  }

  private String format() {
    String text = Integer.toString(value);
    if (digits == 0 || text.length() >= digits) {
      return digits == 0 ? text : text.substring(text.length() - digits);
    }
    String fill = (padding == ZEROS_LEFT ? "0" : " ").repeat(digits - text.length());
    return padding == SPACES_RIGHT ? text + fill : fill + text;
  }
}
