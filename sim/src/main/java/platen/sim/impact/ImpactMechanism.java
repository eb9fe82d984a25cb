package platen.sim.impact;

import java.util.function.Consumer;
import platen.hal.board.ImpactSpec;
import platen.sim.paper.Sheet;
import platen.sim.world.Mechanism;
import platen.sim.world.World;

/** A serial dot-matrix mechanism, with the person who tears off its forms. */
public final class ImpactMechanism implements Mechanism {
  private final Stationery paper;
  private final Chassis chassis;
  private final ImpactLimit limit;

  /** Wires the parts to the world's pins. */
  public ImpactMechanism(World world, ImpactSpec spec, Consumer<Sheet> tray) {
    limit = new ImpactLimit(spec, world.board.paper().width());
    Consumer<ImpactSheet> count = limit::add;
    paper = new Stationery(world, spec, count.andThen(tray));
    chassis = new Chassis(world, spec, paper);
  }

  @Override
  public void tearAt(long place) {
    chassis.settle();
    paper.tearAt(place);
  }

  @Override
  public void takePaper() {
    chassis.settle();
    paper.takePrinted();
  }

  @Override
  public Sheet peek(long length) {
    return paper.copy(length);
  }

  @Override
  public void judge() {
    chassis.settle();
  }

  @Override
  public long takeLimit() {
    return limit.take();
  }
}
