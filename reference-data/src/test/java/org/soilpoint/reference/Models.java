package org.soilpoint.reference;

import java.util.List;
import org.soilpoint.experiment.Case;
import org.soilpoint.point.CaseFile;
import org.soilpoint.reference.PublishedTest.Model;

/** The built-in models, by id. */
final class Models {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();

  private Models() {}

  static Model named(String id) {
    return CATALOGUE.select(List.of(id)).get(0).models().get(0);
  }

  static Case caseOf(String id) {
    return CaseFile.read(named(id).caseFile()).toCase();
  }
}
