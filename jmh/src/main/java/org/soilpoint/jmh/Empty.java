package org.soilpoint.jmh;

/** The least that any Java command costs. */
public final class Empty {
  private Empty() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}
