package org.soilpoint.calibration.file;

/** A fit file. */
public final class FitFile {
  private FitFile() {}
}
