package sebp.notebook.internal.chart;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import sebp.notebook.internal.text.Markup;

/** Text for XChart, which sets one line in one font: scripts become Unicode's own letters. */
final class Glyphs {
  private static final String LOW =
      "0123456789+-−=()aehijklmnoprstuvxβγρφχABCDEFGHIJKLMNOPRSTUVWYZ ,";
  private static final String SUB =
      "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘʀꜱᴛᴜᴠᴡʏᴢ ,";
  private static final String HIGH = "0123456789+-−=()abcdefghijklmnoprstuvwxyzαβγδθφχ *";
  private static final String SUPER = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵅᵝᵞᵟᶿᵠᵡ *";
  private static final FontRenderContext OUTLINES = new FontRenderContext(null, true, true);

  private Glyphs() {}

  /** An author's label. */
  static String label(String text) {
    return text == null ? "" : of(Markup.label(text));
  }

  /** A text that may be a user's data. */
  static String data(String text) {
    return of(Markup.data(text));
  }

  private static String of(Markup markup) {
    StringBuilder text = new StringBuilder();
    for (Markup.Run run : markup.runs()) {
      String plain = run.level() < 0 ? LOW : HIGH;
      String script = run.level() < 0 ? SUB : SUPER;
      StringBuilder letters = new StringBuilder();
      run.text()
          .chars()
          .map(plain::indexOf)
          .filter(i -> i >= 0)
          .forEach(i -> letters.append(script.charAt(i)));
      if (run.level() == 0) {
        text.append(run.text());
      } else if (letters.length() == run.text().length()
          && fallback().canDisplayUpTo(letters.toString()) < 0) {
        text.append(letters);
      } else if (run.level() > 0 && text.toString().matches("(.*\\P{L})?e")) {
        text.append("xp(").append(run.text()).append(')');
      } else {
        text.append(run.level() < 0 ? '_' : '^');
        text.append(run.text().length() > 1 ? "(" + run.text() + ")" : run.text());
      }
    }
    return text.toString().replaceAll("\\p{Cntrl}", " ");
  }

  private static Font fallback() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  }

  /** The font, or one that has all the letters; smaller if the text would exceed the room. */
  static Font fitted(Font font, String text, double room) {
    // Only a logical font borrows missing letters from other fonts.
    Font face =
        font.canDisplayUpTo(text) < 0
            ? font
            : fallback().deriveFont(font.getStyle(), font.getSize2D());
    double width = width(text, face);
    return width <= room
        ? face
        : face.deriveFont((float) (face.getSize2D() * Math.max(0.3, room / width)));
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, OUTLINES).getWidth();
  }

  /** The outline of a text whose baseline starts at the origin. Outlines need no font to view. */
  static Shape outline(String text, Font font) {
    return new TextLayout(text.isEmpty() ? " " : text, fitted(font, text, 1e9), OUTLINES)
        .getOutline(null);
  }
}
