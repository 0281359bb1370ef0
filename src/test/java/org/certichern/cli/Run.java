package org.certichern.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One command line, run in this process. */
public record Run(int code, String out, String err) {
  /** Runs a command, with a folder in place of {@code certificates/}. */
  public static Run in(Path certificates, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    System.setProperty("certichern.certificates", certificates.toString());
    try {
      String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
      int code = Main.run(new PrintWriter(out), new PrintWriter(err), words);
      return new Run(code, out.toString(), err.toString());
    } finally {
      System.clearProperty("certichern.certificates");
    }
  }

  /** Returns standard output, which must be one JSON value. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + this, e);
    }
  }
}
