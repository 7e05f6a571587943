package mooring.plot.internal.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts a picture to 256 colours, flat areas kept exactly, which more than halves its PNG. */
final class ColourQuantiser {
  private static final int SIZE = 256;
  private static final int MAX_FLAT = 200;
  private static final int FLAT_RUN = 6;

  private ColourQuantiser() {}

  static BufferedImage reduce(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    List<Integer> palette = choose(commonestFirst(pixels, FLAT_RUN), commonestFirst(pixels, 1));
    int[] colours = palette.stream().mapToInt(Integer::intValue).toArray();
    var model = new IndexColorModel(8, colours.length, colours, 0, false, -1, 0);
    var reduced =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indices = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    Map<Integer, Byte> known = new HashMap<>();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : known.computeIfAbsent(pixels[i], colour -> (byte) nearest(palette, colour));
    }
    return reduced;
  }

  private static List<Integer> commonestFirst(int[] pixels, int leastRun) {
    Map<Integer, Integer> counts = new HashMap<>();
    int runStart = 0;
    for (int i = 1; i <= pixels.length; i++) {
      if (i == pixels.length || pixels[i] != pixels[runStart]) {
        if (i - runStart >= leastRun) {
          counts.merge(pixels[runStart], i - runStart, Integer::sum);
        }
        runStart = i;
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The flat colours, then each other that is not near one kept; "near" widens until they fit. */
  private static List<Integer> choose(List<Integer> flat, List<Integer> colours) {
    for (int near = 400; ; near *= 2) {
      List<Integer> kept = new ArrayList<>(flat.subList(0, Math.min(flat.size(), MAX_FLAT)));
      for (int i = 0; i < colours.size() && kept.size() <= SIZE; i++) {
        int colour = colours.get(i);
        if (distance(kept.get(nearest(kept, colour)), colour) > near) {
          kept.add(colour);
        }
      }
      if (kept.size() <= SIZE) {
        return kept;
      }
    }
  }

  private static int nearest(List<Integer> palette, int colour) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < palette.size(); i++) {
      int distance = distance(palette.get(i), colour);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }

  private static int distance(int first, int second) {
    int red = (first >> 16 & 255) - (second >> 16 & 255);
    int green = (first >> 8 & 255) - (second >> 8 & 255);
    int blue = (first & 255) - (second & 255);
    return red * red + green * green + blue * blue;
  }
}
