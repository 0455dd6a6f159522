// The words in which "python3 run.py search" writes its findings; see docs/search.md.

// The parameter is Δ, the number of machines or the spread, and the clock is for ManyMachines.
// The ratio is the lower end that the search saw. Notebooks compute it again and compare.
record Found(String name, double parameter, int clock, double ratio, String space, Instance instance) {}

record Findings(long seed, long evaluations, Found... all) {
  Stream<Found> named(String name) {
    return Stream.of(all).filter(found -> found.name().equals(name));
  }
}

// By the stored ratios, the worst instance whose jobs are all in the family, with at most this Δ.
Found worstIn(Family family, double scv, Findings... searches) {
  return Stream.of(searches).flatMap(search -> Stream.of(search.all()))
      .sorted(java.util.Comparator.comparingDouble(found -> -found.ratio()))
      .filter(found -> found.instance().jobs().stream()
          .allMatch(job -> family.scvAsMember(job).orElse(scv + 1) <= scv + 1e-12))
      .findFirst().orElseThrow();
}

Distribution[] times(int count, Distribution job) {
  return java.util.Collections.nCopies(count, job).toArray(Distribution[]::new);
}

Instance on(int machines, Distribution[]... runs) {
  return Instance.of(machines, Stream.of(runs).flatMap(Stream::of).toList());
}
