package org.certichern.peers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.process.ProcessRunner;
import org.certichern.process.ProcessRunner.Outcome;
import org.certichern.process.Scratch;

/**
 * Projective degrees by homotopy continuation, with Verschelde's PHCpack. The answer has neither
 * proof nor bound: paths are tracked in double precision, and a solution that lies too close to the
 * base locus for that is missed on every slice.
 */
public final class Phcpack {
  /** How many slices must give the greatest count seen. */
  private static final int AGREEMENT = 3;

  private static final int MOST_SLICES = 12;

  private static final String NUMBER = "(-?\\d\\.\\d+E[-+]\\d{2})";
  private static final Pattern COORDINATE =
      Pattern.compile("\\s*u(\\d+)\\s*:\\s*" + NUMBER + "\\s+" + NUMBER + "\\s*");

  private Phcpack() {}

  /**
   * Returns g_0..g_n at {@link Ideal#level}, for an ideal that is not trivial. Safe to call from
   * several threads.
   *
   * @throws PeerException if {@code phc} is not installed or fails, or if its counts do not settle
   * @throws Deadline.Expired if the time runs out
   */
  public static List<BigInteger> degrees(Ideal ideal, long seed, Deadline deadline) {
    if (ideal.isTrivial()) {
      throw new IllegalArgumentException("a trivial ideal has no projective degrees");
    }
    SplittableRandom random = new SplittableRandom(seed);
    // Forms of one degree map to P^(size-1), which misses a linear space of higher codimension.
    int last = ideal.get(0).degree() == ideal.level() ? ideal.size() - 1 : ideal.n();
    List<BigInteger> degrees = new ArrayList<>(List.of(BigInteger.ONE));
    for (int i = 1; i <= ideal.n(); i++) {
      degrees.add(BigInteger.valueOf(i > last ? 0 : degree(ideal, i, random, deadline)));
    }
    return List.copyOf(degrees);
  }

  /** A slice can lose a path but not gain a solution, so the greatest count is the one to trust. */
  private static int degree(Ideal ideal, int i, SplittableRandom random, Deadline deadline) {
    BigInteger bezout = BigInteger.valueOf(ideal.level()).pow(i);
    List<Integer> counts = new ArrayList<>();
    int best = 0;
    int agreeing = 0;
    while (counts.size() < MOST_SLICES) {
      NumericSlice slice = new NumericSlice(ideal, i, random, deadline);
      String solutions = solve(slice.system(), random.nextInt(1, 1 << 30), deadline);
      int count = slice.count(endpoints(solutions, i), deadline);
      counts.add(count);
      if (count >= best) {
        agreeing = count > best ? 1 : agreeing + 1;
        best = count;
      }
      if (agreeing == AGREEMENT || bezout.equals(BigInteger.valueOf(best))) {
        return best;
      }
    }
    throw new PeerException(
        "PHCpack's counts for g_" + i + " do not settle: " + counts + "; try a symbolic method");
  }

  /** Runs the blackbox solver, and returns its report and the solutions added to its input. */
  private static String solve(String system, int seed, Deadline deadline) {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.write("system", system);
      Path report = scratch.resolve("report");
      List<String> command = List.of("phc", "-b", "-0" + seed, input.toString(), report.toString());
      Outcome outcome = ProcessRunner.run(command, deadline, OptionalLong.empty());
      if (outcome.ending() == ProcessRunner.Ending.MISSING) {
        throw new PeerException(
            "the numeric method needs PHCpack, but there is no phc on PATH;"
                + " on Debian and Ubuntu: apt install phcpack");
      }
      deadline.check();
      if (!outcome.succeeded() || !Files.exists(report)) {
        throw new PeerException("PHCpack failed: " + Peers.complaint(outcome));
      }
      String solved = Files.readString(input, StandardCharsets.ISO_8859_1);
      if (solved.contains("THE SOLUTIONS")) {
        return solved;
      }
      // The input is left as it was when no path ends well; the report still lists the endpoints.
      String details = Files.readString(report, StandardCharsets.ISO_8859_1);
      if (!details.contains("THE SOLUTIONS")) {
        throw new PeerException("PHCpack listed no solutions: " + Peers.complaint(outcome));
      }
      return details.substring(details.lastIndexOf("THE SOLUTIONS"));
    } catch (IOException e) {
      throw new PeerException("cannot exchange files with PHCpack: " + e.getMessage());
    }
  }

  /** Reads a list of solutions, less those with a coordinate that has overflowed. */
  static List<List<Complex>> endpoints(String solutions, int dimension) {
    List<List<Complex>> points = new ArrayList<>();
    Map<Integer, Complex> point = new TreeMap<>();
    for (String line : solutions.lines().toList()) {
      Matcher coordinate = COORDINATE.matcher(line);
      if (!coordinate.matches()) {
        point.clear();
        continue;
      }
      point.put(
          Integer.valueOf(coordinate.group(1)),
          Complex.of(
              Double.parseDouble(coordinate.group(2)), Double.parseDouble(coordinate.group(3))));
      if (point.size() == dimension) {
        points.add(List.copyOf(point.values()));
      }
    }
    return points;
  }
}
