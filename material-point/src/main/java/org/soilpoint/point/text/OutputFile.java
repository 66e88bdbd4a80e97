package org.soilpoint.point.text;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its target and moved there by
 * {@link #commit}. A device or a pipe cannot be replaced, so it is written directly.
 */
public final class OutputFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(OutputFile::deleteUnfinished));
  }

  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream stream;

  private OutputFile(Path target, @Nullable Path temporary, OutputStream stream) {
    this.target = target;
    this.temporary = temporary;
    this.stream = stream;
  }

  /** Begins a file, and makes the folders that lead to it. */
  public static OutputFile create(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(target)) {
      if (!Files.isRegularFile(target) || target.toString().matches("/dev/(std...|fd/\\d+)")) {
        return new OutputFile(target, null, Files.newOutputStream(target, APPEND));
      } else if (!Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      target = target.toRealPath(); // A link stays a link.
    }
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would make it private to its owner.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".soilpoint-" + unique + ".tmp");
    UNFINISHED.add(temporary);
    return new OutputFile(target, temporary, Files.newOutputStream(temporary, CREATE_NEW));
  }

  /** Returns the stream to write to, which has no buffer. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the file in place of any earlier one, whose permissions it takes. */
  public void commit() throws IOException {
    stream.close();
    if (temporary != null) {
      var view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      if (view != null && Files.exists(target)) {
        var permissions = Files.getPosixFilePermissions(target);
        if (!permissions.equals(view.readAttributes().permissions())) {
          view.setPermissions(permissions);
        }
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        Files.deleteIfExists(temporary);
        UNFINISHED.remove(temporary);
      }
    }
  }

  private static void deleteUnfinished() {
    for (Path file : UNFINISHED) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        // The program is ending, and the other files must still go.
      }
    }
  }
}
