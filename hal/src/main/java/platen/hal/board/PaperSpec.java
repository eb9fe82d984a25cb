package platen.hal.board;

import platen.hal.config.Section;

/**
 * The paper and its path.
 *
 * @param width the paper's width; the printed line lies in its middle
 * @param headToBlade from the print line on to the blade or tear bar
 * @param sensorToHead from the paper sensor on to the print line
 * @param cutClearsInk whether a cut first feeds the last printed dot past the blade
 */
public record PaperSpec(
    long width, long headToBlade, long sensorToHead, boolean cutClearsInk, Overwide overwide) {
  /** What to do with a page that is wider than the head. */
  public enum Overwide {
    SCALE,
    CLIP
  }

  static PaperSpec read(Section paper, long lineWidth) {
    long width = paper.length("width", 8, 450);
    paper.require(width >= lineWidth, "width", "is less than line_width. Correct one of them.");
    return new PaperSpec(
        width,
        paper.length("head_to_blade", 0, 200),
        paper.length("sensor_to_head", 2, 200),
        paper.flag("cut_clears_ink", true),
        paper.choice("overwide", Overwide.SCALE));
  }
}
