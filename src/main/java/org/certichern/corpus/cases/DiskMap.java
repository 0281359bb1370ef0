package org.certichern.corpus.cases;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;

/**
 * A map from texts to natural numbers in a temporary file, so that memory does not grow with it.
 *
 * <p>It is a hash table with linear probing. A slot holds 128 bits of the key's hash, then the
 * value plus one; zero, as in a hole of the file, marks a free slot.
 */
public final class DiskMap implements Closeable {
  public static final long ABSENT = -1;

  private static final int SLOT = 3 * Long.BYTES;

  private final ByteBuffer slot = ByteBuffer.allocate(SLOT);
  private FileChannel file = open();
  private long capacity = 1024;
  private long size;

  public DiskMap() throws IOException {}

  private static FileChannel open() throws IOException {
    return FileChannel.open(
        Files.createTempFile("certichern-", ".index"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  public long get(String key) throws IOException {
    String hash = Codec.hash(key);
    find(half(hash, 0), half(hash, 1));
    return value();
  }

  /** Sets a value, and returns the earlier one or {@link #ABSENT}. */
  public long put(String key, long value) throws IOException {
    if (2 * size >= capacity) {
      grow();
    }
    String hash = Codec.hash(key);
    long before = store(half(hash, 0), half(hash, 1), value);
    size += before == ABSENT ? 1 : 0;
    return before;
  }

  private static long half(String hash, int which) {
    return HexFormat.fromHexDigitsToLong(hash, 16 * which, 16 * which + 16);
  }

  private long store(long high, long low, long value) throws IOException {
    long index = find(high, low);
    long before = value();
    slot.clear().putLong(high).putLong(low).putLong(value + 1).flip();
    try {
      while (slot.hasRemaining()) {
        file.write(slot, index * SLOT + slot.position());
      }
    } catch (IOException e) {
      // Otherwise a full temporary folder would pass for a full output folder.
      String folder = System.getProperty("java.io.tmpdir");
      throw new IOException("cannot write in " + folder + ": " + e.getMessage(), e);
    }
    return before;
  }

  /** Loads the key's slot, or the free one where it belongs, and returns its index. */
  private long find(long high, long low) throws IOException {
    for (long index = Math.floorMod(low, capacity); ; index = (index + 1) % capacity) {
      load(file, index);
      if (value() == ABSENT || (slot.getLong(0) == high && slot.getLong(Long.BYTES) == low)) {
        return index;
      }
    }
  }

  private void load(FileChannel from, long index) throws IOException {
    slot.clear();
    while (slot.hasRemaining()) {
      if (from.read(slot, index * SLOT + slot.position()) < 0) {
        slot.put(new byte[slot.remaining()]);
      }
    }
  }

  private long value() {
    return slot.getLong(2 * Long.BYTES) - 1;
  }

  private void grow() throws IOException {
    try (FileChannel old = file) {
      long slots = capacity;
      file = open();
      capacity *= 4;
      for (long index = 0; index < slots; index++) {
        load(old, index);
        if (value() != ABSENT) {
          store(slot.getLong(0), slot.getLong(Long.BYTES), value());
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
