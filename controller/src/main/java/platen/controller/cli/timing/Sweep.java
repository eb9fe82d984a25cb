package platen.controller.cli.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that one key of a board file is tried with. */
public record Sweep(String key, List<String> values) {
  private static final int MOST_VALUES = 50;
  private static final int STEPS_IF_UNSAID = 8;
  private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{1,9})?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?::" + NUMBER + ")?( ?[a-z]+)?");

  /**
   * What one value came to. It holds none of the paper, so that a sweep needs little memory.
   *
   * @param efficiency the time limit over the time taken
   * @param paperSpeed in mm/s
   * @param trouble the first violation, or why the job failed, or else empty
   */
  public record Outcome(
      String value,
      double seconds,
      double efficiency,
      double paperSpeed,
      Stretch total,
      Cause mainCause,
      String trouble) {

    public static Outcome of(String value, Measurement run) {
      String failure = run.result().failure();
      String trouble =
          run.result().violations().stream()
              .map(violation -> violation.message())
              .findFirst()
              .orElse(failure == null ? "" : failure);
      return new Outcome(
          value,
          run.seconds(),
          run.efficiency(),
          run.paperSpeed(),
          run.total(),
          run.mainCause(),
          trouble);
    }
  }

  /** Reads {@code KEY=A,B,C} or {@code KEY=FROM..TO[:STEP][UNIT]}. */
  public static Sweep parse(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new IllegalArgumentException("write it as power.volts=6,7.2,9 or power.volts=6..9:0.5");
    }
    Matcher range = RANGE.matcher(parts[1].strip());
    List<String> values =
        range.matches()
            ? valuesOf(range)
            : Arrays.stream(parts[1].split(",")).map(String::strip).toList();
    if (values.isEmpty() || values.size() > MOST_VALUES) {
      throw new IllegalArgumentException("give 1 to " + MOST_VALUES + " values");
    }
    return new Sweep(parts[0].strip(), values);
  }

  private static List<String> valuesOf(Matcher range) {
    BigDecimal from = new BigDecimal(range.group(1));
    BigDecimal to = new BigDecimal(range.group(2));
    BigDecimal step =
        range.group(3) == null
            ? to.subtract(from).divide(BigDecimal.valueOf(STEPS_IF_UNSAID), MathContext.DECIMAL64)
            : new BigDecimal(range.group(3));
    if (step.signum() <= 0 || to.compareTo(from) <= 0) {
      throw new IllegalArgumentException("a range must rise, by a step above zero");
    }
    String unit = range.group(4) == null ? "" : range.group(4);
    List<String> values = new ArrayList<>();
    for (BigDecimal value = from;
        value.compareTo(to) <= 0 && values.size() <= MOST_VALUES;
        value = value.add(step)) {
      values.add(value.stripTrailingZeros().toPlainString() + unit);
    }
    return values;
  }
}
