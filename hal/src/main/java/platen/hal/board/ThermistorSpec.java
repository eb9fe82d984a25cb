package platen.hal.board;

import platen.hal.config.Pin;
import platen.hal.config.Section;

/** The head's NTC thermistor, between an ADC channel and ground, and its temperature limits. */
public record ThermistorSpec(
    Pin pin,
    double ohmsAt25,
    double beta,
    double pullUpOhms,
    double pauseCelsius,
    double resumeCelsius) {

  static ThermistorSpec read(Section section) {
    Pin pin = section.input("pin");
    section.require(pin.analog(), "pin", "must be an ADC channel, such as adc0.");
    double pause = section.number("pause_c", 30, 150);
    double resume = section.number("resume_c", 20, 150);
    section.require(resume < pause, "resume_c", "is not below pause_c. Lower it.");
    return new ThermistorSpec(
        pin,
        section.number("ohms_at_25c", 100, 1e6),
        section.number("beta", 1000, 6000),
        section.number("pull_up_ohms", 100, 1e6),
        pause,
        resume);
  }
}
