package mooring.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where results are printed. Unlike {@code System.out}, it remembers a write that failed. */
final class StandardOutput extends OutputStream {
  private final FileOutputStream target;
  private long offered;
  private @Nullable IOException failure;

  /** The size of the file that it is redirected to; negative for a pipe or a terminal. */
  private long sizeAtStart;

  StandardOutput(FileOutputStream target) {
    this.target = target;
    try {
      sizeAtStart = Math.max(target.getChannel().position(), target.getChannel().size());
    } catch (IOException notAFile) {
      sizeAtStart = -1;
    }
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) {
    if (failure == null) {
      offered += length;
      try {
        target.write(bytes, start, length);
      } catch (IOException fault) {
        failure = fault;
        takeBack();
      }
    }
  }

  /** Why the results are incomplete. A reader that closed its pipe wanted no more. */
  Optional<String> fault() {
    return Optional.ofNullable(failure)
        .map(fault -> String.valueOf(fault.getMessage()))
        .filter(cause -> sizeAtStart >= 0 && !cause.contains("pipe"));
  }

  /** A table cut in mid-number would pass for data, so it goes, unless others write here too. */
  private void takeBack() {
    try {
      FileChannel file = target.getChannel();
      if (sizeAtStart >= 0 && file.size() <= sizeAtStart + offered) {
        file.truncate(sizeAtStart);
      }
    } catch (IOException device) {
      // It keeps nothing to take back.
    }
  }
}
