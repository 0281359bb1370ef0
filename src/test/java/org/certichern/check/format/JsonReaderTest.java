package org.certichern.check.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.certichern.check.Draft.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.certichern.check.Checker;
import org.certichern.check.Draft;
import org.certichern.check.Limits;
import org.certichern.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class JsonReaderTest {
  private static final byte[] PROOF = Draft.of().bytes();
  private static final String TEXT = new String(PROOF, UTF_8);
  private static final String DAMAGED = "the gzip stream is damaged or cut short";

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(file)) {
      out.write(bytes);
    }
    return file.toByteArray();
  }

  private static Verdict check(byte[] bytes) {
    return Checker.check(bytes, Limits.DEFAULT);
  }

  private static void rejected(String message, byte[] bytes) {
    assertRefused(Verdict.Status.REJECTED, message, check(bytes));
  }

  private static void rejected(String message, String text) {
    rejected(message, text.getBytes(UTF_8));
  }

  @Test
  void readsPlainAndGzippedText() throws IOException {
    assertEquals(0, check((" \n" + TEXT + "\r\n\t").getBytes(UTF_8)).exitCode());
    assertEquals(check(PROOF), check(gzip(PROOF)));
  }

  @Test
  void refusesWhatIsNoObject() throws IOException {
    rejected("the file is empty", "");
    rejected("the document is not an object", " ");
    rejected("the document is not an object", "[" + TEXT + "]");
    rejected("the document is not an object", gzip(new byte[0]));
  }

  @Test
  void refusesARepeatedKey() {
    rejected(
        "the key \"euler\" is repeated",
        TEXT.replace("\"euler\":1", "\"euler\":1,\"\\u0065uler\":1"));
  }

  @Test
  void refusesTrailingData() throws IOException {
    rejected("there is data after the document", TEXT + "{}");
    assertEquals(1, check((TEXT + "\0").getBytes(UTF_8)).exitCode());
    byte[] file = gzip(PROOF);
    rejected("there is data after the gzip stream", Arrays.copyOf(file, file.length + 1));
  }

  @Test
  void readsEveryMemberOfAGzipFile() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip(TEXT.substring(0, 50).getBytes(UTF_8)));
    members.write(gzip(TEXT.substring(50).getBytes(UTF_8)));
    assertEquals(check(PROOF), check(members.toByteArray()));
    members.write(gzip("{}".getBytes(UTF_8)));
    rejected("there is data after the document", members.toByteArray());
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    for (int length = 1; length < PROOF.length; length++) {
      Verdict verdict = check(Arrays.copyOf(PROOF, length));
      assertEquals(1, verdict.exitCode(), verdict.message());
      assertTrue(verdict.message().startsWith("bad JSON at line 1, column "), verdict.message());
    }
    byte[] file = gzip(PROOF);
    for (int length = 1; length < file.length; length++) {
      rejected(DAMAGED, Arrays.copyOf(file, length));
    }
  }

  @Test
  void refusesAWrongChecksum() throws IOException {
    byte[] file = gzip(PROOF);
    file[file.length - 8] ^= 1;
    rejected(DAMAGED, file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1e0", "true", "false"})
  void refusesValuesThatNoFieldTakes(String value) {
    rejected(
        "no field takes the value \"" + value + "\"",
        TEXT.replace("\"euler\":1", "\"euler\":" + value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"01", "+1", "NaN", "1,", "1/**/", "'1'"})
  void refusesDialectsOfJson(String value) {
    Verdict verdict = check(TEXT.replace("\"euler\":1", "\n\n\"euler\":" + value).getBytes(UTF_8));
    assertEquals(1, verdict.exitCode());
    assertTrue(verdict.message().startsWith("bad JSON at line 3, column "), verdict.message());
  }

  @Test
  void readsOnlyUtf8WithoutAMark() {
    assertEquals(1, check(("\ufeff" + TEXT).getBytes(UTF_8)).exitCode());
    assertEquals(1, check(TEXT.getBytes(UTF_16LE)).exitCode());
    rejected("the text is not UTF-8", TEXT.replace("\"x\"", "\"é\"").getBytes(ISO_8859_1));
  }

  @Test
  void readsIntegersOfAnySize() {
    assertEquals(
        0,
        check(TEXT.replace("\"seed\":0", "\"seed\":-" + "9".repeat(5000)).getBytes(UTF_8))
            .exitCode());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x20, 0x40, 0x80})
  void refusesAReservedFlagInAnyMember(int flag) throws IOException {
    byte[] file = gzip(PROOF);
    byte[] empty = gzip(new byte[0]);
    assertEquals(check(PROOF), check(joined(empty, file, empty)));
    empty[3] |= (byte) flag;
    rejected("the gzip header has a reserved flag", joined(empty, file));
    rejected("the gzip header has a reserved flag", joined(file, empty));
  }

  @Test
  void skipsTheOptionalFieldsOfAHeaderAndChecksItsSum() throws IOException {
    byte[] file = gzip(PROOF);
    byte[] header = joined(Arrays.copyOf(file, 10), new byte[] {2, 0, 7, 0, 'n', 0, 'c', 0});
    header[3] = 0x1f;
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
    byte[] rest = Arrays.copyOfRange(file, 10, file.length);
    assertEquals(check(PROOF), check(joined(header, sum, rest)));
    sum[1] ^= 1;
    rejected(DAMAGED, joined(header, sum, rest));
  }

  @Test
  void refusesAWrongMethodBlockOrLength() throws IOException {
    for (int at : new int[] {1, 2, 10, gzip(PROOF).length - 1}) {
      byte[] file = gzip(PROOF);
      file[at] |= 6;
      rejected(DAMAGED, file);
    }
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** The last byte of the length is 0, and so is what an earlier read has left in the buffer. */
  @Test
  void refusesALongFileThatLacksItsLastByte() throws IOException {
    byte[] file = gzip(PROOF);
    byte[] whole =
        joined(
            Arrays.copyOf(file, 10),
            new byte[] {0, 40},
            new byte[40 * 256],
            Arrays.copyOfRange(file, 10, file.length));
    whole[3] = 4;
    assertEquals(check(PROOF), check(whole));
    rejected(DAMAGED, Arrays.copyOf(whole, whole.length - 1));
  }
}
