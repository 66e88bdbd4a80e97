package org.soilpoint.law;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.soilpoint.input.InputException;

/** The laws that one call of {@link Laws#add(Path)} added. They are known until it is closed. */
public final class PlugIn implements AutoCloseable {
  private static final String SERVICE_FILE = "META-INF/services/" + Law.class.getName();

  private final List<GuardedLaw> laws;
  private final Closeable files;

  PlugIn(ClassLoader loader, String source, Closeable files) {
    this.files = files;
    try {
      laws = load(loader, source);
      Laws.register(laws, source);
    } catch (RuntimeException e) {
      release(files);
      throw e;
    }
  }

  static PlugIn open(Path jar) {
    String source = jar.toString();
    if (!Files.isRegularFile(jar)) {
      throw new InputException(
          source, Files.isDirectory(jar) ? "a folder, not a jar file" : "there is no such file");
    }
    try {
      // A class loader would pass over a damaged file in silence.
      new JarFile(jar.toFile()).close();
      URL[] location = {jar.toRealPath().toUri().toURL()};
      var loader = new URLClassLoader(location, Law.class.getClassLoader());
      return new PlugIn(loader, source, loader);
    } catch (ZipException e) {
      throw new InputException(source, "not a jar file; give the one that 'mvn package' makes");
    } catch (IOException e) {
      throw new InputException(source, "cannot read the file: " + e.getMessage());
    }
  }

  /** Returns its laws. They throw {@link PlugInException} in place of their own exceptions. */
  public List<Law> laws() {
    return List.copyOf(laws);
  }

  /** Removes its laws from {@link Laws}. Materials made of them must no longer be used. */
  @Override
  public void close() {
    Laws.withdraw(laws);
    release(files);
  }

  private static List<GuardedLaw> load(ClassLoader loader, String source) {
    List<GuardedLaw> found;
    try {
      found =
          ServiceLoader.load(Law.class, loader).stream()
              .filter(provider -> !Laws.isBuiltIn(provider.type()))
              .map(provider -> new GuardedLaw(provider.get(), source))
              .toList();
    } catch (ServiceConfigurationError | LinkageError | PlugInException e) {
      var refusal = new InputException(source, "cannot load a law: " + explain(e));
      refusal.initCause(e);
      throw refusal;
    }
    if (found.isEmpty()) {
      throw new InputException(
          source,
          "no law in it: "
              + SERVICE_FILE
              + " is missing, or names no class of its own;"
              + " write there the full name of each law's class, one a line");
    }
    found.forEach(law -> checkExamples(law, source));
    return found;
  }

  /** The readers of files lean on a law's examples, and would blame the user's file for them. */
  private static void checkExamples(Law law, String source) {
    for (Example example : law.declaration().examples()) {
      try {
        double p = example.pressure();
        Material.of(law, example.parameters())
            .start(new double[] {-p, -p, -p, 0, 0, 0}, example.suction(), example.state());
      } catch (InputException e) {
        throw new InputException(
            source,
            law.declaration().id()
                + " refuses its own example '"
                + example
                + "': "
                + e.problems().get(0).message());
      }
    }
  }

  private static String explain(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof UnsupportedClassVersionError) {
      int java = Runtime.version().feature();
      return "it was compiled for a later Java than this one, "
          + java
          + "; compile it with --release "
          + java
          + " ("
          + failure.getMessage()
          + ")";
    } else if (failure instanceof NoClassDefFoundError) {
      return "it needs the class " + failure.getMessage() + "; pack that in the jar too";
    } else if (cause instanceof LinkageError) {
      return explain(cause);
    } else if (failure instanceof ServiceConfigurationError) {
      String what = String.valueOf(failure.getMessage()).replace(Law.class.getName() + ": ", "");
      return cause == null || cause instanceof ReflectiveOperationException
          ? what
              + "; "
              + SERVICE_FILE
              + " must name public classes that implement Law,"
              + " each with a public constructor without arguments"
          : what + ": " + PlugInException.describe(cause);
    } else if (failure instanceof PlugInException) {
      return String.valueOf(failure.getMessage());
    }
    return PlugInException.describe(cause == null ? failure : cause);
  }

  private static void release(Closeable files) {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close a plug-in: " + e.getMessage(), e);
    }
  }
}
