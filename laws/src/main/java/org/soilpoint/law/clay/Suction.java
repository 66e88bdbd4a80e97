package org.soilpoint.law.clay;

/** What the Barcelona model adds to Cam-Clay: its constants, and its functions of the suction s. */
record Suction(
    double kappa,
    double lambda0,
    double pr,
    double r,
    double beta,
    double k,
    double initialThreshold,
    double kappaS,
    double lambdaS) {

  /** Returns λ(s) − κ, by (B2). */
  double plasticSlope(double s) {
    return lambda0 * (r + (1 - r) * Math.exp(-beta * s)) - kappa;
  }

  /** Moves h along the loading-collapse curve (B2), between two values of λ(s) − κ. */
  double alongCurve(double h, double fromSlope, double toSlope) {
    return fromSlope == toSlope ? h : pr / 2 * Math.pow(2 * h / pr, fromSlope / toSlope);
  }

  /** Returns h* for the value h at a suction s. */
  double saturated(double h, double s) {
    return alongCurve(h, plasticSlope(s), plasticSlope(0));
  }

  /** Returns h_s of (B9), which is ∂h/∂s at fixed plastic strain, where λ(s) − κ = slope. */
  double curveSlope(double h, double slope) {
    double fall = beta * (slope + kappa - r * lambda0); // −dλ/ds
    return h * Math.log(2 * h / pr) * fall / slope;
  }

  /** Returns ln[(to + p_r)/(from + p_r)]. */
  double logRatio(double from, double to) {
    return from == to ? 0 : Math.log1p((to - from) / (from + pr));
  }
}
