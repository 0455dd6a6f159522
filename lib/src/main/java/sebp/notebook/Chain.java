package sebp.notebook;

import java.util.ArrayList;
import java.util.List;
import sebp.internal.Require;
import sebp.model.Estimate;
import sebp.notebook.internal.claim.Comparison;
import sebp.notebook.internal.claim.Comparison.Relation;
import sebp.notebook.internal.display.Kernel;
import sebp.notebook.internal.display.Output;
import sebp.notebook.internal.table.TableView;
import sebp.notebook.internal.text.Digits;
import sebp.notebook.internal.text.Markup;
import sebp.notebook.internal.text.Quantity;
import tech.tablesaw.api.Table;

/**
 * The steps of a proof as a chain a ≤ b = c ≤ d. Each link is checked as it is added, and recorded
 * when the chain is shown. Adding a step gives a new chain.
 */
public final class Chain {
  private final Claim claim;
  private final String title;
  private final String firstLabel;
  private final Quantity first;
  private final List<Comparison> links;

  Chain(String result, String check, String label, Quantity start) {
    this.claim = new Claim(result, check, false);
    this.title = result + ": " + check;
    this.firstLabel = Require.present("label", label);
    this.first = start;
    this.links = List.of();
  }

  private Chain(Chain before, String label, Relation relation, Object value, double tolerance) {
    claim = before.claim;
    title = before.title;
    firstLabel = before.firstLabel;
    first = before.first;
    Quantity last =
        before.links.isEmpty() ? first : before.links.get(before.links.size() - 1).expected();
    Comparison link =
        new Comparison(
            Require.present("label", label),
            last,
            relation,
            Quantity.of("value", value),
            Require.nonNegative("tolerance", tolerance));
    claim.verify(List.of(link));
    links = new ArrayList<>(before.links);
    links.add(link);
  }

  /** The last value is at most this number or estimate. */
  public Chain atMost(String label, Object value) {
    return atMost(label, value, 0);
  }

  /** The same within a tolerance, for a step that may be tight. */
  public Chain atMost(String label, Object value, double tolerance) {
    return new Chain(this, label, Relation.AT_MOST, value, tolerance);
  }

  /** The last value is at least this number or estimate. */
  public Chain atLeast(String label, Object value) {
    return atLeast(label, value, 0);
  }

  /** The same within a tolerance, for a step that may be tight. */
  public Chain atLeast(String label, Object value, double tolerance) {
    return new Chain(this, label, Relation.AT_LEAST, value, tolerance);
  }

  /** The last value equals this one, within the tolerance. */
  public Chain equal(String label, Object value, double tolerance) {
    return new Chain(this, label, Relation.EQUAL, value, tolerance);
  }

  /** Shows the table of steps and records every link, as a cell's last expression also does. */
  public void check() {
    Kernel.show(output("", ""));
  }

  /** The same, and publishes the table under this name. */
  public void check(String name, String caption) {
    Kernel.show(output(Notebook.fileName(name), Require.present("caption", caption)));
  }

  /** The steps with their values and what each gives away. */
  public Table toTable() {
    Rows rows = new Rows("step", "relation", "value", "gives away");
    rows.add(firstLabel, "", quantity(first), null);
    for (Comparison link : links) {
      rows.add(link.where(), link.relation().symbol, quantity(link.expected()), loss(link));
    }
    return rows.toTable();
  }

  /** A waterfall: each bar runs from the value before the step to the value after it. */
  public Plot chart() {
    Plot plot = new Plot("value after the step", "");
    plot.row(Markup.label(firstLabel), Digits.of(first.value(), 5));
    List<double[]> ends = new ArrayList<>(List.of(new double[] {first.value(), 0}));
    for (Comparison link : links) {
      double value = link.expected().value();
      int row =
          plot.row(
              Markup.label(link.relation().symbol + " " + link.where()),
              Digits.of(Digits.denoised(value), 5));
      plot.addBlock("given away by the step", row, 0.3, link.computed().value(), value, "");
      ends.add(new double[] {value, row});
    }
    return plot.size(plot.getWidth(), Math.min(900, 100 + 26 * ends.size()))
        .points(
            "value",
            ends.stream().mapToDouble(e -> e[0]).toArray(),
            ends.stream().mapToDouble(e -> e[1]).toArray());
  }

  Output output(String name, String caption) {
    Require.that(!links.isEmpty(), "the chain's length", 0, "at least one step");
    double tolerance = links.stream().mapToDouble(Comparison::tolerance).max().orElse(0);
    boolean sampled = links.stream().anyMatch(Comparison::isSampled);
    String note =
        title
            + ". Every step holds"
            + (sampled ? " (sampled)" : "")
            + (tolerance > 0 ? ", with a tolerance of at most " + Digits.of(tolerance, 3) : "")
            + ".";
    return new TableView(toTable(), Markup::label, note)
        .output(name, caption)
        .recording(links.stream().map(claim::row).toList());
  }

  /** The difference of the values, without digits that the two intervals leave open. */
  private static double loss(Comparison link) {
    double loss = Math.abs(link.expected().value() - link.computed().value());
    if (link.relation() == Relation.EQUAL || link.margin() <= link.tolerance() + link.noise()) {
      return 0;
    }
    int decimals = Digits.SHOWN - 1 - Digits.exponent(link.expected().value());
    return Double.parseDouble(Digits.fixed(loss, decimals));
  }

  private static Object quantity(Quantity side) {
    Estimate estimate = side.estimate();
    return estimate == null ? (Object) side.value() : estimate;
  }

  @Override
  public String toString() {
    return links.isEmpty() ? title : output("", "").text();
  }
}
