package org.certichern.corpus.report;

import java.math.BigDecimal;
import java.util.Locale;

/** Cases solved against the time allowed for each, from a histogram of fixed size. */
final class Plot {
  private static final int PER_DECADE = 40;

  /** From a millisecond to 10^7 seconds. */
  private static final int DECADES = 10;

  private static final int LEFT = 70;
  private static final int RIGHT = 730;
  private static final int TOP = 16;
  private static final int BOTTOM = 256;

  /** Entry k counts the cases that took up to 10^(k / PER_DECADE) ms, and are in no earlier one. */
  private final long[] buckets = new long[DECADES * PER_DECADE + 1];

  void add(long micros) {
    int bucket = (int) Math.ceil(PER_DECADE * Math.log10(Math.max(1, micros / 1000.0)));
    buckets[Math.min(bucket, buckets.length - 1)]++;
  }

  /** Draws the plot, for a run of so many cases in all. */
  String svg(long total) {
    int last = buckets.length - 1;
    while (last > 0 && buckets[last] == 0) {
      last--;
    }
    int decades = Math.max(3, (last + PER_DECADE - 1) / PER_DECADE);
    double width = (RIGHT - LEFT) / (double) decades;
    double height = (BOTTOM - TOP) / (double) Math.max(1, total);
    StringBuilder svg = new StringBuilder();
    for (int k = 0; k <= decades; k++) {
      double x = LEFT + k * width;
      String seconds = BigDecimal.ONE.scaleByPowerOfTen(k - 3).toPlainString();
      svg.append(format("<path class='grid' d='M%.1f %dV%d'/>", x, TOP, BOTTOM));
      svg.append(format("<text x='%.1f' y='%d'>%s</text>\n", x, BOTTOM + 18, seconds));
    }
    long step = step(total);
    for (long count = 0; count <= total; count += step) {
      svg.append(level(total - count < step / 2.0 ? total : count, height));
    }
    if (total % step >= step / 2.0) {
      svg.append(level(total, height));
    }
    svg.append(format("<path id='solved' d='M%d %d", LEFT, BOTTOM));
    long solved = 0;
    for (int k = 0; k <= last; k++) {
      solved += buckets[k];
      if (buckets[k] > 0) {
        svg.append(format("H%.1fV%.1f", LEFT + k * width / PER_DECADE, BOTTOM - solved * height));
      }
    }
    return format(
        """
        <svg viewBox='0 0 760 300' role='img' aria-label='%d of %d cases solved, against time'>
        %sH%d'/>
        <text x='400' y='296'>seconds allowed for each case</text>
        <text transform='translate(12 136) rotate(-90)'>cases solved</text>
        </svg>""",
        solved, total, svg, RIGHT);
  }

  private static String level(long count, double height) {
    double y = BOTTOM - count * height;
    return format("<path class='grid' d='M%d %.1fH%d'/>", LEFT, y, RIGHT)
        + format("<text class='count' x='%d' y='%.1f'>%d</text>\n", LEFT - 8, y + 4, count);
  }

  /** Returns the least of 1, 2, 5, 10, ... that covers the total in five steps. */
  private static long step(long total) {
    for (long power = 1; ; power *= 10) {
      for (long digit : new long[] {1, 2, 5}) {
        if (5 * digit * power >= total) {
          return digit * power;
        }
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
