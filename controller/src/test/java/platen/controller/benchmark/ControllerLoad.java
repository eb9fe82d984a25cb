package platen.controller.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongConsumer;
import platen.controller.firmware.Firmware;
import platen.controller.firmware.JobListener;
import platen.controller.line.TextLine;
import platen.controller.receive.InterpreterTask;
import platen.controller.state.StateStore;
import platen.hal.board.Board;
import platen.hal.io.Hardware;
import platen.hal.timeline.Player;
import platen.hal.unit.Time;
import platen.sim.Simulator;
import platen.sim.world.VirtualClock;

/** What a job costs the firmware alone, from ring buffer to pins, once its buffers have grown. */
final class ControllerLoad {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final long LONGEST_JOB = 3600 * Time.SECOND;

  /** The times are the nanoseconds of the later half of the jobs; the bytes are the last job's. */
  record Cost(long mechanismTime, long cpuTime, long bytesAllocated) {}

  private final Board board;
  private final byte[] job;
  private final int warmUps;
  private final Tape tape = new Tape();
  private final long endOfTape;

  /** Prints the job on the simulator, {@code warmUps} times and once more, and tapes that. */
  ControllerLoad(Board board, byte[] job, int warmUps) {
    this.board = board;
    this.job = job;
    this.warmUps = warmUps;
    Simulator simulator = new Simulator(board, sheet -> {});
    Hardware taped = tape.record(simulator.hardware());
    new Printer(taped, simulator.clock(), simulator.mechanism()::tearAt).printAll();
    endOfTape = simulator.clock().nanos();
  }

  /** Plays the tape to fresh firmware. */
  Cost measure() {
    Tape.Playback playback = tape.play();
    Cost cost = new Printer(playback, playback.clock(), place -> {}).printAll();
    if (!playback.atEnd() || playback.clock().nanos() != endOfTape) {
      throw new IllegalStateException("The firmware did not do again what it did on the simulator");
    }
    return cost;
  }

  private final class Printer implements JobListener {
    private final Firmware firmware;
    private final VirtualClock clock;
    private final LongConsumer tear;
    private boolean done;

    Printer(Hardware hardware, VirtualClock clock, LongConsumer tear) {
      this.clock = clock;
      this.tear = tear;
      firmware = new Firmware(board, hardware, new StateStore(), this);
    }

    Cost printAll() {
      print(warmUps / 2);
      long start = clock.nanos();
      long cpu = THREADS.getCurrentThreadCpuTime();
      print(warmUps - warmUps / 2);
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      print();
      long allocated = THREADS.getCurrentThreadAllocatedBytes() - bytes;
      return new Cost(clock.nanos() - start, THREADS.getCurrentThreadCpuTime() - cpu, allocated);
    }

    private void print(int times) {
      for (int i = 0; i < times; i++) {
        print();
      }
    }

    private void print() {
      InterpreterTask input = firmware.input();
      Player player = firmware.devices().player();
      long deadline = clock.nanos() + LONGEST_JOB;
      done = false;
      for (int sent = 0; !done; ) {
        while (sent < job.length && input.room() > 0) {
          input.receive(job[sent++] & 0xFF);
        }
        if (sent == job.length) {
          input.endJob();
        }
        long until = firmware.runOnce();
        if (until > deadline) {
          throw new IllegalStateException("Stuck: " + firmware.context().status().faults());
        }
        for (long due = player.play(); due < until; due = player.play()) {
          clock.advanceTo(due);
        }
        clock.advanceTo(until);
      }
    }

    @Override
    public void text(TextLine line, long place) {}

    @Override
    public void sheetEnds(long place) {
      tear.accept(place);
    }

    @Override
    public void reply(byte[] bytes) {}

    @Override
    public void jobDone() {
      done = true;
    }
  }
}
