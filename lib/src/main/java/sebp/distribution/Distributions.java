package sebp.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sebp.distribution.Distribution.Atom;
import sebp.distribution.internal.law.Discrete;
import sebp.distribution.internal.law.Gamma;
import sebp.distribution.internal.law.Lognormal;
import sebp.distribution.internal.law.Mixture;
import sebp.distribution.internal.law.Triangular;
import sebp.distribution.internal.law.Uniform;
import sebp.distribution.internal.law.Weibull;
import sebp.internal.Require;

/** Makes laws of durations. Everywhere, {@code scv} is the paper's Δ, and 0 gives a constant. */
public final class Distributions {
  private Distributions() {}

  /** A duration known in advance. */
  public static Distribution constant(double value) {
    return new Distribution(Discrete.constant(value));
  }

  /** The duration {@code size} with probability p, and 0 otherwise. */
  public static Distribution bernoulli(double size, double p) {
    Require.nonNegative("size", size);
    Require.probability("p", p);
    return new Distribution(new Discrete(List.of(new Atom(0, 1 - p), new Atom(size, p))));
  }

  /** Finitely many values, in any order. The probabilities must sum to 1 within 1e-9. */
  public static Distribution discrete(double[] values, double[] probabilities) {
    Require.atLeast("the number of values", Require.present("values", values).length, 1);
    Require.that(
        Require.present("probabilities", probabilities).length == values.length,
        "the number of probabilities",
        probabilities.length,
        values.length + ", the number of values");
    List<Atom> atoms = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      atoms.add(
          new Atom(
              Require.nonNegative("values[" + k + "]", values[k]),
              Require.probability("probabilities[" + k + "]", probabilities[k])));
    }
    double sum = Arrays.stream(probabilities).sum();
    Require.that(Math.abs(sum - 1) <= 1e-9, "the sum of the probabilities", sum, "1");
    return new Distribution(new Discrete(atoms));
  }

  /** The law that draws one of the observations, each with the same probability. */
  public static Distribution empirical(double... sample) {
    Require.atLeast("the size of the sample", Require.present("sample", sample).length, 1);
    return new Distribution(
        new Discrete(
            Arrays.stream(sample)
                .mapToObj(value -> new Atom(Require.nonNegative("a value of the sample", value), 1))
                .toList()));
  }

  /** The uniform law on [a, b]. */
  public static Distribution uniform(double a, double b) {
    return new Distribution(Uniform.of(a, b));
  }

  /** The triangular law on [a, b] with its peak at {@code mode}. */
  public static Distribution triangular(double a, double mode, double b) {
    return new Distribution(Triangular.of(a, mode, b));
  }

  /** The lognormal law with this mean and squared coefficient of variation. */
  public static Distribution lognormal(double mean, double scv) {
    return new Distribution(Lognormal.of(mean, scv));
  }

  /** The gamma law with this mean and squared coefficient of variation. */
  public static Distribution gamma(double mean, double scv) {
    return new Distribution(Gamma.of(mean, scv));
  }

  /** The Weibull law with this mean and squared coefficient of variation. */
  public static Distribution weibull(double mean, double scv) {
    return new Distribution(Weibull.of(mean, scv));
  }

  /**
   * The first law with probability p and the second otherwise, such as a case or its cancelling.
   */
  public static Distribution mixture(double p, Distribution first, Distribution second) {
    Require.present("first", first);
    Require.present("second", second);
    return new Distribution(Mixture.of(Require.probability("p", p), first.law, second.law));
  }
}
