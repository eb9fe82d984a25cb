package platen.controller.job;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts a failed file operation into plain words. */
public final class Trouble {
  private Trouble() {}

  /** Returns the place, where it is known, and the cause. */
  public static String of(IOException e) {
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + ": a file is in the way of this folder";
    }
    return String.valueOf(e.getMessage());
  }
}
