import org.jspecify.annotations.NullMarked;

/** The strain-driven law interface and the soil laws written against it. */
@NullMarked
module org.soilpoint.laws {
  requires transitive org.jspecify;

  exports org.soilpoint.input;
  exports org.soilpoint.law;
  exports org.soilpoint.tensor;
  exports org.soilpoint.wording to
      org.soilpoint.point,
      org.soilpoint.calibration,
      org.soilpoint.cube,
      org.soilpoint.reference;

  uses org.soilpoint.law.Law;

  provides org.soilpoint.law.Law with
      org.soilpoint.law.cjs.Cjs,
      org.soilpoint.law.clay.Barcelona,
      org.soilpoint.law.clay.CamClay,
      org.soilpoint.law.elastic.LinearElastic,
      org.soilpoint.law.hujeux.Hujeux,
      org.soilpoint.law.hypoplasticity.SandHypoplasticity,
      org.soilpoint.law.mohrcoulomb.MohrCoulomb,
      org.soilpoint.law.sanisand.Sanisand;
}
