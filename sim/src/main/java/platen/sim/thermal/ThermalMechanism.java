package platen.sim.thermal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import platen.hal.board.CutterSpec;
import platen.hal.board.PresenterSpec;
import platen.hal.board.ThermalSpec;
import platen.hal.unit.Length;
import platen.sim.paper.Sheet;
import platen.sim.world.Breach;
import platen.sim.world.Mechanism;
import platen.sim.world.World;

/** A thermal line mechanism: how its parts act on each other through the paper. */
public final class ThermalMechanism implements Mechanism {
  // Whoever takes an uncut strip pulls it out a little past the last line.
  private static final long TAIL = Length.millimetres(5);

  private final World world;
  private final long pitch;
  private final long sliceLength;
  private final Roll roll;
  private final Platen platen;
  private final ThermalLimit limit;
  private final @Nullable Blade blade;
  private final @Nullable PresenterRollers presenter;
  private long slicesFinished;
  private long lastCutLine;

  /** Wires the parts to the world's pins. */
  public ThermalMechanism(World world, ThermalSpec spec, Consumer<Sheet> tray) {
    this.world = world;
    pitch = spec.head().pitch();
    sliceLength = pitch / spec.head().firingsPerLine();
    roll = new Roll(spec, world.board.paper(), tray::accept);
    limit = new ThermalLimit(world.board, spec);
    CutterSpec cutter = spec.cutter();
    blade = cutter == null ? null : new Blade(world, cutter, edge -> cut(edge, cutter));
    PresenterSpec rollers = spec.presenter();
    long takeAfter = spec.simulation().takeAfter();
    presenter = rollers == null ? null : new PresenterRollers(world, rollers, takeAfter);
    platen = new Platen(world, spec, this::paperMoved);
    HeadDriver.connect(world, spec.head(), new Heaters(world, spec, platen, roll));
  }

  @Override
  public void tearAt(long place) {
    roll.part(Length.nearest(place, pitch), Sheet.Edge.TORN);
  }

  @Override
  public void takePaper() {
    roll.part(platen.line() + TAIL / pitch, Sheet.Edge.TORN);
    roll.startAfresh(platen.line());
    platen.refill();
  }

  @Override
  public Sheet peek(long length) {
    long head = platen.line();
    return roll.copy(head - length / pitch, head);
  }

  @Override
  public void takeReceipt() {
    if (presenter != null) {
      presenter.take();
    }
  }

  @Override
  public void judge() {
    platen.judge();
    if (blade != null) {
      blade.judge();
    }
    if (presenter != null) {
      presenter.judge();
    }
  }

  @Override
  public long takeLimit() {
    return limit.take(world.head.celsius());
  }

  private void paperMoved() {
    if (blade != null && blade.inPaperPath()) {
      world.violations.add(Breach.FEED_DURING_CUT, "paper was fed against the blade");
    }
    while ((slicesFinished + 2) * sliceLength <= platen.place()) {
      limit.addSlice(roll.tones(slicesFinished), roll.tones(slicesFinished + 1));
      slicesFinished++;
    }
    roll.reach(platen.line());
    if (presenter != null) {
      presenter.paperReaches(platen.place() - lastCutLine * pitch);
    }
  }

  private void cut(Sheet.Edge edge, CutterSpec cutter) {
    platen.loosen();
    if (platen.line() - roll.bladeLines() > roll.topLine()) {
      limit.addCut(edge, presenter == null ? 0 : presenter.undrawn(), cutter);
      roll.part(platen.line() - roll.bladeLines(), edge);
    }
    if (presenter != null && edge == Sheet.Edge.FULL_CUT) {
      lastCutLine = platen.line();
      presenter.cut();
    }
  }
}
