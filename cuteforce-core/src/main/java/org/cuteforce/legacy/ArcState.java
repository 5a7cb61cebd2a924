package org.cuteforce.legacy;

import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** A stack of trees over the first tokens of a sentence, with the way to it. Immutable. */
final class ArcState {
  public static final int SHIFT = 0;

  /** The second tree on the stack becomes a dependent of the top one. */
  public static final int LEFT = 1;

  public static final int RIGHT = 2;

  /** The empty stack. */
  public static final ArcState START = new ArcState();

  /** The head of the top tree, its first token, and the token after its last. */
  public final int top;

  final int first;
  public final int next;
  final int left;
  final int secondLeft;
  final int right;
  final int secondRight;

  /** Its dependents: those on the left count 4 each. */
  final int count;

  private final @Nullable ArcState below;
  public final @Nullable ArcState previous;
  public final int action;
  public final long score;

  private ArcState() {
    top = first = left = secondLeft = right = secondRight = action = -1;
    next = count = 0;
    below = previous = null;
    score = 0;
  }

  /** Takes an action, which must be allowed. */
  public ArcState(ArcState from, int action, long score) {
    previous = from;
    this.action = action;
    this.score = score;
    ArcState second = from.below();
    ArcState head = action == LEFT ? from : second;
    boolean shifts = action == SHIFT;
    top = shifts ? from.next : head.top;
    first = shifts ? from.next : second.first;
    next = shifts ? from.next + 1 : from.next;
    below = shifts ? from : second.below();
    left = shifts ? -1 : action == LEFT ? second.top : head.left;
    secondLeft = shifts ? -1 : action == LEFT ? head.left : head.secondLeft;
    right = shifts ? -1 : action == RIGHT ? from.top : head.right;
    secondRight = shifts ? -1 : action == RIGHT ? head.right : head.secondRight;
    count =
        shifts
            ? 0
            : action == LEFT
                ? head.count + (head.count < 12 ? 4 : 0)
                : head.count + (head.count % 4 < 3 ? 1 : 0);
  }

  /** Returns the stack without its top tree. */
  public ArcState below() {
    return below == null ? START : below;
  }

  public boolean allows(int wanted, int size) {
    return wanted == SHIFT ? next < size : below().top >= 0;
  }

  /** Returns each token's head, for a state that is one tree. */
  public int[] heads() {
    int[] heads = new int[next];
    heads[top] = UdWord.ROOT;
    for (ArcState at = this; at.previous != null; at = at.previous) {
      if (at.action != SHIFT) {
        heads[at.action == LEFT ? at.left : at.right] = at.top;
      }
    }
    return heads;
  }
}
