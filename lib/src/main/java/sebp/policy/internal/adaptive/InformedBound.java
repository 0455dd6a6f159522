package sebp.policy.internal.adaptive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import sebp.internal.Work;
import sebp.policy.internal.IntegerLaw;
import sebp.policy.internal.StateKey;
import sebp.policy.internal.adaptive.KnownState.Machine;

/**
 * A strong lower bound on the idle time still to come on equal machines: the optimum of a planner
 * who learns each duration when the job starts. Such a planner can follow any policy's order of
 * jobs without waiting, always on the earliest machine, and then no machine ends later. So only the
 * order is left to choose, and the bound is exact when the waiting jobs are all alike.
 */
final class InformedBound {
  private static final int MAX_MACHINES = 8;
  private static final int MAX_JOBS = 8;
  private static final int MAX_OUTCOMES = 16;
  private static final double MAX_LEAVES = 1e6;
  private static final int MAX_KEPT = 1_000_000;
  private static final int WORTH_KEEPING = 3;

  private final KnownState.Kinds kinds;
  private final double[] means;
  private final Work work;
  private final Map<StateKey, Double> kept = new HashMap<>();

  InformedBound(KnownState start, Work work) {
    this.kinds = start.kinds;
    this.means = kinds.laws.stream().mapToDouble(IntegerLaw::mean).toArray();
    this.work = work;
  }

  /** Whether the bound holds here and is affordable. */
  boolean appliesTo(KnownState state) {
    if (!kinds.equalMachines
        || state.machines.length > MAX_MACHINES
        || state.waitingJobs() > MAX_JOBS) {
      return false;
    }
    double outcomes = 1;
    for (Machine machine : state.machines) {
      if (machine != null && machine.kind() >= 0) {
        outcomes *= kinds.laws.get(machine.kind()).values.length - machine.atom();
      }
    }
    double leaves = 1;
    for (int kind = 0, jobs = 0; kind < means.length; kind++) {
      for (int copy = 1; copy <= state.waiting[kind]; copy++) {
        leaves *= (double) kinds.laws.get(kind).values.length * ++jobs / copy;
      }
    }
    return outcomes <= MAX_OUTCOMES && leaves <= MAX_LEAVES;
  }

  double of(KnownState state) {
    return reveal(state, 0, new long[state.machines.length], state.waiting.clone());
  }

  /** Averages over the ends of the running jobs, from machine i on. */
  private double reveal(KnownState state, int i, long[] rooms, int[] waiting) {
    if (i == rooms.length) {
      long[] sorted = rooms.clone();
      Arrays.sort(sorted);
      return idle(sorted, waiting, state.waitingJobs());
    }
    Machine machine = state.machines[i];
    long left = machine == null ? 0 : machine.capacity() - machine.time();
    if (machine == null || machine.kind() < 0) {
      rooms[i] = left;
      return reveal(state, i + 1, rooms, waiting);
    }
    IntegerLaw law = kinds.laws.get(machine.kind());
    double sum = 0;
    for (int atom = machine.atom(); atom < law.values.length; atom++) {
      rooms[i] = Math.max(0, left - law.values[atom]);
      sum += law.probabilities[atom] * reveal(state, i + 1, rooms, waiting);
    }
    return sum / law.atLeast[machine.atom()];
  }

  /** The planner's least expected idle time, given the regular time left, in increasing order. */
  private double idle(long[] rooms, int[] waiting, int jobs) {
    long total = 0;
    for (long room : rooms) {
      total += room;
    }
    if (jobs == 0 || total == 0) {
      return (double) total;
    }
    if (jobs < WORTH_KEEPING) {
      return choose(rooms, total, waiting, jobs);
    }
    long[] words = Arrays.copyOf(rooms, rooms.length + 1);
    words[rooms.length] = kinds.code(waiting);
    StateKey key = new StateKey(words);
    Double known = kept.get(key);
    if (known == null) {
      known = choose(rooms, total, waiting, jobs);
      if (kept.size() == MAX_KEPT) {
        kept.clear();
      }
      kept.put(key, known);
    }
    return known;
  }

  private double choose(long[] rooms, long total, int[] waiting, int jobs) {
    work.spend(3);
    double floor = (double) total;
    for (int kind = 0; jobs > 1 && kind < waiting.length; kind++) {
      floor -= waiting[kind] * means[kind];
    }
    floor = Math.max(0, floor) + 1e-15 * (double) total;
    int last = rooms.length - 1;
    long[] after = jobs == 1 ? rooms : new long[rooms.length];
    double best = Double.POSITIVE_INFINITY;
    for (int kind = 0; kind < waiting.length && best > floor; kind++) {
      if (waiting[kind] == 0) {
        continue;
      }
      IntegerLaw law = kinds.laws.get(kind);
      double sum = 0;
      waiting[kind]--;
      for (int atom = 0; atom < law.values.length && sum < best; atom++) {
        long left = Math.max(0, rooms[last] - law.values[atom]);
        sum +=
            law.probabilities[atom]
                * (jobs == 1
                    ? (double) (total - rooms[last] + left)
                    : idle(withLargest(rooms, left, after), waiting, jobs - 1));
      }
      waiting[kind]++;
      best = Math.min(best, sum);
    }
    return best;
  }

  /** The rooms with the largest replaced, in increasing order again. */
  private static long[] withLargest(long[] rooms, long left, long[] into) {
    int at = rooms.length - 1;
    for (; at > 0 && rooms[at - 1] > left; at--) {
      into[at] = rooms[at - 1];
    }
    into[at] = left;
    System.arraycopy(rooms, 0, into, 0, at);
    return into;
  }
}
