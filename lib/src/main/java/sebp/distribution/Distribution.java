package sebp.distribution;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import sebp.distribution.internal.law.Discrete;
import sebp.distribution.internal.law.Law;
import sebp.internal.Require;
import sebp.internal.Text;

/**
 * The law of a nonnegative duration X with finite mean. {@link Distributions} makes them.
 *
 * <p>Laws are immutable, and equal when they were made alike. {@code toString()} is the Java
 * expression that rebuilds the law.
 */
public final class Distribution {
  /** A value that a law takes with positive probability. */
  public record Atom(double value, double probability) {}

  // Proven intervals rely on the accuracy of these laws, so users cannot add kinds of their own.
  final Law law;

  Distribution(Law law) {
    this.law = law;
  }

  /** E[X]. */
  public double mean() {
    return law.mean();
  }

  /** The variance of X. */
  public double variance() {
    return law.variance();
  }

  /** The squared coefficient of variation, the paper's Δ; zero for a job of size zero. */
  public double scv() {
    return law.scv();
  }

  /** The lower end of the support. */
  public double min() {
    return law.min();
  }

  /** The upper end of the support, which may be infinite. */
  public double max() {
    return law.max();
  }

  /** P[X ≤ x]. */
  public double cdf(double x) {
    return law.cdf(Require.number("x", x));
  }

  /** P[X &gt; x], accurate in the far tail. */
  public double survival(double x) {
    return law.survival(Require.number("x", x));
  }

  /** The density of the part of the law that is not in {@link #atoms()}. */
  public double density(double x) {
    return law.density(Require.number("x", x));
  }

  /**
   * An upper bound on the density, and on half its total variation; infinite if it is unbounded or
   * the law has atoms.
   */
  public double maxDensity() {
    return law.maxDensity();
  }

  /** The values taken with positive probability, in increasing order. */
  public List<Atom> atoms() {
    return law.atoms();
  }

  /** Whether the atoms are the whole law. */
  public boolean isDiscrete() {
    return law instanceof Discrete;
  }

  /** The least x with P[X ≤ x] ≥ p; at p = 0, the lower end of the support. */
  public double quantile(double p) {
    return law.quantile(Require.probability("p", p));
  }

  /** The stop-loss function E[(X − a)⁺]. */
  public double stopLoss(double a) {
    return law.stopLoss(Require.number("a", a));
  }

  /** E[(a − X)⁺], which is the integral of the CDF up to a. */
  public double shortfall(double a) {
    return law.shortfall(Require.number("a", a));
  }

  /** {@link #shortfall} at each of the points. */
  public double[] shortfalls(double[] points) {
    for (double a : Require.present("points", points)) {
      Require.number("a", a);
    }
    return law.shortfalls(points);
  }

  /** The Lorenz curve (Definition 7.2); the diagonal for a job of size zero. */
  public double lorenz(double p) {
    return law.lorenz(Require.probability("p", p));
  }

  /** The Gini index (Definition 7.5). */
  public double gini() {
    return law.gini();
  }

  /** The Pietra index (Definition 7.5). */
  public double pietra() {
    return law.pietra();
  }

  /** The law of c·X, for c ≥ 0. */
  public Distribution scaled(double c) {
    Require.finite("the mean times the factor c", mean() * Require.nonNegative("the factor c", c));
    return changedTo(law.scaled(c));
  }

  /** The law of X + a. A negative a is allowed as long as no duration becomes negative. */
  public Distribution shifted(double a) {
    if (Require.finite("the shift a", a) < -min()) {
      Require.that(false, "the shift a", a, ">= " + Text.number(-min()) + " for " + this);
    }
    return changedTo(law.shifted(a));
  }

  /** The law of min(X, c). */
  public Distribution truncated(double c) {
    Require.that(c >= 0, "the cap c", c, ">= 0");
    return changedTo(law.truncated(c));
  }

  /** Draws one duration from the caller's random stream. */
  public double sample(UniformRandomProvider random) {
    return law.sample(random);
  }

  private Distribution changedTo(Law changed) {
    return changed.equals(law) ? this : new Distribution(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Distribution that && law.equals(that.law);
  }

  @Override
  public int hashCode() {
    return law.hashCode();
  }

  @Override
  public String toString() {
    return law.toString();
  }
}
