package org.soilpoint.law;

import static java.util.Objects.requireNonNull;

import java.security.CodeSource;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plug-in's law, wrapped so that what it throws, and any NaN that it gives, bear its name. */
final class GuardedLaw implements Law {
  private final Law law;
  private final String source;
  private final Declaration declaration;
  private final String name;
  private final Status notFinite;
  private final Status tangentNotFinite;

  GuardedLaw(Law law, String source) {
    this.law = law;
    this.source = source;
    try {
      declaration = requireNonNull(law.declaration(), "declaration() returned null");
    } catch (RuntimeException e) {
      throw new PlugInException(
          law.getClass().getName() + " threw " + PlugInException.describe(e), e);
    }
    name = "the plug-in law '" + declaration.id() + "' (" + source + ")";
    notFinite = Status.failure(name + " gave a stress or a variable that is not finite");
    tangentNotFinite = Status.failure(name + " gave a tangent that is not finite");
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Model model(Parameters parameters) {
    return new GuardedModel(
        get(() -> requireNonNull(law.model(parameters), "model() returned null")));
  }

  String origin() {
    return law.getClass().getName() + " in " + source;
  }

  /** Tells whether the other is this class from this file, though perhaps by another loader. */
  boolean isSameAs(Law other) {
    return other instanceof GuardedLaw added
        && law.getClass().getName().equals(added.law.getClass().getName())
        && Objects.equals(location(), added.location());
  }

  private @Nullable String location() {
    CodeSource code = law.getClass().getProtectionDomain().getCodeSource();
    return code == null ? null : String.valueOf(code.getLocation());
  }

  private <T> T get(Supplier<T> call) {
    try {
      return call.get();
    } catch (Throwable e) {
      throw blame(e);
    }
  }

  private PlugInException blame(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory; // Whoever asked last need not be the one who took it.
    }
    return new PlugInException(name + " threw " + PlugInException.describe(thrown), thrown);
  }

  private void requireFinite(boolean finite, String what) {
    if (!finite) {
      throw new PlugInException(name + " gave " + what + " that is not finite", null);
    }
  }

  private static boolean isFinite(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return Double.isFinite(sum);
  }

  /** Methods that are called at every step do without {@link #get}, whose lambda allocates. */
  private final class GuardedModel implements Model {
    private final Model model;

    GuardedModel(Model model) {
      this.model = model;
    }

    @Override
    public Integrator integrator(double tolerance) {
      return new GuardedIntegrator(
          get(() -> requireNonNull(model.integrator(tolerance), "integrator() returned null")));
    }

    @Override
    public void elasticStiffness(State state, double[] stiffness) {
      try {
        model.elasticStiffness(state, stiffness);
      } catch (Throwable e) {
        throw blame(e);
      }
      requireFinite(isFinite(stiffness), "an elastic stiffness");
    }

    @Override
    public double yieldFunction(State state) {
      try {
        return model.yieldFunction(state);
      } catch (Throwable e) {
        throw blame(e);
      }
    }

    @Override
    public double failureFunction(State state) {
      return get(() -> model.failureFunction(state));
    }

    @Override
    public void initialize(Start start) {
      try {
        model.initialize(start);
      } catch (Throwable e) {
        throw blame(e);
      }
      if (start.errors.isEmpty()) {
        requireFinite(start.state().isFinite(), "an initial state");
        requireFinite(!Double.isNaN(yieldFunction(start.state())), "a yield function");
      }
    }

    @Override
    public void derive(State state) {
      try {
        model.derive(state);
      } catch (Throwable e) {
        throw blame(e);
      }
      requireFinite(state.isFinite(), "a derived variable");
    }

    @Override
    public boolean has(StateVariable variable) {
      return get(() -> model.has(variable));
    }
  }

  private final class GuardedIntegrator implements Integrator {
    private final Integrator integrator;

    GuardedIntegrator(Integrator integrator) {
      this.integrator = integrator;
    }

    @Override
    public Status integrate(
        State old,
        double[] strainIncrement,
        double suctionIncrement,
        State next,
        @Nullable Tangent tangent) {
      Status status;
      try {
        status = integrator.integrate(old, strainIncrement, suctionIncrement, next, tangent);
        requireNonNull(status, "integrate() returned null");
      } catch (Throwable e) {
        throw blame(e);
      }
      // A failure and not an exception, since a shorter step may do.
      if (!status.succeeded()) {
        return status;
      } else if (!next.isFinite()) {
        return notFinite;
      }
      return tangent == null || (isFinite(tangent.byStrain()) && isFinite(tangent.bySuction()))
          ? status
          : tangentNotFinite;
    }

    @Override
    public int work() {
      try {
        return integrator.work();
      } catch (Throwable e) {
        throw blame(e);
      }
    }
  }
}
