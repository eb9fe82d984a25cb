package platen.controller.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Standard output, with a memory for the failures that a {@code PrintWriter} swallows. */
final class StandardOutput extends FileOutputStream {
  private volatile @Nullable String failure;

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no failure.
      if (!"Broken pipe".equals(e.getMessage())) {
        failure = e.getMessage();
      }
    }
  }

  /** Returns why output was lost, or null if none was. */
  @Nullable String failure() {
    return failure;
  }
}
