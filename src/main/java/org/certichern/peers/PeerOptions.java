package org.certichern.peers;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a peer is run.
 *
 * @param characteristic 0 for Q, or a prime below 2^31
 * @param seed what the peer's random source is seeded from
 * @param memoryLimit in bytes; see {@link ProcessRunner#run}
 */
public record PeerOptions(
    PeerMethod method,
    long characteristic,
    long seed,
    Duration timeLimit,
    OptionalLong memoryLimit) {

  /** The default method modulo 32749, with seed 0, for a minute. */
  public static final PeerOptions DEFAULT =
      new PeerOptions(PeerMethod.DEFAULT, 32749, 0, Duration.ofMinutes(1), OptionalLong.empty());

  public PeerOptions {
    // Singular would silently take a nearby prime instead.
    if (characteristic != 0
        && (characteristic < 2
            || characteristic > Integer.MAX_VALUE
            || !BigInteger.valueOf(characteristic).isProbablePrime(64))) {
      throw new IllegalArgumentException(characteristic + " is not a prime below 2^31");
    }
  }

  /** CharacteristicClasses asks for a prime of at least this size. */
  private static final long SMALL_FIELD = 25_000;

  private static final Pattern FIELD = Pattern.compile("(?i)QQ|(?:ZZ/)?([0-9]{1,18})");

  /** Sets the field by a name such as {@code QQ}, {@code 0}, {@code 101} or {@code ZZ/101}. */
  public PeerOptions withField(String name) {
    Matcher field = FIELD.matcher(name);
    if (!field.matches()) {
      throw new IllegalArgumentException("--field " + name + ": use QQ, or a prime");
    }
    return withCharacteristic(field.group(1) == null ? 0 : Long.parseLong(field.group(1)));
  }

  /** Returns {@code over Q}, or such as {@code modulo 101}. */
  public String field() {
    return characteristic == 0 ? "over Q" : "modulo " + characteristic;
  }

  /** Returns a warning if the field is so small that wrong answers are to be expected. */
  public Optional<String> warning() {
    return characteristic == 0 || characteristic >= SMALL_FIELD
        ? Optional.empty()
        : Optional.of(
            "the field is small: "
                + field()
                + " the tool's random choices often miss, so a wrong answer need not be its fault; try a prime above "
                + SMALL_FIELD
                + ", or QQ");
  }

  public PeerOptions withMethod(PeerMethod value) {
    return new PeerOptions(value, characteristic, seed, timeLimit, memoryLimit);
  }

  public PeerOptions withCharacteristic(long value) {
    return new PeerOptions(method, value, seed, timeLimit, memoryLimit);
  }

  public PeerOptions withSeed(long value) {
    return new PeerOptions(method, characteristic, value, timeLimit, memoryLimit);
  }

  public PeerOptions withTimeLimit(Duration value) {
    return new PeerOptions(method, characteristic, seed, value, memoryLimit);
  }

  public PeerOptions withMemoryLimit(long bytes) {
    return new PeerOptions(method, characteristic, seed, timeLimit, OptionalLong.of(bytes));
  }

  /** Returns the number that the script seeds the peer with: positive, and of 31 bits. */
  public int peerSeed() {
    return new SplittableRandom(seed).nextInt(1, Integer.MAX_VALUE);
  }
}
