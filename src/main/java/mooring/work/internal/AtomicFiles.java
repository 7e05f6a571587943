package mooring.work.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import mooring.work.InputException;

/** Writes a file whole or not at all, so that a failure leaves what was there before. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes UTF-8 text, making the folders above the file. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes bytes, making the folders above the file.
   *
   * @throws InputException naming the file and the cause, if it cannot be written
   */
  public static void write(Path file, byte[] content) {
    Path target = file.toAbsolutePath();
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(target.resolveSibling("."));
      try {
        Files.write(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw cannot("write", file, failure);
    }
  }

  /** The error "cannot ACTION PATH: CAUSE". */
  public static InputException cannot(String action, Path path, IOException failure) {
    return new InputException("cannot " + action + " " + path + ": " + reason(failure), failure);
  }

  /** The cause of a failed read or write, in plain words. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
