package org.cuteforce.train.score;

import java.util.Arrays;

/** Pairs rows with columns for the highest sum, by the Hungarian method. Stateless. */
final class Assignment {
  private Assignment() {}

  /** Returns that sum, for gains that are not negative. */
  static double best(double[][] gains) {
    int rows = gains.length;
    int given = rows == 0 ? 0 : gains[0].length;
    // Further columns without a gain let every row have one. The last is where a search starts.
    int start = Math.max(rows, given);
    double[] rowPrices = new double[rows];
    double[] columnPrices = new double[start + 1];
    int[] owners = new int[start + 1];
    Arrays.fill(owners, -1);
    for (int row = 0; row < rows; row++) {
      double[] slack = new double[start + 1];
      Arrays.fill(slack, Double.POSITIVE_INFINITY);
      int[] from = new int[start + 1];
      boolean[] reached = new boolean[start + 1];
      owners[start] = row;
      int column = start;
      while (owners[column] >= 0) {
        reached[column] = true;
        int owner = owners[column];
        int next = -1;
        for (int j = 0; j < start; j++) {
          double cost = (j < given ? -gains[owner][j] : 0) - rowPrices[owner] - columnPrices[j];
          if (!reached[j] && cost < slack[j]) {
            slack[j] = cost;
            from[j] = column;
          }
          next = !reached[j] && (next < 0 || slack[j] < slack[next]) ? j : next;
        }
        double step = slack[next];
        for (int j = 0; j <= start; j++) {
          if (reached[j]) {
            rowPrices[owners[j]] += step;
            columnPrices[j] -= step;
          } else {
            slack[j] -= step;
          }
        }
        column = next;
      }
      for (; column != start; column = from[column]) {
        owners[column] = owners[from[column]];
      }
    }
    double sum = 0;
    for (int j = 0; j < given; j++) {
      sum += owners[j] < 0 ? 0 : gains[owners[j]][j];
    }
    return sum;
  }
}
