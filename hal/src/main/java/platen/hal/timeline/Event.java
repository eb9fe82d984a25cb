package platen.hal.timeline;

/** One slot of the {@link Timeline}. Its operation says what the fields mean. */
public final class Event {
  public long amount;
  public int count;

  private byte[] data = new byte[0];

  Event() {}

  /** Returns the slot's bytes. The planner asks for as many as it will fill. */
  public byte[] data(int atLeast) {
    if (data.length < atLeast) {
      data = new byte[atLeast];
    }
    return data;
  }
}
