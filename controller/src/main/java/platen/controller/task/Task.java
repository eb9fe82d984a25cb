package platen.controller.task;

/**
 * One stage of the firmware.
 *
 * <p>Every method is called on the main loop's thread, and none may block or sleep. Tasks therefore
 * share plain objects without locks.
 */
public interface Task {
  /**
   * Does a bounded piece of work. The loop calls every task in each round, so a task must expect to
   * be called earlier than it asked.
   *
   * @return {@code now} if it got anything done, since that may have freed another task; else the
   *     time when it next has work, or {@link platen.hal.unit.Time#NEVER} if that hangs on others
   */
  long run(long now);

  /** Returns whether the task holds nothing that it has yet to pass on or finish. */
  boolean idle();

  /** Throws away the work in hand, because the host or the operator cancelled it. */
  default void discard() {}
}
