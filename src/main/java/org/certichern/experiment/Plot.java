package org.certichern.experiment;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.markup.Plain;
import org.certichern.markup.Xml;

/** Draws the rate of misses and both bounds against the prime, one log-log panel a quantity. */
public final class Plot {
  private static final int PANEL_WIDTH = 430;
  private static final int PANEL_HEIGHT = 270;
  private static final int HEADER = 84;
  private static final int LEFT = 64;
  private static final int TOP = 30;
  private static final int WIDTH = 340;
  private static final int HEIGHT = 190;
  private static final int MOST_TICKS = 6;
  private static final int MOST_TITLE = 90;
  private static final String OBSERVED = "#222222";
  private static final String SHARP = "#0072b2";
  private static final String PAPER = "#d55e00";

  /** A range of decimal logarithms, and the pixels of its ends. */
  private record Axis(double least, double most, double from, double to) {
    double at(double logarithm) {
      return from + (to - from) * (logarithm - least) / (most - least);
    }

    int[] ticks() {
      int step = (int) Math.ceil((most - least) / MOST_TICKS);
      return IntStream.rangeClosed((int) Math.ceil(least), (int) Math.floor(most))
          .filter(k -> k % step == 0)
          .toArray();
    }
  }

  private final StringBuilder svg = new StringBuilder();
  private final Axis x;
  private final Axis y;

  private Plot(List<Misses> rows) {
    double first = Double.MAX_VALUE;
    double last = 0;
    double lowest = -1;
    for (Misses row : rows) {
      first = Math.min(first, log(row.prime()));
      last = Math.max(last, log(row.prime()));
      lowest = Math.min(lowest, Math.log10(Binomial.lower(1, row.trials())));
      lowest = Math.min(lowest, Math.min(log(row.sharp()), log(row.paper())));
    }
    x = new Axis(Math.floor(first), Math.floor(last) + 1, LEFT, LEFT + WIDTH);
    y = new Axis(Math.floor(lowest), -lowest / 20, TOP + HEIGHT, TOP);
  }

  /** Returns an SVG document for a summary with at least one row. The title may be any text. */
  public static String svg(String title, Summary summary) {
    Plot plot = new Plot(summary.rows());
    List<String> quantities = summary.quantities();
    int width = 2 * PANEL_WIDTH;
    int height = HEADER + PANEL_HEIGHT * ((quantities.size() + 1) / 2);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='12' role='img'>",
        width, height);
    plot.add("<title>%s</title>", escape(title));
    plot.add("<rect width='%d' height='%d' fill='white'/>", width, height);
    plot.add("<text x='%d' y='28' font-size='16'>%s</text>", LEFT, escape(title));
    plot.legend();
    for (int k = 0; k < quantities.size(); k++) {
      plot.add(
          "<g transform='translate(%d %d)'>", k % 2 * PANEL_WIDTH, HEADER + k / 2 * PANEL_HEIGHT);
      plot.frame(Tables.title(quantities.get(k)));
      plot.data(summary.rows(quantities.get(k)));
      plot.add("</g>");
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void legend() {
    dot(LEFT + 5, 50);
    label(LEFT + 16, 54, "observed rate, with its 95% interval");
    triangle(LEFT + 5, 70);
    label(LEFT + 16, 74, "no miss: the upper end of that interval");
    add("<path d='M%d 50h28' stroke='%s' stroke-width='2'/>", PANEL_WIDTH + LEFT, SHARP);
    label(PANEL_WIDTH + LEFT + 36, 54, "sharp bound (void at 1)");
    add(
        "<path d='M%d 70h28' stroke='%s' stroke-width='2' stroke-dasharray='6 5'/>",
        PANEL_WIDTH + LEFT, PAPER);
    label(PANEL_WIDTH + LEFT + 36, 74, "paper's bound (void at 1)");
  }

  private void frame(String title) {
    add("<text x='%d' y='%d' font-weight='bold'>%s</text>", LEFT, TOP - 8, title);
    for (int k : x.ticks()) {
      add("<path d='M%.1f %dv%d' stroke='#dddddd'/>", x.at(k), TOP, HEIGHT);
      tick(x.at(k), TOP + HEIGHT + 18, "middle", k);
    }
    for (int k : y.ticks()) {
      add("<path d='M%d %.1fh%d' stroke='#dddddd'/>", LEFT, y.at(k), WIDTH);
      tick(LEFT - 6, y.at(k) + 4, "end", k);
    }
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#888888'/>",
        LEFT, TOP, WIDTH, HEIGHT);
    add(
        "<text x='%d' y='%d' text-anchor='middle'>prime</text>",
        LEFT + WIDTH / 2, TOP + HEIGHT + 36);
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        TOP + HEIGHT / 2, "chance for one trial");
  }

  private void tick(double left, double top, String anchor, int exponent) {
    String power = "10<tspan dy='-5' font-size='9'>" + exponent + "</tspan>";
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
        left, top, anchor, exponent == 0 ? "1" : power);
  }

  private void data(List<Misses> unsorted) {
    List<Misses> rows = unsorted.stream().sorted(Comparator.comparing(Misses::prime)).toList();
    curve(rows, Misses::sharp, SHARP, "none", 3.5);
    curve(rows, Misses::paper, PAPER, "6 5", 2);
    for (Misses row : rows) {
      double left = x.at(log(row.prime()));
      double upper = y.at(Math.log10(Binomial.upper(row.wrong(), row.trials())));
      add("<g><title>modulo %d: %d of %d</title>", row.prime(), row.wrong(), row.trials());
      if (row.wrong() == 0) {
        triangle(left, upper);
      } else {
        double lower = y.at(Math.log10(Binomial.lower(row.wrong(), row.trials())));
        add("<path d='M%.1f %.1fV%.1f' stroke='%s'/>", left, lower, upper, OBSERVED);
        dot(left, y.at(Math.log10(row.rate())));
      }
      add("</g>");
    }
  }

  private void curve(
      List<Misses> rows,
      Function<Misses, BigFraction> bound,
      String colour,
      String dashes,
      double radius) {
    StringBuilder points = new StringBuilder();
    for (Misses row : rows) {
      double left = x.at(log(row.prime()));
      double top = y.at(log(bound.apply(row)));
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", left, top));
      add("<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s'/>", left, top, radius, colour);
    }
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points.toString().strip(), colour, dashes);
  }

  private void dot(double left, double top) {
    add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", left, top, OBSERVED);
  }

  private void triangle(double left, double top) {
    add("<path d='M%.1f %.1fh8l-4 7z' fill='white' stroke='%s'/>", left - 4, top - 3, OBSERVED);
  }

  private void label(int left, int top, String text) {
    add("<text x='%d' y='%d'>%s</text>", left, top, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static double log(BigFraction value) {
    return log(value.getNumerator()) - log(value.getDenominator());
  }

  /** Returns the decimal logarithm, also of a number that no double holds. */
  private static double log(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - Long.SIZE);
    return Math.log10(value.shiftRight(shift).doubleValue()) + shift * Math.log10(2);
  }

  private static String escape(String title) {
    return Xml.escape(Plain.shortened(title, MOST_TITLE));
  }
}
