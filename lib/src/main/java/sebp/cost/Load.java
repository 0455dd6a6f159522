package sebp.cost;

import java.util.Arrays;
import java.util.List;
import sebp.cost.internal.GridSum;
import sebp.cost.internal.LowerTail;
import sebp.distribution.Distribution;
import sebp.internal.Require;
import sebp.internal.Work;
import sebp.model.Estimate;

/**
 * The sum S of independent jobs, such as those on one machine. Nothing here is sampled: a result is
 * exact where the jobs' values can be listed, and a proven interval otherwise. Where the width
 * asked for would take more than a few seconds, the interval is wider and still true.
 */
public final class Load {
  private final List<Distribution> jobs;

  private Load(List<Distribution> jobs) {
    this.jobs = jobs;
  }

  /** The sum of the jobs. A law that is listed twice stands for two independent copies. */
  public static Load of(Distribution... jobs) {
    return of(Arrays.asList(Require.present("jobs", jobs)));
  }

  /** The sum of the jobs. */
  public static Load of(List<Distribution> jobs) {
    Require.present("jobs", jobs).forEach(job -> Require.present("a job", job));
    return new Load(List.copyOf(jobs));
  }

  /** E[S]. */
  public double mean() {
    return jobs.stream().mapToDouble(Distribution::mean).sum();
  }

  /** E[max(S, 1)], to a width of 1e-6. */
  public Estimate cost() {
    return cost(1);
  }

  /** E[max(S, capacity)], to a width of 1e-6 of the capacity. */
  public Estimate cost(double capacity) {
    return cost(capacity, defaultWidth(Require.nonNegative("capacity", capacity)));
  }

  /** E[max(S, capacity)], to the given width. */
  public Estimate cost(double capacity, double width) {
    Require.nonNegative("capacity", capacity);
    Require.positive("width", width);
    if (jobs.stream().mapToDouble(Distribution::max).sum() <= capacity) {
      return Estimate.exact(capacity);
    }
    return tail()
        .shortfall(capacity, width)
        .plus(mean())
        .restingOn(jobs)
        .max(Estimate.exact(capacity));
  }

  /** The expected overtime E[(S − a)⁺], to a width of 1e-6 of a. */
  public Estimate stopLoss(double a) {
    return stopLoss(a, defaultWidth(Require.finite("a", a)));
  }

  /** E[(S − a)⁺], to the given width. */
  public Estimate stopLoss(double a, double width) {
    Require.finite("a", a);
    Require.positive("width", width);
    // A law's own function keeps its digits in the far tail.
    return jobs.size() == 1
        ? Estimate.exact(jobs.get(0).stopLoss(a)).restingOn(jobs)
        : LowerTail.excess(cost(Math.max(0, a), width), a);
  }

  /**
   * P[S &gt; x]. An interval is typically some 1e-4 wide, but takes in any mass that the sum has at
   * or very near x.
   */
  public Estimate survival(double x) {
    return tail().survival(Require.finite("x", x)).restingOn(jobs);
  }

  /** The least x with P[S ≤ x] ≥ p. An interval is typically some 1e-4 of x wide. */
  public Estimate quantile(double p) {
    Require.that(p > 0 && p < 1, "p", p, "in (0, 1)");
    return tail().quantile(p).restingOn(jobs);
  }

  private static double defaultWidth(double level) {
    return Math.max(Double.MIN_NORMAL, LowerTail.WIDTH * level);
  }

  private LowerTail tail() {
    return new LowerTail(jobs, new Work("The law of a load", 2 * GridSum.MAX_WORK));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Load load && jobs.equals(load.jobs);
  }

  @Override
  public int hashCode() {
    return jobs.hashCode();
  }

  @Override
  public String toString() {
    return "the sum of " + jobs;
  }
}
