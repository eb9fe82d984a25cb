package platen.controller.language.ipds.page;

import java.util.ArrayList;
import java.util.List;
import platen.controller.font.NeedleGrid;
import platen.controller.language.ipds.stream.IpdsException;
import platen.controller.language.ipds.stream.Sense;

/**
 * One form, composed in memory and reused for the next. Each grid has a layer of its own, so that
 * draft text keeps its quick single pass beside finer work. A head uses at most five grids.
 */
public final class Sheet {
  /**
   * The most drawing that one page may ask for, counted in 64-dot words written. It equals blacking
   * a whole form a thousand times, and stops overlays that include each other over and over.
   */
  private static final long MAX_EFFORT = 50_000_000;

  private final Head head;
  private final List<Layer> layers = new ArrayList<>();
  private final Transcript transcript = new Transcript();
  private Box medium = new Box(0, 0, 0, 0);
  private long effort;

  public Sheet(Head head) {
    this.head = head;
  }

  /** Starts a blank form with the given printable area. */
  public void begin(Box printable) {
    medium = printable;
    effort = 0;
    transcript.clear();
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).clear(medium.right());
    }
  }

  public Head head() {
    return head;
  }

  public Box medium() {
    return medium;
  }

  public Transcript transcript() {
    return transcript;
  }

  /** Returns the layer of rules, images and graphics. */
  public Layer pels() {
    return layer(Units.PEL, head.rowPitch());
  }

  public Layer layer(NeedleGrid grid) {
    return layer(grid.columnPitch(), grid.rowPitch());
  }

  public Layer layer(long pitchX, long pitchY) {
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer.pitchX() == pitchX && layer.pitchY() == pitchY) {
        return layer;
      }
    }
    Layer layer = new Layer(pitchX, pitchY);
    layer.clear(medium.right());
    layers.add(layer);
    return layer;
  }

  public boolean isBlank() {
    return layers.stream().allMatch(layer -> layer.dots.isBlank());
  }

  /** Counts work against the page's limit. */
  public void spend(long words) throws IpdsException {
    effort += words;
    if (effort > MAX_EFFORT) {
      throw new IpdsException(Sense.NO_STORAGE, "the page is too complex");
    }
  }

  /** Returns the work that the page has taken so far. */
  public long effort() {
    return effort;
  }

  List<Layer> layers() {
    return layers;
  }

  /** Takes away every dot that would stain the dots centred from one corner to the other. */
  void erase(long left, long top, long right, long bottom) {
    long reach = head.dotDiameter() * 9 / 10;
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      int x = layer.columnFrom(left - reach);
      int y = layer.rowFrom(top - reach);
      layer.dots.erase(
          x, y, layer.column(right + reach) + 1 - x, layer.row(bottom + reach) + 1 - y);
    }
  }
}
