package org.certichern.explain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.certichern.explain.page.Resources;

/** What an accepted certificate holds beyond its verdict: its digest, its record and its trials. */
final class Source {
  /** A trial of a step. Numbers are as written, and a count of null stands for infinitely many. */
  record Trial(String prime, String sampleSize, Map<String, String> counts) {}

  private final String digest;
  private final List<String> route = new ArrayList<>();
  private final Map<String, List<Trial>> trials = new HashMap<>();
  private String seed = "";

  Source(byte[] certificate) throws IOException {
    digest = HexFormat.of().formatHex(Resources.sha256(certificate));
    // The checker has applied the user's limits to these very bytes.
    StreamReadConstraints unbounded =
        StreamReadConstraints.builder()
            .maxNumberLength(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .build();
    InputStream bytes = new ByteArrayInputStream(certificate);
    try (JsonParser parser =
        JsonFactory.builder()
            .streamReadConstraints(unbounded)
            .build()
            .createParser(certificate[0] == 0x1f ? new GZIPInputStream(bytes) : bytes)) {
      parser.nextToken();
      for (String key = next(parser); !key.isEmpty(); key = next(parser)) {
        switch (key) {
          case "steps" -> readSteps(parser);
          case "record" -> readRecord(parser);
          default -> parser.skipChildren();
        }
      }
    }
  }

  String digest() {
    return digest;
  }

  String seed() {
    return seed;
  }

  List<String> route() {
    return route;
  }

  List<Trial> trials(String step) {
    return trials.getOrDefault(step, List.of());
  }

  /** Moves to an object's next value and returns its key, or the empty string at its end. */
  private static String next(JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.FIELD_NAME) {
      return "";
    }
    String key = parser.currentName();
    parser.nextToken();
    return key;
  }

  private void readRecord(JsonParser parser) throws IOException {
    for (String key = next(parser); !key.isEmpty(); key = next(parser)) {
      switch (key) {
        case "seed" -> seed = parser.getText();
        case "route" -> {
          while (parser.nextToken() == JsonToken.VALUE_STRING) {
            route.add(parser.getText());
          }
        }
        default -> parser.skipChildren();
      }
    }
  }

  private void readSteps(JsonParser parser) throws IOException {
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      String id = "";
      List<Trial> found = new ArrayList<>();
      for (String key = next(parser); !key.isEmpty(); key = next(parser)) {
        switch (key) {
          case "id" -> id = parser.getText();
          case "trials" -> {
            while (parser.nextToken() == JsonToken.START_OBJECT) {
              found.add(trial(parser));
            }
          }
          default -> parser.skipChildren();
        }
      }
      trials.put(id, found);
    }
  }

  private static Trial trial(JsonParser parser) throws IOException {
    Map<String, String> numbers = new HashMap<>();
    Map<String, String> counts = new HashMap<>();
    for (String key = next(parser); !key.isEmpty(); key = next(parser)) {
      if (key.equals("counts")) {
        for (String index = next(parser); !index.isEmpty(); index = next(parser)) {
          counts.put(index, parser.getText());
        }
      } else {
        numbers.put(key, parser.getText());
      }
    }
    return new Trial(
        numbers.getOrDefault("prime", ""), numbers.getOrDefault("sample_size", ""), counts);
  }
}
