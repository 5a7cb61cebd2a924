package org.cuteforce.mrs.internal.compose;

import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * What a rule does to the slots of its daughters. Immutable.
 *
 * <p>A <i>port</i> is a slot of the first daughter, then of the second, and then a cell of the
 * rule's own. Each step belongs to a port, and is taken only if its ports are there, so a recipe
 * fits any daughters.
 */
public final class Recipe {
  /** Makes the port's cell one with that of the target port. */
  public static final int EQUATE = 0;

  /** Makes it agree with the target port's in the set of fields that is the detail. */
  public static final int SHARE = 1;

  /** Gives the field that is the target the value that is the detail. */
  public static final int RESTRICT = 2;

  /** Offers it for the mother's slot that is the target. The lowest detail wins. */
  public static final int MOVE = 3;

  final Template own;
  final int arity;

  /** The steps of port {@code p} are those from {@code starts[p]} to {@code starts[p + 1]}. */
  final char[] starts;

  final int[] steps;
  private final short[] ports;

  /** Takes steps that {@link #step} made, in the order of their ports. */
  public Recipe(int arity, Template own, int slots, short[] ports, int[] steps) {
    this.arity = arity;
    this.own = own;
    this.ports = ports.clone();
    this.steps = steps.clone();
    starts = new char[2 * slots + own.values().length + 1];
    for (short port : ports) {
      starts[port + 1]++;
    }
    for (int port = 1; port < starts.length; port++) {
      starts[port] += starts[port - 1];
    }
  }

  public static int step(int kind, int target, int detail) {
    return kind | target << 2 | detail << 16;
  }

  static int kind(int step) {
    return step & 3;
  }

  static int target(int step) {
    return (step & 0xFFFF) >>> 2;
  }

  static int detail(int step) {
    return step >>> 16;
  }

  static Recipe read(ModelInput in, int slots) {
    return new Recipe(in.readInt(), Template.read(in), slots, in.readShorts(), in.readInts());
  }

  void write(ModelOutput out) {
    out.write(arity);
    own.write(out);
    out.write(ports);
    out.write(steps);
  }
}
