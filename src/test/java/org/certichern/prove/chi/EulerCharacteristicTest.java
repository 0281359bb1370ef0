package org.certichern.prove.chi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.certichern.Certichern;
import org.certichern.Method;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RandomIdeals;
import org.certichern.algebra.Workers;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.prove.Progress;
import org.certichern.prove.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EulerCharacteristicTest {
  private static final int ROUNDS = Integer.getInteger("rounds.pieces", 1);
  private static final Options OPTIONS =
      Options.DEFAULT.withSeed(1).withThreads(1).withTimeLimit(Duration.ofMinutes(2));

  /** The kite with five masses: 30 master integrals (Fevola, Mizera and Telen, Table 1). */
  private static final Problem KITE =
      problem(
          "torus",
          "a,b,c,d,e",
          "0",
          "((a+d)*(b+c) + e*(a+b+c+d))*(1 - 3*a - 7*b - 19*c - 29*d - 47*e)"
              + " + 131*(a*b*(c+d) + c*d*(a+b) + e*(a+b)*(c+d))");

  private static Problem problem(String space, String variables, String ideal, String minus) {
    return Problem.parse(
        "space: %s\nvariables: %s\nideal: %s\n%s"
            .formatted(space, variables, ideal, minus == null ? "" : "minus: " + minus));
  }

  /** Takes the pieces whatever a race would choose. */
  private static byte[] certificate(Problem problem, Workers workers, Progress progress) {
    Context context = context(workers, progress);
    return EulerCharacteristic.byPieces(
            problem.statement(), context, EulerCharacteristic.search(context))
        .orElseThrow()
        .certificate();
  }

  private static Context context(Workers workers, Progress progress) {
    Request request =
        new Request(
            Request.Goal.CHI,
            Request.Route.AUTO,
            1,
            workers.threads(),
            false,
            Request.Sampling.DEFAULT,
            null);
    return new Context(request, workers, progress);
  }

  private static Optional<Findings> aroundCore(Problem problem) {
    Workers workers = Workers.serial(Deadline.never().orAfter(Duration.ofMinutes(2)));
    return EulerCharacteristic.aroundCore(problem.statement(), context(workers, Progress.SILENT));
  }

  /**
   * The sunrise with four masses has 2^4 - 1 master integrals (Bitoun, Bogner, Klausen and Panzer).
   * Two affine quadrics that meet in an elliptic curve less four points leave 1 - 2 - 2 - 4.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "torus|a,b,c,d|(a*b*c + a*b*d + a*c*d + b*c*d)*(1 - 3*a - 7*b - 19*c - 29*d) + 131*a*b*c*d|15",
        "affine|x,y,z|(x^2 + y^2 + z^2 + 1)*(2*x^2 + x*y + 3*y^2 + y*z + 5*z^2 + x + 7)|-7"
      })
  void aCoreAndWhatIsLiftedFromItGiveTheSet(
      String space, String variables, String minus, int euler) {
    Problem problem = problem(space, variables, "0", minus);
    Findings findings = aroundCore(problem).orElseThrow();
    assertEquals(BigInteger.valueOf(euler), proved(findings.certificate(), problem));
  }

  /** Reimer's system in four variables has 36 solutions (the degree of its radical in Singular). */
  @Test
  void aFiniteCoreIsCounted() {
    List<String> sums = new ArrayList<>();
    for (int k = 2; k <= 5; k++) {
      sums.add("2*(a^K - b^K + c^K - d^K) - 1".replace("K", Integer.toString(k)));
    }
    Problem problem = problem("affine", "a,b,c,d", String.join(", ", sums), null);
    byte[] certificate = aroundCore(problem).orElseThrow().certificate();
    assertEquals(BigInteger.valueOf(36), proved(certificate, problem));
    assertTrue(uses(certificate, "finite"));
  }

  @Test
  void aSetThatIsItsOwnCoreIsLeftToTheOtherRoutes() {
    assertEquals(
        Optional.empty(), aroundCore(problem("affine", "x,y,z", "x^3+y^3+z^3+x*y+1", null)));
  }

  private static byte[] certificate(Problem problem) {
    Deadline patience = Deadline.never().orAfter(Duration.ofMinutes(2));
    return certificate(problem, Workers.serial(patience), Progress.SILENT);
  }

  private static BigInteger proved(byte[] certificate, Problem problem) {
    Result result = Certichern.verify(certificate, problem);
    assertEquals(Status.PROVED, result.status(), problem::toString);
    return result.euler();
  }

  private static BigInteger chi(Problem problem) {
    return proved(certificate(problem), problem);
  }

  private static boolean uses(byte[] certificate, String text) {
    return new String(certificate, StandardCharsets.UTF_8).contains('"' + text + '"');
  }

  /**
   * In order: three traps for a careless cover; Milnor's formula, twice; a conic with a tangent
   * line; M_{0,6}; X(3,6) (Cachazo, Early, Guevara and Mizera); the Cayley cubic, 9 less its 4
   * nodes; two conjugate lines; Kouchnirenko's area; a product; the plane without a point; the
   * cyclic 4-roots, which are two hyperbolas; and Bézout.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          affine | x | x^2 | | 1 | finite
          affine | x,y | x*y - 1 | | 0 | fixed-points
          affine | x,y | x - y | x - 1 | 0 | solve
          affine | x,y,z | x^2 + y^3 + z^5 - 1 | | 9 | cover
          affine | x,y | x^30 + y^31 - 1 | | -869 | cover
          projective | x,y,z | (x*z - y^2)*x | | 3 | charts
          affine | x,y,z | 0 | x*y*z*(x-1)*(y-1)*(z-1)*(x-y)*(x-z)*(y-z) | -6 | cut
          torus | a,b,c,d | 0 | (a-1)*(b-1)*(c-1)*(d-1)*(a-b)*(c-d)*(a-c)*(b-d)*(a*d-b*c)*((a-1)*(d-1)-(b-1)*(c-1)) | 26 | solve
          projective | x,y,z,w | x*y*z + x*y*w + x*z*w + y*z*w | | 5 | charts
          affine | x,y | (x - y + 1)^2 - 2*(x + y)^2 | | 1 | cover
          torus | x,y | x + y + 1/(x*y) + 1 | | -3 | cover
          affine | x,y,z,w | x^2 - y^3 - 1, z^2 - w^5 - 1 | | 3 | product
          affine | x,y | 0 | x, y | 0 | charts
          affine | a,b,c,d | a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1 | | 0 | charts
          affine | x,y | x^3 + x*y^2 + y^3 - 5, x^2 + 3*x*y - y^2 + x - 7 | | 6 | common-roots
          """)
  void findsKnownValues(
      String space, String variables, String ideal, String minus, int chi, String rule) {
    Problem problem = problem(space, variables, ideal, minus);
    byte[] certificate = certificate(problem);
    assertEquals(BigInteger.valueOf(chi), proved(certificate, problem));
    assertTrue(uses(certificate, rule), rule);
  }

  /** A form of bidegree (2, 2) is an elliptic curve, and a node adds 1. */
  @Test
  void takesTheChartsOfAProduct() {
    String header = "variables: (a, b), (c, d)\nideal: ";
    assertEquals(
        0, chi(Problem.parse(header + "a^2*c^2 + a^2*d^2 + b^2*c^2 + 2*b^2*d^2")).intValue());
    assertEquals(1, chi(Problem.parse(header + "a^2*c^2 + a^2*d^2 + b^2*c^2")).intValue());
  }

  @Test
  void projectsAlongAScaling() {
    Problem sunrise =
        problem("torus", "x,y,z", "0", "(x*y + x*z + y*z)*(1 + 2*x + 3*y + 5*z) - 101*x*y*z");
    byte[] certificate = certificate(sunrise);
    assertEquals(-7, proved(certificate, sunrise).intValue());
    assertTrue(uses(certificate, "exponents"));
  }

  /**
   * A smooth quintic surface has 55, and its plane sections -10. Its discriminants are hopeless.
   */
  @Test
  void handsASmoothPieceToFloorsAndCeilings() {
    Problem problem =
        problem(
            "affine",
            "x,y,z",
            "x^5 + y^5 + z^5 + 1 + x*y*z*(x + 2*y - z + 3) + x^3*y - 2*y^2*z^3 + z",
            null);
    byte[] certificate = certificate(problem);
    assertEquals(65, proved(certificate, problem).intValue());
    assertTrue(uses(certificate, "from-class"));
  }

  @Test
  void theBytesDoNotDependOnTheThreads() {
    byte[] serial = certificate(KITE);
    assertEquals(-30, proved(serial, KITE).intValue());
    try (Workers workers = new Workers(4, Deadline.never())) {
      assertArrayEquals(serial, certificate(KITE, workers, Progress.SILENT));
    }
    assertArrayEquals(
        Certichern.chi(KITE, OPTIONS).certificate(),
        Certichern.chi(KITE, OPTIONS.withThreads(3)).certificate());
  }

  @Test
  void reportsPiecesDoneAndOpen() {
    List<int[]> reports = new ArrayList<>();
    certificate(
        KITE,
        Workers.serial(Deadline.never()),
        (phase, done, total) -> {
          assertEquals("pieces", phase);
          reports.add(new int[] {done, total});
        });
    assertTrue(reports.stream().anyMatch(report -> report[0] < report[1]));
    int[] last = reports.get(reports.size() - 1);
    assertTrue(last[0] > 0 && last[0] == last[1]);
  }

  /** Powers of this size must not be expanded, or even stored, before the work is paid for. */
  @ParameterizedTest
  @CsvSource({"x^900*y + y^901*z + z^899*x + x*y + 1", "(x + y + z + 1)^12 + x^11*y - z^7 + y"})
  void stopsSoonAfterTheDeadline(String equation) {
    AtomicLong work = new AtomicLong();
    Deadline deadline = Deadline.never().orWhen(() -> work.get() > 100_000_000);
    Problem problem = problem("torus", "x,y,z", equation, null);
    assertThrows(
        Deadline.Expired.class,
        () -> certificate(problem, new Workers(1, deadline, work::addAndGet), Progress.SILENT));
    assertTrue(work.get() < 200_000_000);
  }

  @Test
  void denseInputGoesByItsClassAndANamedMethodIsObeyed() {
    Problem quintic = problem("projective", "a,b,c,d,e", "a^5+b^5+c^5+d^5+e^5 + a*b*c*d*e", null);
    Result result = Certichern.chi(quintic, OPTIONS);
    assertEquals(-200, result.euler().intValue());
    assertFalse(uses(result.certificate(), "charts"));
    Problem conic = problem("projective", "x,y,z", "x*y - z^2", null);
    assertTrue(uses(Certichern.chi(conic, OPTIONS).certificate(), "charts"));
    assertFalse(
        uses(Certichern.chi(conic, OPTIONS.withMethod(Method.DIRECT)).certificate(), "charts"));
  }

  @Test
  void bothKindsOfProofAgree() {
    Random random = new Random(2);
    for (int round = 0; round < 45 * ROUNDS; round++) {
      String space = List.of("projective", "affine", "torus").get(round % 3);
      Ideal ideal = RandomIdeals.draw(round % 3 == 0 ? 3 : 2, 5, random);
      int n = ideal.n();
      Problem problem =
          round % 3 == 0
              ? SparseProblems.of(
                  space, n + 1, ideal.generators(), round % 2 == 0 ? List.of("x0 - x1") : List.of())
              : SparseProblems.of(
                  space,
                  n,
                  ideal.generators().stream().map(f -> f.rename(n, new int[] {0, 1, -1})).toList(),
                  List.of());
      Result byClass = Certichern.csm(problem, OPTIONS.withMethod(Method.HYBRID));
      assertEquals(Status.PROVED, byClass.status());
      assertEquals(byClass.euler(), chi(problem), problem::toString);
    }
  }

  /** The heavier ideals, on which floors and ceilings can take minutes. */
  @Test
  void aCutIsAdditive() {
    Random random = new Random(3);
    for (int round = 0; round < 40 * ROUNDS; round++) {
      int n = 3 + round % 2;
      List<Polynomial> ideal = RandomIdeals.draw(n, 9, random).generators();
      Polynomial g = Polynomial.variable(n + 1, 0).minus(Polynomial.variable(n + 1, 1 + round % n));
      List<Polynomial> more = new ArrayList<>(ideal);
      more.add(g);
      assertEquals(
          chi(SparseProblems.of("projective", n + 1, ideal, List.of())),
          chi(SparseProblems.of("projective", n + 1, ideal, List.of(g)))
              .add(chi(SparseProblems.of("projective", n + 1, more, List.of()))),
          ideal::toString);
    }
  }

  @Test
  void sparseProblemsAreProved() {
    for (int number = 0; number < 30 * ROUNDS; number++) {
      Problem problem = SparseProblems.problem(number);
      assertEquals(Status.PROVED, Certichern.chi(problem, OPTIONS).status(), problem::toString);
    }
  }
}
