package org.certichern.input.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.input.ReadOptions;
import org.certichern.input.Reading;
import org.certichern.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Has the real programs run scripts. A script that ends in an endless loop must be left before. */
@Timeout(120)
class ScriptRunTest {
  private static final ReadOptions RUN = ReadOptions.DEFAULT.withRun(true);

  @TempDir Path folder;

  private Reading read(String name, String script, ReadOptions options) throws Exception {
    if (name.endsWith(".sage")) {
      Programs.pythonWith("sage");
    } else {
      Programs.require(name.endsWith(".m2") ? "M2" : "Singular");
    }
    return Input.read(script, Files.writeString(folder.resolve(name), script).toString(), options);
  }

  private String refusal(String name, String script, ReadOptions options) throws Exception {
    Programs.require(name.endsWith(".m2") ? "M2" : "Singular");
    InputException refused = assertThrows(InputException.class, () -> read(name, script, options));
    return refused.line() + ": " + refused.reason();
  }

  private static String text(Reading reading) {
    Statement read = reading.statement();
    List<String> names = read.variables();
    return "%s %s: %s in %s"
        .formatted(
            read.space().label(),
            names,
            read.ideal().stream().map(f -> f.toString(names)).toList(),
            read.in().stream().map(f -> f.toString(names)).toList());
  }

  private static void assertHas(String part, Object whole) {
    assertTrue(whole.toString().contains(part), whole.toString());
  }

  @Test
  void macaulay2ComputesTheIdealInTheScriptsFolder() throws Exception {
    Files.writeString(folder.resolve("ring.m2"), "R = QQ[x_(0,0)..x_(0,2)]\n");
    String script =
        """
        restart
        load "ring.m2"
        ideal(R_0*R_1,
          R_0*R_2^2) -- a "line" and a double point
        J = oo;
        K := saturate(J, R_0) +
          ideal R_0^3
        while true do 1
        """;
    assertEquals(
        "projective [x_0_0, x_0_1, x_0_2]: [x_0_1, x_0_2^2, x_0_0^3] in []",
        text(read("a.m2", script, RUN.withIdeal("K"))));
  }

  @Test
  void macaulay2IsAskedAboutAPairAndComputesNothing() throws Exception {
    String script =
        """
        loadPackage "SegreClasses"
        R = QQ[a..d]; X = ideal(a, b); Y = ideal(a*c - b*d)
        s = segre(X, Y); assert(s == 0); "asked" << net s << close
        segre(X, Y)
        while true do 1
        """;
    assertEquals("projective [a, b, c, d]: [a, b] in [a*c - b*d]", text(read("a.m2", script, RUN)));
    assertEquals("not computed", Files.readString(folder.resolve("asked")));
  }

  @Test
  void macaulay2MayPrintMuchLeaveAProcessAndFailLate() throws Exception {
    String script =
        """
        R = QQ[a, b]; I = ideal(a*b); W = Spec(R/I)
        run "head -c 20000000 /dev/zero; sleep 600 & echo $! > pid"
        error "too late"
        """;
    Reading reading = read("a.m2", script, RUN);
    assertEquals("affine [a, b]: [a*b] in []", text(reading));
    assertHas("on line 3, Macaulay2 stops at this statement: too late", reading.notes());
    assertEnded("pid");
  }

  @Test
  void macaulay2GivesAToricVarietyItsAmpleClass() throws Exception {
    String script =
        "needsPackage \"NormalToricVarieties\"; S = ring hirzebruchSurface 1; I = ideal S_1; exit 0";
    Statement.Toric toric = read("a.m2", script, RUN).statement().grading().orElseThrow();
    // The nef cone is spanned by a fibre and by the section of square 1, which are x_0 and x_3.
    assertEquals(
        List.of(List.of(1, 0), List.of(-1, 1), List.of(1, 0), List.of(0, 1)), toric.degrees());
    assertEquals(List.of(1, 1), toric.ample());
  }

