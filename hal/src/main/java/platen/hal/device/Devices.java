package platen.hal.device;

import platen.hal.board.Board;
import platen.hal.board.Sense;
import platen.hal.board.StepperSpec;
import platen.hal.io.Hardware;
import platen.hal.timeline.Device;
import platen.hal.timeline.Player;
import platen.hal.timeline.Timeline;
import platen.hal.unit.Time;

/** The drivers that every board has, with their timeline and player. An engine adds its own. */
public final class Devices {
  // The main loop looks at the sensors every few milliseconds, unless it is held up.
  private static final long UNSUPERVISED = 12 * Time.MILLISECOND;

  private final Hardware hardware;
  private final Board board;
  private final Timeline timeline = new Timeline();
  private final KeepAlive power;
  private final Sensors sensors;
  private final Outputs outputs;
  private final Player player;

  public Devices(Hardware hardware, Board board) {
    this.hardware = hardware;
    this.board = board;
    power = new KeepAlive(hardware, board.power());
    sensors = new Sensors(hardware, board);
    outputs = new Outputs(hardware, board.outputs(), power);
    player = new Player(hardware.clock(), timeline, this::opensAt, sensors.tickPeriod());
    player.add(power);
    player.add(sensors);
    player.add(outputs);
  }

  /** Puts a device in the player's care. */
  public <T extends Device> T add(T device) {
    player.add(device);
    return device;
  }

  public Stepper addStepper(StepperSpec spec) {
    return add(new Stepper(hardware, spec, timeline, sensors));
  }

  public Hardware hardware() {
    return hardware;
  }

  public Board board() {
    return board;
  }

  public Timeline timeline() {
    return timeline;
  }

  public Player player() {
    return player;
  }

  public KeepAlive power() {
    return power;
  }

  public Sensors sensors() {
    return sensors;
  }

  public Outputs outputs() {
    return outputs;
  }

  /** An open cover or a broken thermistor stops events here, before the main loop has noticed. */
  private long opensAt(long now) {
    boolean safe = !sensors.active(Sense.COVER_OPEN) && sensors.thermistorSound();
    boolean overlooked = power.sinceHeartbeat(now) > UNSUPERVISED && needsSupervisor();
    return safe && !overlooked ? power.upAt(now) : Time.NEVER;
  }

  /** The plan reaches further than the paper does past its sensor, so it cannot just run out. */
  private boolean needsSupervisor() {
    return sensors.active(Sense.PAPER_OUT)
        || sensors.headCelsius() > board.thermistor().pauseCelsius()
        || sensors.supplyVolts() < board.power().minVolts()
        || sensors.supplyVolts() > board.power().maxVolts();
  }
}
