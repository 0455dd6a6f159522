package sebp.data.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sebp.data.internal.cell.Names;
import sebp.data.internal.cell.Options;
import sebp.data.internal.cell.Options.Topic;
import sebp.data.internal.cell.Title;
import sebp.data.internal.cell.Units;

/**
 * What there is to say about the reading of a file. A note tells what was done. A doubt tells what
 * may have been misread and would change a plan, so it travels with the jobs.
 */
public final class Remarks {
  private static final int MAX_LISTED = 12;

  private final String file;
  private final List<String> notes = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private Title caption;

  Remarks(String file) {
    this.file = file;
  }

  /** "Line 3", "Lines 3, 5". */
  public static String lines(List<Integer> lines) {
    return (lines.size() == 1 ? "Line " : "Lines ")
        + lines.stream().limit(MAX_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (lines.size() > MAX_LISTED ? " and " + (lines.size() - MAX_LISTED) + " more" : "");
  }

  /** The name of the file, without its folder. */
  public String file() {
    return file;
  }

  /** Records something that was done. */
  public void note(String note) {
    notes.add(note);
  }

  /** Records that these lines, if there are any, were left out for a reason. */
  public void leftOut(List<Integer> lines, String reason) {
    if (!lines.isEmpty()) {
      note(lines(lines) + (lines.size() == 1 ? " was" : " were") + " left out " + reason + ".");
    }
  }

  /** Records a doubt, unless the text is empty. */
  public void doubt(String doubt) {
    if (!doubt.isEmpty()) {
      doubts.add(file + ": " + doubt);
    }
  }

  /** Keeps a cell above the header if it names a unit, as "Durations in hours" does. */
  void above(Title cell) {
    if (!Double.isNaN(cell.unit()) && cell.text().matches("(?i).*(?:[(\\[]|\\bin |unit).*")) {
      caption = cell;
    }
  }

  /**
   * The seconds in the unit of the results, or NaN. A caption is weaker evidence than a header, so
   * it converts nothing and refuses nothing.
   */
  public double unit(boolean inMinutes, Units units, Options options) {
    double stated = units.shared();
    if (caption != null && options.has(Topic.UNIT) && caption.unit() != stated) {
      doubt(
          (Names.quote(caption.text()) + " above the header says " + Units.name(caption.unit()))
              + (", but the numbers were read with " + Units.option(stated) + "."));
    }
    if (inMinutes) {
      return Units.MINUTE;
    }
    return Double.isNaN(stated) && caption != null ? caption.unit() : stated;
  }

  /** The notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The doubts so far, each of which names the file. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }
}
