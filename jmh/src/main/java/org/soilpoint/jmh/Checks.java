package org.soilpoint.jmh;

import java.nio.file.Path;
import java.util.List;
import org.soilpoint.reference.Catalogue;
import org.soilpoint.reference.PublishedTest;
import org.soilpoint.reference.Verification;
import org.soilpoint.result.Outcome;

/** Keeps a fast wrong answer from counting. Each check throws {@link IllegalStateException}. */
final class Checks {
  private Checks() {}

  static void near(String what, double value, double expected, double allowed) {
    if (!(Math.abs(value - expected) <= allowed)) {
      throw new IllegalStateException(
          what + " is " + value + ", expected " + expected + " within " + allowed);
    }
  }

  static Outcome completed(Outcome outcome) {
    if (!outcome.completed()) {
      throw new IllegalStateException("the run stopped: " + outcome.stop().orElseThrow().message());
    }
    return outcome;
  }

  /** Returns the case file of a model of a published test, once its values have been met. */
  static Path verified(String id) {
    PublishedTest published = Catalogue.builtIn().select(List.of(id)).get(0);
    if (!Verification.of(published).stream().allMatch(Verification::passed)) {
      throw new IllegalStateException(id + " is missed");
    }
    return published.models().get(0).caseFile();
  }
}
