package sebp.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import sebp.bound.internal.limit.OneMachine;
import sebp.cost.Simulation;
import sebp.distribution.Distribution;
import sebp.internal.Require;
import sebp.internal.Work;
import sebp.model.Estimate;
import sebp.model.Instance;

/**
 * OPT_P per copy when an instance is copied k times and k grows, for any laws and without sampling.
 * LEPT_F costs the same per copy for every k, so this limit turns a small instance into a lower
 * bound on the worst case of LEPT_F / OPT_P.
 *
 * <p>A policy costs the total mean plus the regular time that stays unused. Let each machine follow
 * a rule of its own, which says from the time used so far which kind of job to start, or to stop.
 * If the machines ask for no more jobs of any kind than there are <em>on average</em>, then by the
 * law of large numbers the shortage per copy vanishes, and the jobs left over go anywhere at the
 * cost of their means. The best mixture of rules is a linear program, solved by generating columns.
 * Rules that round durations down give the upper end. The dual prices, with durations rounded up,
 * give the lower end, which holds for OPT_P at every k.
 */
public final class ManyMachines {
  private static final int MAX_KINDS = 40;
  private static final int MAX_STEPS = 10_000;
  private static final int MAX_PIVOTS = 2000;
  private static final double ROUNDING = 1e-9;

  private final Instance instance;
  private final List<Distribution> kinds;
  private final double[] supply;
  private final int steps;

  // The simplex method: a row for each kind, and a last one for the shares, which sum to 1.
  // A basic variable is the share of a rule, or a slack, which has no rule.
  private final OneMachine.Rule[] basis;
  private final double[][] inverse;
  private final double[] amounts;

  private ManyMachines(Instance instance, Map<Distribution, Integer> counts, int steps) {
    this.instance = instance;
    this.steps = steps;
    kinds = List.copyOf(counts.keySet());
    supply = counts.values().stream().mapToDouble(n -> (double) n / instance.machines()).toArray();
    int rows = kinds.size() + 1;
    basis = new OneMachine.Rule[rows];
    inverse = new double[rows][rows];
    IntStream.range(0, rows).forEach(row -> inverse[row][row] = 1);
    amounts = Arrays.copyOf(supply, rows);
    amounts[rows - 1] = 1;
    basis[rows - 1] = OneMachine.idle(kinds.size(), steps);
  }

  /**
   * Solves the limit on a clock with so many steps in the regular time. The interval is about
   * 1/steps wide for each job, and work grows with the square of the steps.
   */
  public static ManyMachines of(Instance instance, int steps) {
    Require.that(
        Require.present("instance", instance).hasEqualCapacities(),
        "the list of capacities",
        "unequal",
        "all equal");
    Map<Distribution, Integer> counts = new LinkedHashMap<>();
    instance.jobs().forEach(job -> counts.merge(job, 1, Integer::sum));
    Require.between("the number of different jobs", counts.size(), 0, MAX_KINDS);
    ManyMachines limit =
        new ManyMachines(instance, counts, Require.between("steps", steps, 1, MAX_STEPS));
    limit.solve();
    return limit;
  }

  /** The instance with every machine and every job so many times; copies are neighbours. */
  public static Instance copies(Instance instance, int copies) {
    Require.present("instance", instance);
    int most = 10_000_000 / Math.max(instance.size(), instance.machines());
    Require.between("copies", copies, 1, most);
    List<Distribution> jobs = new ArrayList<>();
    instance.jobs().forEach(job -> jobs.addAll(Collections.nCopies(copies, job)));
    int machines = copies * instance.machines();
    return Instance.of(machines, jobs)
        .withCapacities(
            IntStream.range(0, machines).mapToDouble(i -> instance.capacity(i / copies)).toArray());
  }

  private void solve() {
    OneMachine machine = OneMachine.roundingDown(kinds, instance.maxCapacity(), steps);
    Work work = new Work("The limit of many machines", MAX_PIVOTS);
    int last = kinds.size();
    // Stopping early only widens the interval, since cost() trusts nothing but the rules.
    while (work.spend(1)) {
      double[] duals = duals();
      double[] column = new double[last + 1];
      int slack = 0;
      while (slack < last && duals[slack] <= ROUNDING) {
        slack++;
      }
      OneMachine.Rule rule = null;
      if (slack == last) {
        rule = machine.best(prices(duals));
        System.arraycopy(rule.usage(), 0, column, 0, last);
      }
      column[slack] = 1;
      if ((rule != null && rule.unused() - dot(duals, column) > -0.01 / steps)
          || !pivot(rule, column)) {
        return;
      }
    }
  }

  private double[] duals() {
    double[] duals = new double[basis.length];
    for (int row = 0; row < basis.length; row++) {
      for (int k = 0; basis[row] != null && k < duals.length; k++) {
        duals[k] += basis[row].unused() * inverse[row][k];
      }
    }
    return duals;
  }

