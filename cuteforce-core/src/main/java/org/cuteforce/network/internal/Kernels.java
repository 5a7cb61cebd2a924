package org.cuteforce.network.internal;

/**
 * The loops in which a network spends its time. The two kinds do the same operations in the same
 * order for each result, so their results have the same bits, whatever the vector width.
 */
public interface Kernels {
  /** The widths of layers are multiples of this, which is four of the widest vectors. */
  int BLOCK = 64;

  /** Returns the kernels on the Vector API if its module can be had, or the plain ones. */
  static Kernels best() {
    if (!hasModule("jdk.incubator.vector")) {
      return new PlainKernels();
    }
    try {
      return Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
          .asSubclass(Kernels.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      // The API is still incubating, so a later JDK may have changed it.
      return new PlainKernels();
    }
  }

  /**
   * Returns whether a module of the JDK is loaded, or now can be. The command's jar has access to
   * the call by which the JDK loads modules for agents. Unlike {@code --add-modules}, that prints
   * no warning, and costs only the runs that get here.
   */
  private static boolean hasModule(String name) {
    try {
      if (ModuleLayer.boot().findModule(name).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, name);
      }
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Returns the next multiple of {@link #BLOCK}. */
  static int padded(int width) {
    return (width + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Lays out weights that have a row for each output. */
  Matrix matrix(Tensor weights);

  /**
   * Sets {@code sum} to the sum of the first {@code count} rows, of which there is at least one.
   */
  void sum(float[][] rows, int count, float[] sum);

  /**
   * Takes one step of an LSTM.
   *
   * @param gates the input, forget, candidate and output gates before squashing; overwritten
   * @param cell the memory, which is updated
   * @param hidden receives the output
   */
  void step(float[] gates, float[] cell, float[] hidden);
}
