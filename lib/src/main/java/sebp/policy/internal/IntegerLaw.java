package sebp.policy.internal;

import java.util.Map;
import java.util.stream.IntStream;

/** A discrete law in the ticks of an {@link IntegerClock}. Its arrays must not be changed. */
public final class IntegerLaw {
  /** The values, in increasing order. */
  public final long[] values;

  /** The probability of each value. */
  public final double[] probabilities;

  /** The probability of each value or a larger one. */
  public final double[] atLeast;

  IntegerLaw(Map<Long, Double> atoms) {
    values = atoms.keySet().stream().mapToLong(Long::longValue).toArray();
    probabilities = atoms.values().stream().mapToDouble(Double::doubleValue).toArray();
    atLeast = probabilities.clone();
    for (int k = atLeast.length - 2; k >= 0; k--) {
      atLeast[k] += atLeast[k + 1];
    }
  }

  /** The mean, in ticks. */
  public double mean() {
    return IntStream.range(0, values.length)
        .mapToDouble(k -> probabilities[k] * (double) values[k])
        .sum();
  }
}