  @Test
  void singularRunsProceduresAndLoopsAndAsksInAffineSpace() throws Exception {
    String script =
        """
        LIB "chern.lib";
        ring r = 0, (x(1..3)), dp;
        ideal I = x(1)*x(2), x(1)*x(3); // a "comment
        proc part(ideal K) { return(quotient(K, x(2))); }
        ideal J = part(I);
        for (int i = 1; i < 3; i++) { if (i == 2) { J = J*x(i); } else { "a\\"b"; } }
        int e = EulerAff(J);
        while (1) { i++; }
        """;
    assertEquals("affine [x_1, x_2, x_3]: [x_1*x_2] in []", text(read("a.sing", script, RUN)));
  }

  @Test
  void severalIdealsAreListedAndTheAdviceWorks() throws Exception {
    String script =
        "ring r = 0,(a,b),dp;\nideal J = a;\nring s = 0,(c,d),dp;\nideal J = c, d;\nquit;";
    assertHas(
        "--ideal J:2 (1 generator in a,b), --ideal J:4 (2 generators in c,d)",
        refusal("a.sing", script, RUN));
    assertHas("several ideals", refusal("a.sing", script, RUN.withIdeal("J")));
    assertEquals(
        "projective [a, b]: [a] in []", text(read("a.sing", script, RUN.withIdeal("J:3"))));
  }

  @Test
  void aValueIsNotReadIfAFailureOrADummyCouldHaveChangedIt() throws Exception {
    String start = "LIB \"chern.lib\"; ring r = 0,(a,b),dp; ideal J = a*b;\n";
    assertHas("2: Singular stops", refusal("a.sing", start + "J = foo(J);", RUN));
    assertHas(
        "2: Singular stops", refusal("a.sing", start + "foo(J);\nJ = a;", RUN.withIdeal("J")));
    assertHas(
        "depends on an invariant",
        refusal("a.sing", start + "int e = EulerProj(J);\nideal K = a^e;", RUN.withIdeal("K")));
    assertHas(
        "asks about several",
        refusal("a.sing", start + "for (int i = 1; i < 3; i++) { EulerProj(J^(i+1)); }", RUN));
  }

  @Test
  void parametersQuotientsAndOtherFields() throws Exception {
    String script = "ring r = (0,t),(a,b,c),dp; qring q = std(ideal(ab-c2)); ideal J = a/t + b;";
    assertEquals(
        "projective [a, b, c]: [1/2*a + b] in [a*b - c^2]",
        text(read("a.sing", script, RUN.with(ReadOptions.Key.SET, "t=2"))));
    assertHas("--set t=", refusal("a.sing", script, RUN));
    assertHas("local", refusal("a.sing", "ring r = 0,(a,b),ds; ideal J = a;", RUN));
    assertHas("weighted", refusal("a.sing", "ring r = 0,(a,b),wp(1,2); ideal J = b;", RUN));
    assertHas(
        "algebraic extension",
        refusal("a.sing", "ring r = (0,i),(a,b),dp; minpoly = i2+1; ideal J = a-i*b;", RUN));
  }

  @Test
  void residuesAreNeverTakenForRationalNumbers() throws Exception {
    // Modulo p the coefficient is 1/3 = 10668.
    Reading reading =
        read("a.sing", "ring r = 32003,(a,b),dp; ideal J = a/3 + random(1,1)*b;", RUN);
    assertEquals("projective [a, b]: [1/3*a + b] in []", text(reading));
    assertHas("run again with Q", reading.notes());
    assertHas("random draws", reading.notes());
    assertHas(
        "residues modulo 32003",
        refusal("a.sing", "ring r = 32003,(a,b),dp; ideal J = a/3 + 32002*b;", RUN));
  }

  @Test
  void aSmallFieldsMinusOneIsNoSix() throws Exception {
    assertHas(
        "residues modulo 7", refusal("a.sing", "ring r = 7,(a,b),dp; ideal J = a + 6b;", RUN));
  }

  @Test
  void singularMayQuitWithinABlock() throws Exception {
    String script = "ring r = 0,(a,b),dp; ideal J = a;\nif (1) { J = J*b; exit; }\nJ = J*a;";
    assertEquals("projective [a, b]: [a*b] in []", text(read("a.sing", script, RUN)));
  }

