package sebp.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import sebp.internal.Require;
import sebp.notebook.internal.claim.Comparison;
import sebp.notebook.internal.display.Kernel;
import sebp.notebook.internal.display.Output;
import sebp.notebook.internal.text.Digits;
import sebp.notebook.internal.text.Markup;

/**
 * A statement about a result of the paper. Stating its relation checks it at once: it shows both
 * sides and records a row of claims.csv, or throws an {@link AssertionError}.
 */
public final class Claim extends Check {
  /** Collects the cases of one claim. */
  public static final class Cases {
    private final List<Comparison> all = new ArrayList<>();

    private Cases() {}

    /** The check of one case; {@code where} names it, such as "gamma, Δ = 1/4". */
    public Check at(String where) {
      return new Check() {
        @Override
        void accept(Comparison c) {
          synchronized (all) {
            all.add(new Comparison(where, c.computed(), c.relation(), c.expected(), c.tolerance()));
          }
        }
      };
    }
  }

  private final String result;
  private final String words;
  private final boolean erratum;

  Claim(String result, String words, boolean erratum) {
    Require.that(result != null && !result.isBlank(), "result", result, "a name such as Lemma 3.2");
    Require.that(
        words != null && !words.isBlank(), "check", words, "words that say what is checked");
    this.result = result;
    this.words = words;
    this.erratum = erratum;
  }

  @Override
  void accept(Comparison comparison) {
    report(List.of(comparison), false);
  }

  /** Checks many cases, shows the tightest, and records a row for every one. */
  public void each(Consumer<Cases> cases) {
    report(collect(cases), true);
  }

  /** Checks many cases, and shows and records the tightest. An erratum needs one that fails. */
  public void forAll(Consumer<Cases> cases) {
    report(collect(cases), false);
  }

  /** {@link #forAll} over the values of a variable: {@code (c, t) -> c.atMost(h(t), bound)}. */
  public void over(String variable, double[] values, ObjDoubleConsumer<Check> check) {
    forAll(
        cases -> {
          for (double value : values) {
            check.accept(cases.at(variable + " = " + Digits.of(Digits.denoised(value))), value);
          }
        });
  }

  private List<Comparison> collect(Consumer<Cases> source) {
    Cases cases = new Cases();
    source.accept(cases);
    if (cases.all.isEmpty()) {
      throw new AssertionError(result + ": " + words + ": no case was checked");
    }
    return cases.all;
  }

  private void report(List<Comparison> cases, boolean recordEach) {
    List<Comparison> deciding = cases;
    if (erratum && !recordEach && cases.stream().anyMatch(Comparison::isRefuted)) {
      deciding = cases.stream().filter(c -> c.isRefuted() || Double.isNaN(c.margin())).toList();
    }
    verify(deciding);
    Comparison tightest = tightest(deciding);
    String check = words;
    if (!tightest.where().isEmpty()) {
      String count =
          erratum ? "false in " + deciding.size() + " of " + cases.size() : "" + cases.size();
      String shown = erratum ? "worst" : "tightest";
      check +=
          cases.size() == 1
              ? " (" + tightest.where() + ")"
              : " (" + count + " cases; " + shown + ": " + tightest.where() + ")";
    }
    String basis = tightest.basis();
    if (!tightest.isSampled()) {
      // The tightest case may be exact while the claim as a whole rests on samples.
      basis +=
          deciding.stream()
              .filter(Comparison::isSampled)
              .findFirst()
              .map(c -> "; other cases " + c.basis())
              .orElse("");
    }
    List<Map<String, String>> rows =
        recordEach
            ? cases.stream().map(this::row).toList()
            : List.of(tightest.row(result, check, status(), basis));
    Kernel.show(output(check, tightest, basis).recording(rows));
  }

  /** Throws unless every case comes out as claimed. */
  void verify(List<Comparison> cases) {
    List<Comparison> failed =
        cases.stream().filter(c -> erratum ? !c.isRefuted() : !c.holds()).toList();
    if (failed.isEmpty()) {
      return;
    }
    Comparison worst = tightest(failed);
    String verdict =
        erratum
            ? " is not shown to be false"
            : worst.isRefuted() ? " is false" : " is not established";
    throw new AssertionError(
        result
            + ": "
            + words
            + (worst.where().isEmpty() ? "" : " (" + worst.where() + ")")
            + ": "
            + (worst.relation() == Comparison.Relation.TRUE ? "the condition" : worst.text())
            + verdict
            + " ["
            + worst.basis()
            + "]"
            + (cases.size() > 1
                ? "; " + failed.size() + " of " + cases.size() + " cases fail"
                : ""));
  }

  Map<String, String> row(Comparison c) {
    return c.row(result, words + ": " + c.where(), status(), c.basis());
  }

  /** Near ties go to the earlier case, so that rounding error does not pick the one shown. */
  private static Comparison tightest(List<Comparison> cases) {
    Comparison tightest = cases.get(0);
    for (Comparison c : cases) {
      if (c.margin() < tightest.margin() - Math.max(c.noise(), c.tolerance() / 100)) {
        tightest = c;
      }
    }
    return tightest;
  }

  private String status() {
    return erratum ? "erratum" : "holds";
  }

  private Output output(String check, Comparison shown, String basis) {
    boolean isCondition = shown.relation() == Comparison.Relation.TRUE;
    String sides = shown.text() + (erratum && !isCondition ? " is false" : "");
    String verdict = erratum ? "erratum" : basis.contains("sampled") ? "holds (sampled)" : "holds";
    Map<String, Object> part =
        Map.of(
            "kind", "claim",
            "result", Markup.label(result).html(),
            "check", Markup.label(check).html(),
            "sides", Markup.escape(sides),
            "basis", Markup.escape(basis),
            "verdict", verdict);
    String html =
        "<div style=\"border-left:3px solid "
            + (erratum ? "#d55e00" : "#009e73")
            + ";padding-left:.6em\"><b>"
            + part.get("result")
            + "</b>: "
            + part.get("check")
            + "<br>"
            + part.get("sides")
            + " &ensp;<b>"
            + verdict
            + "</b> &ensp;<small>"
            + part.get("basis")
            + "</small></div>";
    return Output.of(
        result + ": " + check + "\n  " + sides + "  " + verdict + "  [" + basis + "]", html, part);
  }

  /** A claim does nothing until its relation is stated, and says so. */
  @Override
  public String toString() {
    return result + ": " + words + " (not checked yet: call equal, atMost, ...)";
  }
}
