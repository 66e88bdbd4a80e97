package org.soilpoint.cli.python;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;
import org.soilpoint.cli.python.Value.Bool;
import org.soilpoint.cli.python.Value.Host;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.Real;

/** Python's {@code math}. */
final class MathModule implements Host {
  private final Map<String, Value> names = new HashMap<>();

  MathModule(Budget budget) {
    Map.of(
            "pi",
            Math.PI,
            "e",
            Math.E,
            "tau",
            2 * Math.PI,
            "inf",
            Double.POSITIVE_INFINITY,
            "nan",
            Double.NaN)
        .forEach((name, value) -> names.put(name, new Real(value)));
    unary("sqrt", Math::sqrt);
    unary("cbrt", Math::cbrt);
    unary("exp", Math::exp);
    unary("expm1", Math::expm1);
    unary("log10", Math::log10);
    unary("log1p", Math::log1p);
    unary(
        "log2",
        x ->
            x == Math.scalb(1.0, Math.getExponent(x))
                ? Math.getExponent(x)
                : Math.log(x) / Math.log(2));
    unary("sin", Math::sin);
    unary("cos", Math::cos);
    unary("tan", Math::tan);
    unary("asin", Math::asin);
    unary("acos", Math::acos);
    unary("atan", Math::atan);
    unary("sinh", Math::sinh);
    unary("cosh", Math::cosh);
    unary("tanh", Math::tanh);
    unary("asinh", FastMath::asinh);
    unary("acosh", FastMath::acosh);
    unary("atanh", FastMath::atanh);
    unary("erf", x -> Double.isNaN(x) ? x : Erf.erf(x));
    unary("erfc", x -> Double.isNaN(x) ? x : Erf.erfc(x));
    unary("gamma", x -> x > 172 ? Double.POSITIVE_INFINITY : Gamma.gamma(x));
    unary("lgamma", x -> x > 0 ? Gamma.logGamma(x) : Math.log(Math.abs(Gamma.gamma(x))));
    unary("fabs", Math::abs);
    unary("radians", x -> x * (Math.PI / 180));
    unary("degrees", x -> x * (180 / Math.PI));
    binary("atan2", Math::atan2);
    binary("pow", Math::pow);
    binary("fmod", (x, y) -> x % y);
    binary("remainder", Math::IEEEremainder);
    binary("copysign", Math::copySign);
    binary("ldexp", (x, n) -> Math.scalb(x, (int) n));
    real(
        "log",
        1,
        2,
        x ->
            x.length == 1
                ? Math.log(x[0])
                : x[1] > 0 ? Math.log(x[0]) / Math.log(x[1]) : Double.NaN);
    real("hypot", 0, Builtin.ANY, x -> Arrays.stream(x).reduce(0, Math::hypot));
    rounding("floor", Math::floor);
    rounding("ceil", Math::ceil);
    rounding("trunc", x -> x);
    of("isnan", x -> new Bool(Double.isNaN(x)));
    of("isinf", x -> new Bool(Double.isInfinite(x)));
    of("isfinite", x -> new Bool(Double.isFinite(x)));
    of("modf", x -> pair(budget, new Real(x % 1), new Real(x - x % 1)));
    of(
        "frexp",
        x -> {
          int exponent = x == 0 || !Double.isFinite(x) ? 0 : Math.getExponent(x) + 1;
          return pair(budget, new Real(Math.scalb(x, -exponent)), new Int(exponent));
        });
    add(Builtin.of("factorial", 1, 1, a -> factorial(Values.integer(a.get(0)), budget)));
    add(
        Builtin.of(
            "gcd",
            2,
            2,
            a ->
                Numbers.whole(
                    BigInteger.valueOf(Values.integer(a.get(0)))
                        .gcd(BigInteger.valueOf(Values.integer(a.get(1)))))));
    add(
        Builtin.of(
            "fsum",
            1,
            1,
            a -> {
              List<Value> items = new Containers(budget).items(a.get(0));
              budget.work(items.size());
              return Values.unknown(items)
                  .orElseGet(() -> new Real(items.stream().mapToDouble(Values::real).sum()));
            }));
    add(
        new Builtin(
            "isclose",
            2,
            2,
            Set.of("rel_tol", "abs_tol"),
            true,
            (a, k) -> {
              double x = Values.real(a.get(0));
              double y = Values.real(a.get(1));
              double relative =
                  Values.real(Builtin.option(k, "rel_tol", new Real(1e-9)))
                      * Math.max(Math.abs(x), Math.abs(y));
              return new Bool(
                  x == y
                      || (Double.isFinite(x - y)
                          && Math.abs(x - y)
                              <= Math.max(
                                  relative,
                                  Values.real(Builtin.option(k, "abs_tol", new Int(0))))));
            }));
  }

  Map<String, Value> names() {
    return names;
  }

  @Override
  public String describe() {
    return "the module math";
  }

  @Override
  public Value attribute(String name) {
    Value value = names.get(name);
    return value == null ? Host.super.attribute(name) : value;
  }

  private static Value pair(Budget budget, Value first, Value second) {
    budget.allocate(2, Budget.ITEM);
    return budget.copy(List.of(first, second), false);
  }

  private static Value factorial(long n, Budget budget) {
    if (n < 0) {
      throw new ScriptError(0, "factorial() of a negative number");
    }
    BigInteger product = BigInteger.ONE;
    for (long i = 2; i <= n && product.bitLength() <= Double.MAX_EXPONENT + 1; i++) {
      budget.work(4);
      product = product.multiply(BigInteger.valueOf(i));
    }
    return Numbers.whole(product);
  }

  private void add(Builtin function) {
    names.put(function.name(), function);
  }

  private void of(String name, DoubleFunction<Value> body) {
    add(Builtin.of(name, 1, 1, a -> body.apply(Values.real(a.get(0)))));
  }

  private void rounding(String name, DoubleUnaryOperator body) {
    of(name, x -> Numbers.whole(body.applyAsDouble(x)));
  }

  private void unary(String name, DoubleUnaryOperator body) {
    real(name, 1, 1, x -> body.applyAsDouble(x[0]));
  }

  private void binary(String name, DoubleBinaryOperator body) {
    real(name, 2, 2, x -> body.applyAsDouble(x[0], x[1]));
  }

  private void real(String name, int fewest, int most, ToDoubleFunction<double[]> body) {
    add(
        Builtin.of(
            name,
            fewest,
            most,
            arguments -> {
              double[] x = arguments.stream().mapToDouble(Values::real).toArray();
              double result = body.applyAsDouble(x);
              if (!Double.isFinite(result) && Arrays.stream(x).allMatch(Double::isFinite)) {
                throw new ScriptError(0, name + "() has no finite value at " + x[0]);
              }
              return new Real(result);
            }));
  }
}
