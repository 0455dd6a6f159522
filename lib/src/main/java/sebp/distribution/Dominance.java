package sebp.distribution;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import sebp.internal.Require;
import sebp.internal.Text;
import sebp.internal.Work;

/**
 * The outcome of a test of stochastic dominance. Both orders compare two convex functions, so
 * chords and tangents settle whole intervals: the test covers every point, not a grid of them.
 *
 * @param holds whether the defining inequality holds everywhere, up to {@code tolerance}
 * @param at the point x or p where it fails most; NaN if it holds
 * @param violation by how much it fails there; 0 if it holds
 * @param tolerance no point exceeds the reported violation by more than this; 1e-9 of the scale
 */
public record Dominance(boolean holds, double at, double violation, double tolerance) {
  private static final double TOLERANCE = 1e-9;

  /** Whether Y ⪰₍₂₎ Z (Definition 7.1): at no x is the integral of Y's CDF above that of Z's. */
  public static Dominance secondOrder(Distribution y, Distribution z) {
    double scale = Math.max(Require.present("y", y).mean(), Require.present("z", z).mean());
    double tolerance = TOLERANCE * scale;
    // Past this point both functions are x − mean, up to a small part of the tolerance.
    double end = scale;
    while (Math.max(y.stopLoss(end), z.stopLoss(end)) > tolerance / 100) {
      end *= 2;
    }
    double last = end;
    double[] cuts =
        DoubleStream.concat(Arrays.stream(y.law.landmarks()), Arrays.stream(z.law.landmarks()))
            .filter(x -> x < last)
            .toArray();
    // x − mean is taken out beyond the means, where it would drown the difference.
    Dominance near = compare(y::shortfall, z::shortfall, z::cdf, 0, scale, cuts, tolerance);
    double offset = z.mean() - y.mean();
    Dominance far =
        compare(
            x -> y.stopLoss(x) + offset,
            z::stopLoss,
            x -> -z.survival(x),
            scale,
            end,
            cuts,
            tolerance);
    return near.violation >= far.violation ? near : far;
  }

  /**
   * Whether Y ⪰_L Z (Definition 7.3): Y's Lorenz curve is nowhere above Z's. In the paper's
   * convention Y is then the more dispersed of the two, the reverse of {@link #secondOrder}.
   */
  public static Dominance lorenz(Distribution y, Distribution z) {
    Require.present("y", y);
    double mean = Require.present("z", z).mean();
    DoubleUnaryOperator slope = p -> mean == 0 ? 1 : z.quantile(p) / mean;
    double[] cuts =
        DoubleStream.concat(
                y.atoms().stream().mapToDouble(atom -> y.cdf(atom.value())),
                z.atoms().stream().mapToDouble(atom -> z.cdf(atom.value())))
            .toArray();
    return compare(y::lorenz, z::lorenz, slope, 0, 1, cuts, TOLERANCE);
  }

  private record Point(double x, double lower, double upper, double upperSlope) {
    double excess() {
      return lower - upper;
    }
  }

  private record Piece(Point left, Point right) {
    /** The lower function lies below its chord, and the upper one above its two tangents. */
    double possibleExcess() {
      double width = right.x - left.x;
      double chord = (right.upper - left.upper) / width;
      double fromLeft = Math.max(0, chord - left.upperSlope);
      double fromRight = Math.max(0, right.upperSlope - chord);
      double share = Double.isInfinite(fromRight) ? 1 : fromRight / (fromLeft + fromRight);
      double ends = Math.max(left.excess(), right.excess());
      if (Double.isNaN(share)) {
        return ends;
      }
      double between = left.excess() + share * (right.excess() - left.excess());
      return Math.max(ends, between + share * width * fromLeft);
    }
  }

  private static Dominance compare(
      DoubleUnaryOperator lower,
      DoubleUnaryOperator upper,
      DoubleUnaryOperator upperSlope,
      double from,
      double to,
      double[] cuts,
      double tolerance) {
    DoubleFunction<Point> evaluate =
        x ->
            new Point(
                x, lower.applyAsDouble(x), upper.applyAsDouble(x), upperSlope.applyAsDouble(x));
    List<Point> points =
        DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(cuts))
            .filter(x -> x >= from && x <= to)
            .sorted()
            .distinct()
            .mapToObj(evaluate)
            .toList();
    Deque<Piece> open = new ArrayDeque<>();
    Point worst = points.get(0);
    for (int k = 1; k < points.size(); k++) {
      open.add(new Piece(points.get(k - 1), points.get(k)));
      worst = points.get(k).excess() > worst.excess() ? points.get(k) : worst;
    }
    Work work = new Work("Testing dominance", 200_000);
    while (!open.isEmpty()) {
      Piece piece = open.poll();
      double middle = piece.left.x + (piece.right.x - piece.left.x) / 2;
      boolean divisible = middle > piece.left.x && middle < piece.right.x;
      double known = worst.excess() > tolerance ? worst.excess() : 0;
      if (divisible && piece.possibleExcess() > known + tolerance) {
        work.spend(1);
        Point point = evaluate.apply(middle);
        worst = point.excess() > worst.excess() ? point : worst;
        open.add(new Piece(piece.left, point));
        open.add(new Piece(point, piece.right));
      }
    }
    return worst.excess() > tolerance
        ? new Dominance(false, worst.x, worst.excess(), tolerance)
        : new Dominance(true, Double.NaN, 0, tolerance);
  }

  @Override
  public String toString() {
    return holds
        ? "holds everywhere (to " + Text.rounded(tolerance, 2) + ")"
        : "fails at " + Text.rounded(at, 4) + " by " + Text.rounded(violation, 4);
  }
}
