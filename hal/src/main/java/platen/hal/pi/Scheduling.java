package platen.hal.pi;

import com.sun.jna.Function;
import com.sun.jna.LastErrorException;
import com.sun.jna.Memory;
import com.sun.jna.Platform;

/** Asks Linux for what keeps a thread on time. A refusal costs smoothness, never safety. */
final class Scheduling {
  /** Below the kernel's interrupt threads at 50, which carry the SPI messages. */
  static final int PLAYER_PRIORITY = 45;

  /** Above the player, which waits for a message to be taken up. */
  static final int BUS_PRIORITY = 46;

  private static final int THIS_THREAD = 0;
  private static final int SCHED_FIFO = 1;
  private static final int MCL_CURRENT = 1;
  private static final int MCL_FUTURE = 2;
  private static final int MCL_ONFAULT = 4;

  private Scheduling() {}

  /** Gives the calling thread a real-time priority, and returns whether that was allowed. */
  static boolean raiseThisThread(int priority) {
    try (Memory parameter = new Memory(Integer.BYTES)) {
      parameter.setInt(0, priority);
      Function call = Function.getFunction(Platform.C_LIBRARY_NAME, "sched_setscheduler");
      return call.invokeInt(new Object[] {THIS_THREAD, SCHED_FIFO, parameter}) == 0;
    } catch (LinkageError refused) {
      return false;
    }
  }

  /** Keeps every page in memory once it is used, and returns whether that was allowed. */
  static boolean lockMemory() {
    try {
      // Without ONFAULT, all that the JVM has merely reserved would be filled in.
      return Libc.mlockall(MCL_CURRENT | MCL_FUTURE | MCL_ONFAULT) == 0;
    } catch (LastErrorException | LinkageError refused) {
      return false;
    }
  }
}
