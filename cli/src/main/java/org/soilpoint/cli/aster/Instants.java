package org.soilpoint.cli.aster;

import java.util.List;
import org.soilpoint.cli.python.Value;
/** The result of DEFI_LIST_REEL or DEFI_LIST_INST. */
record Instants(List<Double> values) implements Value.Host {
  @Override
  public String describe() {
    return "a list of reals";
  }
}
