package org.certichern.corpus.cases;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.certichern.BadInputException;
import org.certichern.Hints;
import org.certichern.Problem;
import org.certichern.Question;

/**
 * A line of a collection. Its polynomials are read only by {@link #problem}, which a run leaves to
 * a worker: expanding them can take any time and memory.
 *
 * @param place the file and line, as in {@code cases.jsonl:12}
 * @param text the line, which is also an input for every command
 * @param fingerprint a hash of all that a result depends on: the id, the set and the expectation
 * @param error why the line is no case; empty if it is one
 */
public record Case(
    String id,
    String place,
    List<String> tags,
    Values expected,
    String text,
    String fingerprint,
    String error) {
  private static final Pattern ID = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,200}");
  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,99}");
  private static final Pattern POSITION = Pattern.compile("^:(?:1:([0-9]+):)? ");
  private static final Pattern ADVICE = Pattern.compile(" \\((start marker|for |bound as).*");
  private static final Pattern SPACE_ADVICE =
      Pattern.compile("write 'space: (\\w+)' or use --space \\w+");

  /** Reads a line. One that is no case comes back with its {@link #error}. */
  public static Case of(String text, String place, String defaultId) {
    try {
      JsonNode object = Codec.JSON.readTree(text);
      if (!object.isObject()) {
        return bad(place, "expected a JSON object");
      }
      String id = object.has("id") ? object.get("id").textValue() : defaultId;
      if (id == null || !ID.matcher(id).matches()) {
        return bad(place, "\"id\" must be a string of 1 to 200 printable characters");
      }
      Values expected =
          object.has("expected") ? Values.expected(object.get("expected")) : Values.NONE;
      List<String> tags = tags(object);
      object.withObject("").remove(List.of("id", "tags", "group", "source", "expected"));
      String fingerprint = Codec.hash(id + "\n" + object + "\n" + expected);
      return new Case(id, place, tags, expected, text, fingerprint, "");
    } catch (JsonProcessingException e) {
      return bad(place, "not valid JSON: " + ADVICE.matcher(e.getOriginalMessage()).replaceAll(""));
    } catch (BadInputException e) {
      return bad(place, String.valueOf(e.getMessage()));
    }
  }

  static Case bad(String place, String error) {
    return new Case(place, place, List.of(), Values.NONE, "", "", error);
  }

  private static List<String> tags(JsonNode object) {
    List<String> tags = new ArrayList<>();
    object.path("tags").forEach(tag -> tags.add(tag.textValue()));
    if (tags.contains(null) || (object.has("tags") && !object.get("tags").isArray())) {
      throw new BadInputException("\"tags\" must be a list of strings");
    }
    String group = object.path("group").textValue();
    if (group != null && !tags.contains(group)) {
      tags.add(group);
    }
    return List.copyOf(tags);
  }

  /** Tells whether the line is no case. */
  public boolean broken() {
    return !error.isEmpty();
  }

  /**
   * Reads the set.
   *
   * @throws BadInputException if it cannot be read, or cannot have values like those expected
   */
  public Problem problem() {
    if (broken()) {
      throw new BadInputException(error);
    }
    Problem problem;
    try {
      problem = Problem.parse(text, "", Hints.NONE.withFormat("json"));
    } catch (BadInputException e) {
      // The reader saw a text of one line; reports give the true file and line.
      String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      message = SPACE_ADVICE.matcher(message).replaceAll("write \"space\": \"$1\"");
      throw new BadInputException(
          POSITION.matcher(message).replaceFirst(at -> at.group(1) == null ? "" : "column $1: "),
          e);
    }
    if (expected.questions().contains(Question.SEGRE)
        && (problem.space() == Problem.Space.AFFINE
            || problem.space() == Problem.Space.TORUS
            || !problem.statement().minus().isEmpty())) {
      throw new BadInputException("only a closed projective scheme has a Segre class to expect");
    }
    try {
      expected.in(problem);
    } catch (BadInputException e) {
      throw new BadInputException("the expected " + e.getMessage(), e);
    }
    return problem;
  }

  /**
   * Returns the stem of this case's files: the id if that is safe on every file system, or else its
   * safe characters and its hash.
   */
  public String fileName() {
    if (PLAIN_NAME.matcher(id).matches()) {
      return id;
    }
    String letters = id.replaceAll("[^A-Za-z0-9]+", "_");
    return letters.substring(0, Math.min(60, letters.length())) + "+" + Codec.hash(id);
  }

  public String certificateName() {
    return fileName() + ".json.gz";
  }

  /**
   * Returns the names that its certificates can have, one for each question that needs its own. The
   * first is the {@link #certificateName}.
   */
  public List<String> certificateNames() {
    List<String> names = new ArrayList<>(List.of(certificateName()));
    expected.questions().stream().skip(1).forEach(question -> names.add(certificateName(question)));
    return names;
  }

  /** Returns the name of the certificate that is made for one of the expected questions. */
  public String certificateName(Question question) {
    return question == expected.questions().get(0)
        ? certificateName()
        : fileName() + "+" + question.label() + ".json.gz";
  }

  /** Returns this case with its expected values in the form of {@link Value#in}. */
  public Case in(Problem problem) {
    return new Case(id, place, tags, expected.in(problem), text, fingerprint, error);
  }

  /** Returns the seed of this case in a run, whatever its shard or its place in the file. */
  public long seed(long runSeed) {
    return Codec.number(runSeed + "\n" + id);
  }
}
