package sebp.notebook.internal.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.internal.chartpart.Chart;

/** Charts as the bytes of image files. */
public final class Images {
  private static final int SHARPNESS = 2;
  private static final Pattern CLIP_ID = Pattern.compile("(?<=[\"#])clip-?\\d+");

  private Images() {}

  /** The chart as a PNG file. */
  public static byte[] png(Chart<?, ?> chart) {
    Fonts.require();
    BufferedImage image =
        new BufferedImage(
            SHARPNESS * chart.getWidth(),
            SHARPNESS * chart.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(SHARPNESS, SHARPNESS);
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(indexed(image), "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** SVG that measures pixels, and is the same on every run. */
  public static String svg(Chart<?, ?> chart) {
    Fonts.require();
    int width = chart.getWidth();
    int height = chart.getHeight();
    String head =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\">".formatted(width, height);
    Recording recording = new Recording();
    chart.paint(recording, width, height);
    if (recording.isComplete()) {
      return head + Svg.body(recording.inks) + "\n</svg>\n";
    }
    String svg = new String(vector(chart, VectorGraphicsFormat.SVG), StandardCharsets.UTF_8);
    String body = svg.substring(svg.indexOf('>', svg.indexOf("<svg")) + 1).replace("\r", "");
    Map<String, String> ids = new HashMap<>();
    return head
        + CLIP_ID
            .matcher(body)
            .replaceAll(id -> ids.computeIfAbsent(id.group(), key -> "clip" + ids.size()));
  }

  /** The chart as a PDF, EPS or SVG file. */
  public static byte[] vector(Chart<?, ?> chart, VectorGraphicsFormat format) {
    Fonts.require();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      VectorGraphicsEncoder.saveVectorGraphic(chart, bytes, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Keeps the 256 commonest colours, which makes a notebook a third of the size. */
  private static BufferedImage indexed(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 1; end <= pixels.length; end++) {
      if (end == pixels.length || pixels[end] != pixels[start]) {
        counts.merge(pixels[start], end - start, Integer::sum);
        start = end;
      }
    }
    int[] palette =
        counts.keySet().stream()
            .sorted(
                Comparator.<Integer, Integer>comparing(counts::get)
                    .reversed()
                    .thenComparing(Comparator.naturalOrder()))
            .limit(256)
            .mapToInt(Integer::intValue)
            .toArray();
    Map<Integer, Byte> nearest = new HashMap<>();
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest.computeIfAbsent(pixels[i], rgb -> nearest(palette, rgb));
    }
    IndexColorModel model =
        new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage indexed =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    indexed.getRaster().setDataElements(0, 0, width, height, indices);
    return indexed;
  }

  private static byte nearest(int[] palette, int rgb) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < palette.length; i++) {
      int distance = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int difference = ((palette[i] >> shift) & 255) - ((rgb >> shift) & 255);
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return (byte) best;
  }
}