  private static double[] prices(double[] duals) {
    double[] prices = new double[duals.length - 1];
    Arrays.setAll(prices, k -> Math.max(0, -duals[k]));
    return prices;
  }

  private boolean pivot(OneMachine.Rule entering, double[] column) {
    double[] change = new double[basis.length];
    int out = -1;
    for (int row = 0; row < basis.length; row++) {
      change[row] = dot(inverse[row], column);
      if (change[row] > ROUNDING
          && (out < 0 || amounts[row] * change[out] < amounts[out] * change[row])) {
        out = row;
      }
    }
    if (out < 0) {
      return false;
    }
    basis[out] = entering;
    amounts[out] /= change[out];
    for (int k = 0; k < basis.length; k++) {
      inverse[out][k] /= change[out];
    }
    for (int row = 0; row < basis.length; row++) {
      if (row != out) {
        amounts[row] = Math.max(0, amounts[row] - change[row] * amounts[out]);
        for (int k = 0; k < basis.length; k++) {
          inverse[row][k] -= change[row] * inverse[out][k];
        }
      }
    }
    return true;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** The share of the machines that follows each rule of the basis. */
  private double[] shares() {
    double[] shares = new double[basis.length];
    Arrays.setAll(shares, row -> basis[row] == null ? 0 : amounts[row]);
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  /** The limit of OPT_P / k on k copies, as a proven interval. */
  public Estimate cost() {
    double capacity = instance.maxCapacity();
    double[] shares = shares();
    double[] usage = new double[kinds.size()];
    double most = 0;
    for (int row = 0; row < basis.length; row++) {
      if (basis[row] != null) {
        most += shares[row] * basis[row].unused();
        for (int k = 0; k < usage.length; k++) {
          usage[k] += shares[row] * basis[row].usage()[k];
        }
      }
    }
    for (int k = 0; k < usage.length; k++) {
      // Rounding may ask for a trace too much, and a missing job leaves at most 1 unused.
      most += Math.max(0, usage[k] - supply[k]);
    }
    double[] prices = prices(duals());
    // Any prices give a bound. Rounding up makes a job worth up to one step more.
    double[] dearer = Arrays.stream(prices).map(price -> price + 1.0 / steps).toArray();
    OneMachine ahead = OneMachine.roundingUp(kinds, capacity, steps);
    double least =
        Math.max(
            ahead.value(prices) - dot(prices, supply), ahead.value(dearer) - dot(dearer, supply));
    return Estimate.bounded(Math.max(0, least - ROUNDING), most + ROUNDING)
        .times(instance.totalCapacity())
        .plus(instance.totalMean());
  }

  /**
   * The cost per copy when the rules run as a real policy on so many {@link #copies}. A machine
   * that finds no job of the kind it asks for stops, and the last one to stop takes what is left.
   */
  public Estimate simulate(int copies, Simulation simulation) {
    Instance large = copies(instance, copies);
    List<int[]> rules = new ArrayList<>();
    double[] shares = shares();
    double sum = 0;
    for (int row = 0; row < basis.length; row++) {
      sum += shares[row];
      while (rules.size() < Math.round(sum * large.machines())) {
        rules.add(basis[row].kindAt());
      }
    }
    int[][] jobsOfKind =
        kinds.stream()
            .map(kind -> IntStream.range(0, large.size()).filter(j -> large.job(j).equals(kind)))
            .map(IntStream::toArray)
            .toArray(int[][]::new);
    return Require.present("simulation", simulation)
        .mean(large.jobs(), durations -> run(rules, jobsOfKind, durations))
        .dividedBy(copies);
  }

  /** Machines choose in the order of time, so no duration is used before its job has ended. */
  private double run(List<int[]> rules, int[][] jobsOfKind, double[] durations) {
    double capacity = instance.maxCapacity();
    double[] load = new double[rules.size()];
    double[] clock = new double[rules.size()];
    int[] started = new int[kinds.size()];
    Queue<Integer> free = new PriorityQueue<>(Comparator.comparingDouble(i -> load[i]));
    IntStream.range(0, load.length).forEach(free::add);
    int machine = 0;
    while (!free.isEmpty()) {
      machine = free.remove();
      int k = clock[machine] < steps ? rules.get(machine)[(int) clock[machine]] : OneMachine.STOP;
      if (k != OneMachine.STOP && started[k] < jobsOfKind[k].length) {
        double duration = durations[jobsOfKind[k][started[k]++]];
        load[machine] += duration;
        clock[machine] += Math.floor((duration / capacity + OneMachine.ON_STEP) * steps);
        free.add(machine);
      }
    }
    for (int k = 0; k < started.length; k++) {
      for (int j = started[k]; j < jobsOfKind[k].length; j++) {
        load[machine] += durations[jobsOfKind[k][j]];
      }
    }
    return Arrays.stream(load).map(x -> Math.max(x, capacity)).sum();
  }
}
