package sebp.policy;

import java.util.Arrays;
import sebp.cost.Load;
import sebp.cost.Simulation;
import sebp.cost.internal.LowerTail;
import sebp.distribution.Distributions;
import sebp.internal.Require;
import sebp.model.Estimate;
import sebp.model.Instance;
import sebp.policy.internal.Lept;
import sebp.policy.internal.Solution;
import sebp.policy.internal.adaptive.AdaptiveSolver;
import sebp.policy.internal.fixed.FixedSolver;
import sebp.policy.internal.packing.Clairvoyant;
import sebp.policy.internal.packing.DeterministicSolver;

/**
 * The four optima of Proposition 2.2: OPT_F ≥ OPT_P ≥ E[OPT(P)] ≥ OPT_R. The first three are
 * NP-hard. An instance beyond a solver's limits gets an {@link IllegalArgumentException} that names
 * them, or a wider interval that is still true.
 */
public final class Optimum {
  private Optimum() {}

  /**
   * OPT_F, the best fixed assignment, for any laws. Its cost is exact for discrete jobs, and else a
   * proven interval that holds both OPT_F and the cost of the assignment. The limit is about 20
   * different jobs (16 on unequal machines), 40 constant ones, and more where jobs are identical.
   */
  public static Assignment fixed(Instance instance) {
    return fixed(Require.present("instance", instance), "OPT_F");
  }

  /**
   * OPT(p), the best assignment of known durations to machines of capacity 1. If the search is cut
   * off, which is rare up to 30 jobs, the cost is a proven interval.
   */
  public static Assignment deterministic(int machines, double... durations) {
    Require.present("durations", durations);
    return fixed(
        Instance.of(machines, Arrays.stream(durations).mapToObj(Distributions::constant).toList()),
        "OPT(p)");
  }

  /**
   * OPT_P, the best policy that may react to what it sees and may wait, for discrete jobs. Its cost
   * is exact. The limit is 8 or 9 two-point jobs on 3 machines, and hundreds if they are identical.
   */
  public static AdaptivePolicy adaptive(Instance instance) {
    for (int job = 0; job < Require.present("instance", instance).size(); job++) {
      if (!instance.job(job).isDiscrete()) {
        Require.that(
            false,
            "job " + job,
            instance.job(job),
            "discrete for OPT_P. Otherwise OPT_P lies between LowerBounds.truncated and the cost"
                + " of Policies.leptList");
      }
    }
    AdaptiveSolver solver = new AdaptiveSolver(instance);
    Estimate cost = solver.hasChoices() ? solver.solve() : Policies.leptList(instance).cost();
    return new AdaptivePolicy(instance, cost, solver.tree());
  }

  /**
   * E[OPT(P)], the mean cost of a planner who knows all durations. It is exact for discrete jobs
   * with up to some 200,000 realisations, and else sampled with seed 1.
   */
  public static Relaxation clairvoyant(Instance instance) {
    return new Relaxation(
        "E[OPT(P)]",
        Require.present("instance", instance),
        needsNoChoice(instance)
            ? Policies.leptFixed(instance).cost()
            : new Clairvoyant(instance).mean());
  }

  /** E[OPT(P)] by the given simulation. */
  public static Relaxation clairvoyant(Instance instance, Simulation simulation) {
    Clairvoyant solver = new Clairvoyant(Require.present("instance", instance));
    return new Relaxation(
        "E[OPT(P)]", instance, solver.mean(Require.present("simulation", simulation)));
  }

  /** OPT_R = E[max(Σ Pⱼ, m)], the cost if jobs could be split at will; never sampled. */
  public static Relaxation fractional(Instance instance) {
    Load all = Load.of(Require.present("instance", instance).jobs());
    // A machine's cost is proven to 1e-6 of its capacity. For few jobs this sum of all jobs gets
    // the same width. For many that is slow, and it gets the width of all machines together.
    double scale = instance.size() <= 30 ? instance.maxCapacity() : instance.totalCapacity();
    return new Relaxation(
        "OPT_R", instance, all.cost(instance.totalCapacity(), LowerTail.WIDTH * scale));
  }

  private static Assignment fixed(Instance instance, String name) {
    if (leptIsOptimal(instance)) {
      return Policies.leptFixed(instance).renamed(name, null);
    }
    boolean fits = FixedSolver.steps(instance) <= FixedSolver.MAX_STEPS;
    if (isConstant(instance) && (instance.size() <= DeterministicSolver.MAX_JOBS || !fits)) {
      return assignment(name, instance, new Clairvoyant(instance).ofConstants(name));
    }
    if (!fits) {
      throw new IllegalArgumentException(
          "OPT_F of "
              + instance
              + " is too large to solve: the limit is about 20 different jobs, or 16 on unequal"
              + " machines. Plan.of gives a good assignment with a proven gap");
    }
    return assignment(name, instance, new FixedSolver(instance).solve());
  }

  /** The solver's assignment, with a cost that holds both its own and OPT_F. */
  private static Assignment assignment(String name, Instance instance, Solution solution) {
    Assignment found = new Assignment(name, instance, solution.machineOf(), Lept.order(instance));
    if (solution.isExact()) {
      return found;
    }
    Assignment lept = Policies.leptFixed(instance);
    Assignment best = lept.cost().upper() <= found.cost().upper() ? lept : found;
    double least = Math.min(solution.lower() * (1 - 1e-14), best.cost().lower());
    return best.renamed(name, Estimate.bounded(least, best.cost().upper() * (1 + 1e-14)));
  }

  /** Whether {@link #fixed} takes about a second at most. */
  static boolean isQuick(Instance instance) {
    return leptIsOptimal(instance)
        || (isConstant(instance) && instance.size() <= 30)
        || FixedSolver.steps(instance) <= FixedSolver.MAX_STEPS / 10;
  }

  /** A machine's cost is convex in its number of identical jobs, so those are best dealt evenly. */
  private static boolean leptIsOptimal(Instance instance) {
    return needsNoChoice(instance)
        || (instance.hasEqualCapacities()
            && instance.jobs().stream().allMatch(instance.job(0)::equals));
  }

  private static boolean needsNoChoice(Instance instance) {
    return instance.machines() == 1
        || instance.size() <= (instance.hasEqualCapacities() ? instance.machines() : 1);
  }

  static boolean isConstant(Instance instance) {
    return instance.jobs().stream().allMatch(job -> job.min() == job.max());
  }
}
