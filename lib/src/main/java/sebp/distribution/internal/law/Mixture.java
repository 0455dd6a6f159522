package sebp.distribution.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import sebp.distribution.Distribution.Atom;
import sebp.internal.Text;

/** The first law with probability p, and the second otherwise. */
public final class Mixture extends Law {
  private final double p;
  private final Law first;
  private final Law second;

  /** The mixture, or a simpler law that equals it. */
  public static Law of(double p, Law first, Law second) {
    if (p == 0 || p == 1) {
      return p == 1 ? first : second;
    }
    Law mixture = new Mixture(p, first, second);
    boolean discrete = first instanceof Discrete && second instanceof Discrete;
    return discrete ? new Discrete(mixture.atoms()) : mixture;
  }

  private Mixture(double p, Law first, Law second) {
    this.p = p;
    this.first = first;
    this.second = second;
  }

  private double average(ToDoubleFunction<Law> quantity) {
    return p * quantity.applyAsDouble(first) + (1 - p) * quantity.applyAsDouble(second);
  }

  private Law map(UnaryOperator<Law> change) {
    return of(p, change.apply(first), change.apply(second));
  }

  @Override
  public double mean() {
    return average(Law::mean);
  }

  @Override
  public double variance() {
    double apart = first.mean() - second.mean();
    return average(Law::variance) + p * (1 - p) * apart * apart;
  }

  @Override
  public double min() {
    return Math.min(first.min(), second.min());
  }

  @Override
  public double max() {
    return Math.max(first.max(), second.max());
  }

  @Override
  public List<Atom> atoms() {
    Map<Double, Double> merged = new TreeMap<>();
    first.atoms().forEach(a -> merged.merge(a.value(), p * a.probability(), Double::sum));
    second.atoms().forEach(a -> merged.merge(a.value(), (1 - p) * a.probability(), Double::sum));
    return merged.entrySet().stream().map(a -> new Atom(a.getKey(), a.getValue())).toList();
  }

  @Override
  double cdfInside(double x) {
    return average(law -> law.cdf(x));
  }

  @Override
  double survivalInside(double x) {
    return average(law -> law.survival(x));
  }

  @Override
  double densityInside(double x) {
    return average(law -> law.density(x));
  }

  @Override
  public double maxDensity() {
    return average(Law::maxDensity);
  }

  @Override
  double quantileInside(double level) {
    return quantileByBisection(level);
  }

  @Override
  double stopLossInside(double a) {
    return average(law -> law.stopLoss(a));
  }

  @Override
  double shortfallInside(double a) {
    return average(law -> law.shortfall(a));
  }

  @Override
  public double[] landmarks() {
    return List.of(first, second).stream()
        .flatMapToDouble(law -> Arrays.stream(law.landmarks()))
        .toArray();
  }

  @Override
  public double sample(UniformRandomProvider random) {
    return (random.nextDouble() < p ? first : second).sample(random);
  }

  @Override
  Law times(double factor) {
    return map(law -> law.scaled(factor));
  }

  @Override
  Law plus(double shift) {
    return map(law -> law.shifted(shift));
  }

  @Override
  Law capped(double cap) {
    return map(law -> law.truncated(cap));
  }

  @Override
  List<?> parameters() {
    return List.of(p, first, second);
  }

  @Override
  public String toString() {
    return "mixture(" + Text.number(p) + ", " + first + ", " + second + ")";
  }
}
