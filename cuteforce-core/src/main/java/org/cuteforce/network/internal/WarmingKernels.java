package org.cuteforce.network.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cuteforce.model.internal.Lazy;

/**
 * The plain kernels at first, and those on the Vector API once they are the quicker ones. Until the
 * JIT compiler has reached it, vector code is a hundred times slower than plain code, so another
 * thread exercises it, and only when there has been enough work to be worth that. Thread-safe.
 */
final class WarmingKernels implements Kernels {
  static final WarmingKernels INSTANCE = new WarmingKernels();

  /** The rows to multiply before warming starts: those of a few dozen sentences. */
  private static final int PATIENCE = 5_000;

  /** A JVM without its second compiler never gets there. */
  private static final long GIVE_UP_NANOS = 60_000_000_000L;

  private static final String MODULE = "jdk.incubator.vector";

  private final Kernels plain = new PlainKernels();
  private final AtomicInteger work = new AtomicInteger();
  private volatile Kernels current = plain;

  private WarmingKernels() {}

  /** Returns the kernels on the Vector API, if that can be had. */
  static Optional<Kernels> vector() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // The command's jar has access to the call by which the JDK loads modules for agents.
        // Unlike --add-modules, that prints no warning, and costs only the runs that get here.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      Class<?> kind = Class.forName(Kernels.class.getPackageName() + ".VectorKernels");
      return Optional.of(kind.asSubclass(Kernels.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      // The API is still incubating, so a later JDK may also have changed it.
      return Optional.empty();
    }
  }

  @Override
  public Matrix matrix(float[][] byInput) {
    Kernels now = current;
    if (!now.equals(plain)) {
      return now.matrix(byInput);
    }
    Matrix first = plain.matrix(byInput);
    Supplier<Matrix> later = new Lazy<>(() -> current.matrix(byInput));
    return (inputs, outputs, count) -> {
      if (current.equals(plain)) {
        count(count);
        first.addProducts(inputs, outputs, count);
      } else {
        later.get().addProducts(inputs, outputs, count);
      }
    };
  }

  @Override
  public void sum(float[][] rows, int count, float floor, float[] sum) {
    current.sum(rows, count, floor, sum);
  }

  @Override
  public void sum(ByteRows table, int[] rows, int count, float[] sum) {
    current.sum(table, rows, count, sum);
  }

  @Override
  public void add(float factor, float[] row, float[] sum) {
    current.add(factor, row, sum);
  }

  @Override
  public void addProduct(float[] factors, float[] row, float[] sum) {
    current.addProduct(factors, row, sum);
  }

  @Override
  public void addPositive(float[] row, float[] sum) {
    current.addPositive(row, sum);
  }

  @Override
  public float dot(float[] one, float[] other, float[] strands) {
    return current.dot(one, other, strands);
  }

  @Override
  public void dots(float[] one, float[][] others, int count, float[] strands, float[] products) {
    current.dots(one, others, count, strands, products);
  }

  @Override
  public void step(float[] gates, float[] cell, float[] hidden) {
    current.step(gates, cell, hidden);
  }

  private void count(int rows) {
    int before = work.get() < PATIENCE ? work.getAndAdd(rows) : PATIENCE;
    if (before < PATIENCE && before + rows >= PATIENCE && Arithmetic.FUSED && hasSecondCompiler()) {
      Thread thread =
          new Thread(
              () -> vector().ifPresentOrElse(this::warm, WarmingKernels::advise),
              "cuteforce-kernels");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void advise() {
    System.getLogger("org.cuteforce")
        .log(
            System.Logger.Level.INFO,
            "CuteForce parses faster in a JVM that is started with --add-modules " + MODULE);
  }

  private static boolean hasSecondCompiler() {
    return !System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted).*");
  }

  private void warm(Kernels vector) {
    Exercise own = new Exercise(vector);
    Exercise rival = new Exercise(plain);
    for (long start = System.nanoTime(); System.nanoTime() - start < GIVE_UP_NANOS; ) {
      if (own.keepsUpWith(rival)) {
        current = vector;
        return;
      }
    }
  }
}
