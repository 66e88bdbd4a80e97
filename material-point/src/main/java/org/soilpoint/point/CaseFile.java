package org.soilpoint.point;

import java.nio.file.Path;
import java.util.List;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.point.casefile.CaseReader;

/** A case file that has been read and checked, with the path files that it names. */
public final class CaseFile {
  private final CaseReader.Contents contents;

  private CaseFile(CaseReader.Contents contents) {
    this.contents = contents;
  }

  /**
   * Reads a case file, on any file system.
   *
   * @throws InputException with every error in the order of the lines, each with the subject {@code
   *     file:line}; or with the file alone as subject, if it cannot be read
   */
  public static CaseFile read(Path file) {
    return new CaseFile(CaseReader.read(file, (top, unit) -> {}));
  }

  /** Returns the case, in SI. */
  public Case toCase() {
    return contents.test();
  }

  /** Returns the doubts about input that was accepted, each with the subject {@code file:line}. */
  public List<Problem> warnings() {
    return contents.warnings();
  }

  /** Returns the files that were read: the case file, then its path files. */
  public List<Path> inputs() {
    return contents.inputs();
  }
}
