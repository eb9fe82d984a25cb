package platen.controller.cli;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;

  /** The job or the mechanism failed. */
  static final int FAILED = 1;

  /** Bad usage or a bad board file. */
  static final int USAGE = 2;

  private Exit() {}
}
