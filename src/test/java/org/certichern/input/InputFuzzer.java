package org.certichern.input;

/** Jazzer's target for the readers. See docs/contributing.md. */
public final class InputFuzzer {
  private InputFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    InputFuzzTest.check(bytes);
  }
}
