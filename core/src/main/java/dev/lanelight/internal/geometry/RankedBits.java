package dev.lanelight.internal.geometry;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A set of unsigned ints that can tell each member's rank. Threads may add members at once; {@link
 * #finish} then makes it read-only.
 */
final class RankedBits {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int WORDS_A_CALL = 1024;

  /** Each word of bits, then the number of members before it, so that both share a cache line. */
  private final int[] words;

  private int size;

  RankedBits(long limit) {
    words = new int[2 * (int) Math.ceilDiv(limit, Integer.SIZE)];
  }

  void add(int member) {
    int at = 2 * (member >>> 5);
    if ((words[at] >>> member & 1) == 0) {
      int _ = (int) INTS.getAndBitwiseOr(words, at, 1 << member);
    }
  }

  /** Sets the bits of 32 numbers that no other thread touches. */
  void setWord(int word, int bits) {
    words[2 * word] = bits;
  }

  RankedBits finish() {
    for (int at = 0; at < words.length; at += 2 * WORDS_A_CALL) {
      count(at, Math.min(words.length, at + 2 * WORDS_A_CALL));
    }
    return this;
  }

  int size() {
    return size;
  }

  int word(int word) {
    return words[2 * word];
  }

  int wordCount() {
    return words.length / 2;
  }

  /** Returns 1 for a member and 0 for another number. */
  int bit(int number) {
    return words[2 * (number >>> 5)] >>> number & 1;
  }

  /** Returns the number of lesser members, or -1 for a number that is no member. */
  int rank(int number) {
    int at = 2 * (number >>> 5);
    int bits = words[at];
    return (words[at + 1] + Integer.bitCount(bits & ((1 << number) - 1)))
        | ((bits >>> number & 1) - 1);
  }

  /** Returns the members whose ranks are in another set. */
  RankedBits subset(RankedBits ranks) {
    RankedBits subset = new RankedBits((long) Integer.SIZE * wordCount());
    for (int word = 0; word < wordCount(); word++) {
      subset.setWord(word, subset(word, ranks));
    }
    return subset.finish();
  }

  private int subset(int word, RankedBits ranks) {
    int bits = words[2 * word];
    if (bits == 0) {
      return 0;
    }
    int first = words[2 * word + 1];
    int at = 2 * (first >>> 5);
    long next = at + 2 < ranks.words.length ? ranks.words[at + 2] : 0;
    long window = (next << Integer.SIZE) | Integer.toUnsignedLong(ranks.words[at]);
    return Integer.expand((int) (window >>> (first & (Integer.SIZE - 1))), bits);
  }

  private void count(int from, int to) {
    int before = size;
    for (int at = from; at < to; at += 2) {
      words[at + 1] = before;
      before += Integer.bitCount(words[at]);
    }
    size = before;
  }
}
