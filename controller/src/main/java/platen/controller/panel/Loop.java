package platen.controller.panel;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.console.Refusal.Reason;

/** The HTTP threads' only way to the printer. They wait for the main loop, never it for them. */
final class Loop {
  private static final int MAX_POSTED = 128;
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration LOOK_EVERY = Duration.ofMillis(20);

  private final Executor mailbox;
  private final Semaphore room = new Semaphore(MAX_POSTED);

  Loop(Executor mailbox) {
    this.mailbox = mailbox;
  }

  /** Has the main loop do some work, and returns its result, which must never change afterwards. */
  <T> T ask(Supplier<T> work) {
    CompletableFuture<T> answer = CompletableFuture.supplyAsync(work, this::post);
    try {
      return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
    } catch (TimeoutException e) {
      answer.cancel(false);
      throw silent();
    } catch (InterruptedException e) {
      throw stopping();
    }
  }

  /** Asks until the answer is good enough or the time is up, and returns the last answer. */
  <T> T await(Supplier<T> work, Predicate<T> enough, Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    T answer = ask(work);
    while (!enough.test(answer) && deadline - System.nanoTime() > 0) {
      pause();
      answer = ask(work);
    }
    return answer;
  }

  private static void pause() {
    try {
      Thread.sleep(LOOK_EVERY.toMillis());
    } catch (InterruptedException e) {
      throw stopping();
    }
  }

  private void post(Runnable work) {
    if (!room.tryAcquire()) {
      throw silent();
    }
    mailbox.execute(
        () -> {
          room.release();
          work.run();
        });
  }

  private static Refusal silent() {
    return new Refusal(Reason.BUSY, "The printer does not answer. Try again.");
  }

  private static Refusal stopping() {
    Thread.currentThread().interrupt();
    return new Refusal(Reason.BUSY, "The printer is being switched off.");
  }
}
