package platen.controller.cli.timing;

/** What kept the printer from going faster at some moment. */
public enum Cause {
  TOP_SPEED("top speed", "The motor runs at the top of its ramp."),
  SUPPLY("supply voltage", "The motor runs as fast as it can on this supply."),
  ACCELERATION("acceleration", "The motor gains speed as fast as its ramp allows."),
  BRAKING("braking", "The motor slows for heavier print or for a stop."),
  DOT_LIMIT("dot limit", "A line has too many dots for one firing, and the firings fill its time."),
  PULSE_AND_REST("pulse and rest", "A dot's pulse and the rest after it fill the line's time."),
  NEEDLE_RATE("needle rate", "A needle fires as often as it can."),
  CARRIAGE_TRAVEL("carriage travel", "The carriage returns, takes a run-up or turns round."),
  PAPER_FEED("paper feed", "The paper moves or settles between two passes."),
  RIBBON_AND_GAP("ribbon and gap", "The ribbon shifts or the head gap changes."),
  BACKLASH("backlash", "The gears take up their slack at the starting speed."),
  CUTTER("cutter", "The blade goes out and back."),
  PRESENTER("presenter", "The presenter offers or collects a receipt."),
  COOLING("cooling", "The head is too hot, and printing pauses."),
  MOTOR_REST("motor rest", "The feed motor has used up its duty, and rests."),
  STALL("stall", "The firmware is held up."),
  PACING("pacing", "No limit is reached: a speed setting or the controller holds back."),
  WAITING(
      "waiting", "Nothing moves: it waits for power, a drawer, a customer, a command or a fault.");

  private final String label;
  private final String sentence;

  Cause(String label, String sentence) {
    this.label = label;
    this.sentence = sentence;
  }

  public String label() {
    return label;
  }

  public String sentence() {
    return sentence;
  }
}
