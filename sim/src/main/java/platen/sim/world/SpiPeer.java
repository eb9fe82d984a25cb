package platen.sim.world;

/** A chip on an SPI bus. */
@FunctionalInterface
public interface SpiPeer {
  /**
   * Takes a message whose first bit is going out now. The peer may overwrite it with its answer,
   * and must copy what it wants to keep.
   */
  void receive(byte[] data, int length, int hertz);
}
