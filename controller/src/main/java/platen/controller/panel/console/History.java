package platen.controller.panel.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest jobs, newest first, and the bytes of as many as fit. Main loop only. */
public final class History {
  /** The largest upload, and the largest job whose bytes are kept. */
  public static final int MAX_JOB_BYTES = 8 << 20;

  /** How many jobs are remembered. */
  public static final int MAX_JOBS = 100;

  private static final int MAX_KEPT_BYTES = 12 << 20;

  private final Deque<Job> jobs = new ArrayDeque<>();
  private long lastId;

  /** Returns the newest jobs. */
  public List<JobView> latest(int count) {
    return jobs.stream().limit(count).map(Job::view).toList();
  }

  /** Returns a job, or refuses. */
  public Job find(long id) {
    String why = "There is no job %d. The panel remembers the last %d.".formatted(id, MAX_JOBS);
    return jobs.stream()
        .filter(job -> job.id() == id)
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, why));
  }

  Job add(String name, String source) {
    jobs.addFirst(new Job(++lastId, name, source));
    if (jobs.size() > MAX_JOBS) {
      jobs.removeLast();
    }
    return jobs.getFirst();
  }

  /** Keeps a job's bytes, at the cost of older jobs'. */
  void keep(Job job, byte[] content) {
    job.keep(content);
    long total = 0;
    for (Job each : jobs) {
      byte[] kept = each.bytes();
      total += kept == null ? 0 : kept.length;
      if (total > MAX_KEPT_BYTES) {
        each.keep(null);
      }
    }
  }
}
