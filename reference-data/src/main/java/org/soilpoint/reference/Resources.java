package org.soilpoint.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Resources as paths, so that they can be listed and need no index. */
public final class Resources {
  private Resources() {}

  /**
   * Returns the top of the folder or jar that holds a class. A jar stays open, so keep the path.
   */
  public static Path rootOf(Class<?> anchor) {
    try {
      Path home = Path.of(anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Files.isDirectory(home) ? home : FileSystems.newFileSystem(home).getPath("/");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns in order the files, in a folder and its subfolders, whose names end so. */
  public static List<Path> find(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
