package platen.controller.panel.console;

import static platen.hal.config.Spelling.nameOf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import platen.controller.firmware.Boards;
import platen.controller.firmware.Firmware;
import platen.hal.board.Board;
import platen.hal.board.Profile;
import platen.hal.unit.Length;

/**
 * What the printer is and how it is set up, for any thread. The components are fields of the JSON
 * API: add to them, but never rename one.
 *
 * @param settings names and values for people, under their headings
 */
public record PrinterView(
    String board,
    String description,
    String mechanism,
    double paperWidthMm,
    double headLimitCelsius,
    List<Key> keys,
    Map<String, Map<String, String>> settings) {

  static PrinterView of(Firmware firmware) {
    Board board = firmware.devices().board();
    Profile profile = board.profile();
    return new PrinterView(
        board.name(),
        board.description(),
        profile.thermal() ? "thermal" : "impact",
        StatusView.rounded(Length.toMillimetres(board.paper().width())),
        board.thermistor().pauseCelsius(),
        Arrays.stream(Key.values()).filter(key -> key.fits(profile)).toList(),
        settings(firmware));
  }

  private static Map<String, Map<String, String>> settings(Firmware firmware) {
    Map<String, String> records = new LinkedHashMap<>();
    firmware.context().store().sizes().forEach((name, size) -> records.put(name, size + " bytes"));
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    groups.put("At power-on", powerOn(firmware.devices().board()));
    groups.put("Stored settings", firmware.input().interpreter().storedSettings());
    groups.put("Stored records", records);
    groups.values().removeIf(Map::isEmpty);
    return groups;
  }

  private static Map<String, String> powerOn(Board board) {
    Profile profile = board.profile();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("Board", board.name());
    settings.put("Language", Boards.languageOf(profile).title());
    settings.put("Dialect", nameOf(profile.dialect()));
    settings.put("Code page", Objects.requireNonNullElse(profile.codePage(), "default"));
    settings.put("Line width", length(profile.lineWidth()));
    if (!profile.thermal()) {
      settings.put("Form length", length(profile.formLength()));
    }
    Boolean autoCr = profile.autoCr();
    settings.put("LF also returns", autoCr == null ? "default" : yesOrNo(autoCr));
    settings.put("CR also feeds", yesOrNo(profile.autoLf()));
    return settings;
  }

  private static String length(long length) {
    double inches = (double) length / Length.INCH;
    return String.format(Locale.ROOT, "%.0f mm, %.1f in", Length.toMillimetres(length), inches);
  }

  private static String yesOrNo(boolean yes) {
    return yes ? "yes" : "no";
  }
}
