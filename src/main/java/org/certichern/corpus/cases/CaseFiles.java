package org.certichern.corpus.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.certichern.BadInputException;

/** A collection of cases in JSON Lines files, perhaps narrowed to some tags. */
public final class CaseFiles {
  static final int MAX_LINE = 8 << 20;

  private static final String EXTENSION = ".jsonl";
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final int LINE_BITS = 40;

  private final List<Path> files = new ArrayList<>();
  private final List<String> tags;

  /**
   * Finds the files.
   *
   * @param paths files, {@code -} for standard input, or folders, which stand for the {@code
   *     .jsonl} files directly in them
   * @param tags a case must have one of these, if there are any
   */
  public CaseFiles(List<Path> paths, List<String> tags) throws IOException {
    this.tags = List.copyOf(tags);
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        try (Stream<Path> children = Files.list(path)) {
          if (!files.addAll(children.filter(CaseFiles::isCollection).sorted().toList())) {
            throw new BadInputException(path + ": the folder has no " + EXTENSION + " file");
          }
        }
      } else if (Files.exists(path) || path.equals(STANDARD_INPUT)) {
        files.add(path);
      } else {
        throw new BadInputException(path + ": no such file or folder");
      }
    }
  }

  private static boolean isCollection(Path path) {
    return path.toString().endsWith(EXTENSION) && !Files.isDirectory(path);
  }

  /** Returns the name of a file or folder, less the ending of a collection. */
  public static String stem(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    return name.endsWith(EXTENSION) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /**
   * Passes on each case and each bad line, in order. A case with an earlier one's id is a bad line.
   *
   * @throws BadInputException if there is neither
   */
  public void forEach(Sink<Case> sink) throws IOException {
    boolean any = false;
    try (DiskMap places = new DiskMap()) {
      for (int k = 0; k < files.size(); k++) {
        Path file = files.get(k);
        InputStream in = file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(file);
        try (Lines lines = new Lines(in, MAX_LINE)) {
          for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
            if (!isBlank(line)) {
              Case item = unique(read(file, line), ((long) k << LINE_BITS) + line.number(), places);
              if (item.broken() || tags.isEmpty() || !Collections.disjoint(tags, item.tags())) {
                sink.accept(item);
                any = true;
              }
            }
          }
        }
      }
    }
    if (!any) {
      throw new BadInputException(
          tags.isEmpty() ? "the collection is empty" : "no case has a tag among " + tags);
    }
  }

  private static boolean isBlank(Lines.Line line) {
    return !line.tooLong() && new String(line.bytes(), StandardCharsets.ISO_8859_1).isBlank();
  }

  private static Case read(Path file, Lines.Line line) {
    String place = file + ":" + line.number();
    if (line.tooLong()) {
      return Case.bad(place, "the line is longer than " + (MAX_LINE >> 20) + " MiB");
    }
    try {
      String text =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(line.bytes())).toString();
      String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
      return Case.of(unmarked.stripTrailing(), place, stem(file) + "-" + line.number());
    } catch (CharacterCodingException e) {
      return Case.bad(place, "the line is not UTF-8");
    }
  }

  private Case unique(Case item, long place, DiskMap places) throws IOException {
    if (item.broken()) {
      return item;
    }
    long first = places.get(item.id());
    if (first == DiskMap.ABSENT) {
      places.put(item.id(), place);
      return item;
    }
    String there = files.get((int) (first >> LINE_BITS)) + ":" + first % (1L << LINE_BITS);
    return Case.bad(item.place(), "the id \"" + item.id() + "\" is already used at " + there);
  }
}
