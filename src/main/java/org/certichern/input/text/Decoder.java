package org.certichern.input.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.certichern.input.Input;
import org.certichern.input.InputException;

/** Turns bytes into text: UTF-8, -16 or -32, with or without a mark, or an 8-bit code page. */
public final class Decoder {
  /** The signs of Windows-1252 that a formula may hold. Other bytes differ between code pages. */
  private static final String SIGNS = "\u00A0\u00B2\u00B3\u00B9\u00B7\u00D7\u2013";

  private Decoder() {}

  public static Source decode(byte[] bytes, String name) {
    if (bytes.length > Input.MAX_BYTES) {
      throw Source.tooLarge(name);
    }
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("%PDF") || start.equals("PK\3\4") || start.startsWith("\37\213")) {
      throw new InputException(name, 1, 1, "this is a PDF or a compressed file, not text");
    }
    Charset charset = charset(bytes, start);
    try {
      return new Source(
          name, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
    } catch (CharacterCodingException malformed) {
      if (charset.equals(StandardCharsets.UTF_8) && !start.startsWith("\357\273\277")) {
        return new Source(name, legacy(bytes), true);
      }
      Source damaged = new Source(name, new String(bytes, charset), false);
      throw damaged.error(
          new Refusal(damaged.text().indexOf('\uFFFD'), "the file is not valid " + charset.name()));
    }
  }

  /** Without a mark, the zero bytes of ASCII characters show the width and the order. */
  private static Charset charset(byte[] bytes, String start) {
    if (start.length() == 4 && (start.startsWith("\0\0") || start.endsWith("\0\0"))) {
      return Charset.forName(start.startsWith("\0\0") ? "UTF-32BE" : "UTF-32LE");
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    int seen = Math.min(bytes.length, 1024);
    int[] zeros = new int[2];
    for (int k = 0; k < seen; k++) {
      zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
    }
    if (8 * Math.max(zeros[0], zeros[1]) > seen) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Doubtful bytes become U+FFFD, which is refused anywhere but in a comment or a string. */
  private static String legacy(byte[] bytes) {
    char[] text = new String(bytes, Charset.forName("windows-1252")).toCharArray();
    for (int k = 0; k < text.length; k++) {
      if (text[k] > 127 && SIGNS.indexOf(text[k]) < 0) {
        text[k] = '\uFFFD';
      }
    }
    return new String(text);
  }
}
