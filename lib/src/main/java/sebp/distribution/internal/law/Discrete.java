package sebp.distribution.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import sebp.distribution.Distribution.Atom;
import sebp.internal.Require;
import sebp.internal.Text;

/** A law with finitely many values. Every function is a binary search in running sums. */
public final class Discrete extends Law {
  // Sums of probabilities are rounded: 0.7 + 0.1 must still reach the quantile at 0.8.
  private static final double ROUNDING = 1e-15;

  private final List<Atom> atoms;
  private final double[] values;
  private final double[] cdf;
  private final double[] survival;
  private final double[] shortfall;
  private final double[] stopLoss;
  private final double mean;

  /** Sorts the atoms, merges equal values and scales the weights to a sum of 1. */
  public Discrete(List<Atom> weighted) {
    Map<Double, Sum> merged = new TreeMap<>();
    Sum all = Sum.create();
    for (Atom atom : weighted) {
      if (atom.probability() > 0) {
        merged.computeIfAbsent(atom.value() + 0.0, value -> Sum.create()).add(atom.probability());
        all.add(atom.probability());
      }
    }
    // Probabilities that are right already keep their digits.
    boolean whole = Math.abs(all.getAsDouble() - 1) < ROUNDING && merged.size() > 1;
    double total = whole ? 1 : all.getAsDouble();
    List<Atom> sorted = new ArrayList<>();
    merged.forEach((value, weight) -> sorted.add(new Atom(value, weight.getAsDouble() / total)));
    atoms = List.copyOf(sorted);
    values = atoms.stream().mapToDouble(Atom::value).toArray();
    int last = values.length - 1;
    cdf = new double[last + 1];
    survival = new double[last + 1];
    shortfall = new double[last + 1];
    stopLoss = new double[last + 1];
    Sum below = Sum.create();
    Sum above = Sum.create();
    Sum expected = Sum.create();
    for (int k = 0; k <= last; k++) {
      cdf[k] = Math.min(1, below.add(atoms.get(k).probability()).getAsDouble());
      expected.addProduct(values[k], atoms.get(k).probability());
      if (k > 0) {
        int down = last - k;
        survival[down] = Math.min(1, above.add(atoms.get(down + 1).probability()).getAsDouble());
        shortfall[k] = shortfall[k - 1] + cdf[k - 1] * (values[k] - values[k - 1]);
        stopLoss[down] = stopLoss[down + 1] + survival[down] * (values[down + 1] - values[down]);
      }
    }
    mean = expected.getAsDouble();
  }

  /** The law of one value. */
  public static Law constant(double value) {
    return new Discrete(List.of(new Atom(Require.nonNegative("value", value), 1)));
  }

  @Override
  public List<Atom> atoms() {
    return atoms;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return atoms.stream()
        .mapToDouble(atom -> atom.probability() * (atom.value() - mean) * (atom.value() - mean))
        .sum();
  }

  @Override
  public double min() {
    return values[0];
  }

  @Override
  public double max() {
    return values[values.length - 1];
  }

  private int lastAtMost(double x) {
    int found = Arrays.binarySearch(values, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  double cdfInside(double x) {
    return cdf[lastAtMost(x)];
  }

  @Override
  double survivalInside(double x) {
    return survival[lastAtMost(x)];
  }

  @Override
  double densityInside(double x) {
    return 0;
  }

  @Override
  double quantileInside(double p) {
    int found = Arrays.binarySearch(cdf, p * (1 - ROUNDING));
    return values[Math.min(values.length - 1, found >= 0 ? found : -found - 1)];
  }

  @Override
  double stopLossInside(double a) {
    int k = lastAtMost(a);
    return stopLoss[k + 1] + survival[k] * (values[k + 1] - a);
  }

  @Override
  double shortfallInside(double a) {
    int k = lastAtMost(a);
    return shortfall[k] + cdf[k] * (a - values[k]);
  }

  @Override
  double halfMeanDifference() {
    double sum = 0;
    for (int k = 0; k + 1 < values.length; k++) {
      sum += cdf[k] * survival[k] * (values[k + 1] - values[k]);
    }
    return sum;
  }

  @Override
  public double[] landmarks() {
    return values.clone();
  }

  @Override
  Law times(double factor) {
    return map(value -> value * factor);
  }

  @Override
  Law plus(double shift) {
    return map(value -> value + shift);
  }

  @Override
  Law capped(double cap) {
    return map(value -> Math.min(value, cap));
  }

  private Law map(DoubleUnaryOperator change) {
    return new Discrete(
        atoms.stream()
            .map(
                atom ->
                    new Atom(
                        Require.nonNegative("a value", change.applyAsDouble(atom.value())),
                        atom.probability()))
            .toList());
  }

  private double[] probabilities() {
    return atoms.stream().mapToDouble(Atom::probability).toArray();
  }

  @Override
  List<?> parameters() {
    return atoms;
  }

  @Override
  public String toString() {
    double[] probabilities = probabilities();
    if (values.length == 1) {
      return "constant(" + Text.number(values[0]) + ")";
    }
    if (values.length == 2 && values[0] == 0 && probabilities[0] == 1 - probabilities[1]) {
      return "bernoulli(" + Text.numbers(values[1], probabilities[1]) + ")";
    }
    return "discrete(new double[] {%s}, new double[] {%s})"
        .formatted(Text.numbers(values), Text.numbers(probabilities));
  }
}
