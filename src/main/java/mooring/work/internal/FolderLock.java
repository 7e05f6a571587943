package mooring.work.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import mooring.work.InputException;

/** Keeps a second writer out of a folder. The lock ends with the process at the latest. */
final class FolderLock implements AutoCloseable {
  // Closing any channel to a file drops this process's lock on it, so none is opened twice.
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private final boolean madeFolder;

  private FolderLock(Path file, FileChannel channel, boolean madeFolder) {
    this.madeFolder = madeFolder;
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be, and locks it; an error if it is unwritable or in use. */
  static FolderLock take(Path folder) {
    synchronized (HELD) {
      try {
        boolean absent = !Files.isDirectory(folder);
        if (absent) {
          Files.createDirectories(folder);
        }
        Path file = folder.toRealPath().resolve(".mooring-lock");
        if (!HELD.contains(file)) {
          FileChannel channel = FileChannel.open(file, CREATE, WRITE);
          if (channel.tryLock() != null && channel.size() == 0) {
            HELD.add(file);
            return new FolderLock(file, channel, absent);
          }
          channel.close();
        }
      } catch (IOException failure) {
        throw AtomicFiles.cannot("write to", folder, failure);
      }
    }
    throw new InputException(
        "another run is writing to " + folder + "; wait for it, or choose another folder");
  }

  private void removeFolderIfUnused() {
    try {
      if (madeFolder) {
        Files.delete(Objects.requireNonNull(file.getParent()));
      }
    } catch (IOException inUse) {
      // It holds a result, or checkpoints.
    }
  }

  @Override
  public void close() {
    synchronized (HELD) {
      if (channel.isOpen()) {
        HELD.remove(file);
        try (channel) {
          Files.delete(file);
          // A rival may have opened the file before it went. This byte tells it that it is gone.
          channel.write(ByteBuffer.allocate(1));
        } catch (IOException failure) {
          // A lock file that stays behind is harmless.
        }
        removeFolderIfUnused();
      }
    }
  }
}
