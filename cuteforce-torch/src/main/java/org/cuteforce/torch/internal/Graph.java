package org.cuteforce.torch.internal;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.ndarray.types.SparseFormat;
import ai.djl.nn.Activation;
import ai.djl.nn.core.Embedding;
import ai.djl.nn.core.Linear;
import ai.djl.nn.norm.Dropout;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Slots;
import org.cuteforce.train.internal.network.Batch;

/** The network over one batch. The parser's own encoder and oracle compute the same in Java. */
final class Graph {
  /** The score of the padding after a word's candidates. */
  private static final float IMPOSSIBLE = -1e4f;

  private final NDManager manager;
  private final Leaves leaves;
  private final Batch batch;
  private final float dropout;

  /** The losses, in nats, and the supertagger's best candidate in each choice. */
  record Losses(NDArray tags, NDArray readings, NDArray transitions, IntList favourites) {}

  Graph(NDManager manager, Leaves leaves, Batch batch, float dropout) {
    this.manager = manager;
    this.leaves = leaves;
    this.batch = batch;
    this.dropout = dropout;
  }

  Losses losses() {
    NDArray vectors = encode();
    NDArray hidden = hidden(vectors);
    NDArray transitions = loss(dense(hidden, Network.TRANSITIONS), batch.transitions.toLongArray());
    if (batch.choices.isEmpty()) {
      return new Losses(manager.create(0f), manager.create(0f), transitions, IntList.of());
    }
    NDArray tags = padded(Batch.Choice::tags);
    NDArray words = rows(vectors, column(Batch.Choice::word));
    NDArray query = Activation.relu(dense(words, Network.QUERY));
    NDArray answers = product(query, leaves.sums(Network.TAGS, batch.tags));
    NDArray scores =
        answers.gather(tags, 1).add(answers.gather(padded(Batch.Choice::priors), 1)).add(padding());
    NDArray stacks = rows(hidden, column(Batch.Choice::state));
    NDArray revisions = product(stacks, leaves.sums(Network.READINGS, batch.readings));
    // The supertagger must also stand alone, so the oracle's opinion does not flow back into it.
    NDArray revised = scores.stopGradient().add(revisions.gather(tags, 1));
    long[] gold = column(Batch.Choice::gold);
    int[] favourites =
        Arrays.stream(scores.argMax(1).toLongArray()).mapToInt(i -> (int) i).toArray();
    return new Losses(loss(scores, gold), loss(revised, gold), transitions, IntList.of(favourites));
  }

  /** Returns a row for each word. */
  private NDArray encode() {
    NDArray vectors =
        leaves.sums(Network.WORDS, batch.words).reshape(batch.length, batch.sentences, -1);
    for (int layer = 0; leaves.has(Network.input(layer, 0)); layer++) {
      NDList weights = new NDList();
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        NDArray bias = leaves.bias(Network.input(layer, direction));
        weights.add(leaves.layer(Network.input(layer, direction)));
        weights.add(leaves.layer(Network.recurrent(layer, direction)));
        weights.add(bias);
        // PyTorch has a second bias, which would only be added to the first.
        weights.add(manager.zeros(bias.getShape()));
      }
      long width = weights.get(1).getShape().get(1);
      NDArray start = manager.zeros(new Shape(Network.DIRECTIONS, batch.sentences, width));
      NDArray input = drop(vectors, dropout);
      vectors =
          input
              .getNDArrayInternal()
              .lstm(input, new NDList(start, start), weights, true, 1, 0, true, true, false)
              .head();
    }
    return drop(vectors, dropout).reshape((long) batch.length * batch.sentences, -1);
  }

  /** Returns the oracle's hidden layer in each state. */
  private NDArray hidden(NDArray vectors) {
    NDList halves = vectors.split(Network.DIRECTIONS, 1);
    NDArray edge = manager.zeros(new Shape(batch.sentences, halves.head().getShape().get(1)));
    NDArray gaps = edge.concat(halves.get(0)).concat(halves.get(1).concat(edge), 1);
    NDArray words = vectors.concat(manager.zeros(new Shape(1, vectors.getShape().get(1))));
    NDArray sum = leaves.sums(Network.STATES, batch.states);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      NDArray table = product(slot < Slots.GAPS ? gaps : words, leaves.layer(Network.slot(slot)));
      sum = sum.add(rows(table, batch.slots.get(slot).toLongArray()));
    }
    return drop(Activation.relu(sum), dropout / 2);
  }

  private NDArray dense(NDArray inputs, String layer) {
    return Linear.linear(inputs, leaves.layer(layer), leaves.bias(layer)).head();
  }

  private static NDArray product(NDArray inputs, NDArray weights) {
    return Linear.linear(inputs, weights).head();
  }

  private NDArray rows(NDArray table, long[] numbers) {
    return Embedding.embedding(manager.create(numbers), table, SparseFormat.DENSE).head();
  }

  private static NDArray drop(NDArray units, float share) {
    return share == 0 ? units : Dropout.dropout(units, share, true).head();
  }

  private NDArray loss(NDArray scores, long[] gold) {
    return scores.logSoftmax(1).gather(manager.create(gold).reshape(-1, 1), 1).sum().neg();
  }

  private long[] column(ToIntFunction<Batch.Choice> field) {
    return batch.choices.stream().mapToLong(field::applyAsInt).toArray();
  }

  private int widest() {
    return batch.choices.stream().mapToInt(choice -> choice.tags().size()).max().orElse(0);
  }

  /** Returns a row for each choice, with a number for each candidate and zeros after them. */
  private NDArray padded(Function<Batch.Choice, IntList> field) {
    int width = widest();
    long[] cells = new long[batch.choices.size() * width];
    for (int row = 0; row < batch.choices.size(); row++) {
      IntList numbers = field.apply(batch.choices.get(row));
      for (int i = 0; i < numbers.size(); i++) {
        cells[row * width + i] = numbers.getInt(i);
      }
    }
    return manager.create(cells, new Shape(batch.choices.size(), width));
  }

  private NDArray padding() {
    int width = widest();
    float[] cells = new float[batch.choices.size() * width];
    for (int row = 0; row < batch.choices.size(); row++) {
      int count = batch.choices.get(row).tags().size();
      Arrays.fill(cells, row * width + count, (row + 1) * width, IMPOSSIBLE);
    }
    return manager.create(cells, new Shape(batch.choices.size(), width));
  }
}