  @Test
  void anIdealLiesInTheSpaceOfItsRingAndIsNotGuessedToBeProjective() throws Exception {
    String script = "R = QQ[a, b]; A = Spec R\nend\nI = ideal(a*b)";
    assertEquals("affine [a, b]: [a*b] in []", text(read("a.m2", script, RUN.withIdeal("I:3"))));
    assertHas("--space", refusal("a.m2", "R = QQ[a, b]; I = ideal(a*b); dim Spec(R/I)", RUN));
  }

  @Test
  void theDeadlineEndsTheProgramAndItsChildren() throws Exception {
    Programs.require("Singular");
    String script =
        """
        ring r = 0,(a,b),dp; ideal J = a;
        system("sh", "sleep 600 & echo $! > child; echo $PPID > parent; touch started; wait");
        """;
    ReadOptions options =
        RUN.withDeadline(Deadline.never().orWhen(() -> Files.exists(folder.resolve("started"))));
    String message =
        assertThrows(Deadline.Expired.class, () -> read("a.sing", script + "J = b;", options))
            .getMessage();
    assertHas(
        "still on line 2 of the script; to stop it earlier, pick one with --ideal J:1", message);
    assertEnded("child");
    assertEnded("parent");
  }

  /** Waits for the process whose number is in a file to end, or to be only a zombie. */
  private void assertEnded(String file) throws Exception {
    long pid = Long.parseLong(Files.readString(folder.resolve(file)).strip());
    boolean running = true;
    for (int k = 0; running && k < 200; k++) {
      TimeUnit.MILLISECONDS.sleep(k == 0 ? 0 : 50);
      running = ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
    }
    assertFalse(running, "the " + file + " is still running");
  }

  @Test
  void sageKeepsItsSyntaxAndItsSpaces() throws Exception {
    String script =
        """
        A.<x,y> = AffineSpace(QQ, 2)
        def part(I):
            '''The ideal off
        an axis.'''

            return I.saturation(x)[0]
        for k in [2..2]:
            I = part(ideal(x*(y^k - x^3)/2))
        else:
            C = A.subscheme(I)
        sys.exit()
        I = None
        """;
    assertEquals("affine [x, y]: [x^3 - y^2] in []", text(read("a.sage", script, RUN)));
  }

  @Test
  void sageMayComputeRationalEquationsInANumberField() throws Exception {
    String script =
        """
        K.<r> = QuadraticField(2)
        R.<u,v> = K[]
        L = R.ideal(u - r*v)
        N = R.ideal((u - r*v)*(u + r*v)/3)
        """;
    assertEquals(
        "projective [u, v]: [1/3*u^2 - 2/3*v^2] in []",
        text(read("a.sage", script, RUN.withIdeal("N"))));
    assertHas(
        "3: L cannot be used: its coefficients are algebraic",
        refusal("a.sage", script, RUN.withIdeal("L")));
  }

  @Test
  void anIdealAskedAboutInTwoSpacesNeedsOneNamed() throws Exception {
    String script =
        """
        LIB "chern.lib";
        ring r = 0,(a,b),dp; ideal I = a*b;
        int e = EulerProj(I) + EulerAff(I);
        """;
    assertHas("pick one with --space", refusal("a.sing", script, RUN));
    assertEquals(
        "affine [a, b]: [a*b] in []",
        text(read("a.sing", script, RUN.withSpace(Statement.Space.AFFINE))));
  }

  @Test
  void nothingRunsUnasked() throws Exception {
    String script =
        "ring r = 0,(a,b),dp; ideal J = a; system(\"sh\", \"touch '" + folder + "/ran'\");";
    try {
      assertHas("[a]", text(read("a.sing", script, ReadOptions.DEFAULT)));
    } catch (InputException refused) {
      assertHas("system", refused.reason());
    }
    assertFalse(Files.exists(folder.resolve("ran")));
    assertHas("--run is for scripts", refusal("a.txt", "x*y", RUN));
  }
}
