package org.certichern.check.format;

import static org.certichern.check.format.Refusal.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The joined members of a gzip file, as RFC 1952 has them. The JDK's reader overlooks reserved
 * flags, and whatever is damaged after the first member.
 */
final class Gunzip extends InputStream {
  private static final String DAMAGED = "the gzip stream is damaged or cut short";

  private final InputStream source;
  private final Budget budget;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final byte[] input = new byte[1 << 13];
  private int at;
  private int end;

  Gunzip(InputStream source, Budget budget) throws IOException {
    this.source = source;
    this.budget = budget;
    header();
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("it is read by the buffer");
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0) {
      if (inflater.finished()) {
        if (!hasInput()) {
          return -1;
        }
        require(input[at] == 0x1f, "there is data after the gzip stream");
        header();
      }
      require(hasInput(), DAMAGED);
      inflater.setInput(input, at, end - at);
      try {
        count = inflater.inflate(buffer, offset, length);
      } catch (DataFormatException e) {
        throw Refusal.rejected(DAMAGED);
      }
      // A few bytes can hold a block without text, whose tables must be built all the same.
      budget.spend(32L * (end - inflater.getRemaining() - at));
      at = end - inflater.getRemaining();
      crc.update(buffer, offset, count);
      if (inflater.finished()) {
        require(crc.getValue() == number(4), DAMAGED);
        require((inflater.getBytesWritten() & 0xffffffffL) == number(4), DAMAGED);
      }
    }
    return count;
  }

  private void header() throws IOException {
    crc.reset();
    require(number(3) == 0x088b1f, DAMAGED);
    long flags = number(1);
    require(flags < 0x20, "the gzip header has a reserved flag");
    number(6);
    for (long extra = (flags & 4) == 0 ? 0 : number(2); extra > 0; extra--) {
      number(1);
    }
    for (int texts = Long.bitCount(flags & (8 | 16)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    require((flags & 2) == 0 || (crc.getValue() & 0xffff) == number(2), DAMAGED);
    crc.reset();
    inflater.reset();
  }

  /** Reads some bytes, the least significant first. */
  private long number(int bytes) throws IOException {
    long number = 0;
    for (int k = 0; k < bytes; k++) {
      require(hasInput(), DAMAGED);
      crc.update(input[at]);
      number |= Byte.toUnsignedLong(input[at++]) << (8 * k);
    }
    return number;
  }

  private boolean hasInput() throws IOException {
    if (at == end) {
      at = 0;
      end = source.readNBytes(input, 0, input.length);
    }
    return at < end;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
