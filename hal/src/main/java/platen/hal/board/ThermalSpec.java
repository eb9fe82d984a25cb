package platen.hal.board;

import org.jspecify.annotations.Nullable;
import platen.hal.config.BoardFile;
import platen.hal.config.Section;

/**
 * A thermal line mechanism.
 *
 * @param stepsPerLine the feed steps that make one dot line
 * @param brakingEntries how many ramp entries the feed gives up each step when it slows
 * @param markSensorToHead from the black mark sensor on to the print line
 */
public record ThermalSpec(
    ThermalHeadSpec head,
    HeatSpec heat,
    StepperSpec feed,
    int stepsPerLine,
    int brakingEntries,
    @Nullable CutterSpec cutter,
    @Nullable PresenterSpec presenter,
    long markSensorToHead,
    ThermalSimulationSpec simulation)
    implements MechanismSpec {

  static ThermalSpec read(BoardFile file, Profile profile, PowerSpec power, SensorSpec sensors) {
    ThermalHeadSpec head = ThermalHeadSpec.read(file.section("head"), profile.lineWidth());
    Section feed = file.section("feed");
    int stepsPerLine = feed.integer("steps_per_line", 1, 16);
    feed.require(
        stepsPerLine % head.firingsPerLine() == 0 && head.pitch() % stepsPerLine == 0,
        "steps_per_line",
        "must be a multiple of head.firings_per_line that divides the dot pitch evenly.");
    CutterSpec cutter = null;
    if (file.section("cutter").present()) {
      sensors.require(file, Sense.CUTTER_HOME, "cutter");
      cutter = CutterSpec.read(file.section("cutter"), power);
    }
    PresenterSpec presenter = null;
    if (file.section("presenter").present()) {
      sensors.require(file, Sense.PRESENTER_PAPER, "presenter");
      presenter = PresenterSpec.read(file.section("presenter"), power);
      file.section("presenter").require(cutter != null, "drive", "needs a [cutter]. Add one.");
    }
    return new ThermalSpec(
        head,
        HeatSpec.read(file, power),
        StepperSpec.read(feed, power),
        stepsPerLine,
        feed.integer("braking_entries", 1, 10_000),
        cutter,
        presenter,
        file.section("paper").length("mark_sensor_to_head", 0, 500, 0),
        ThermalSimulationSpec.read(file.section("simulation")));
  }

  /** Returns how far one feed step moves the paper. */
  public long stepLength() {
    return head.pitch() / stepsPerLine;
  }

  /** Returns the feed steps between one firing of a dot and its next. */
  public int stepsPerCycle() {
    return stepsPerLine / head.firingsPerLine();
  }
}
