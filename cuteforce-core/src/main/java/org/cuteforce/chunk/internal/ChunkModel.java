package org.cuteforce.chunk.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.text.Sentence;

/**
 * A trained chunker. The classes of its linear models are {@link Labels}. Immutable and
 * thread-safe: scratch memory belongs to a call.
 *
 * @param types the types of chunk
 * @param filter a few features, which rule most labels of a word out
 * @param filterReach how far below the filter's best a label may score and stay a candidate
 * @param window the features that are scored once for a word
 * @param history those that are scored once for each path to it, and added to the window's score
 * @param reach how far below the best score a path may fall and stay in the search
 */
public record ChunkModel(
    List<String> types,
    LinearModel filter,
    int filterReach,
    LinearModel window,
    LinearModel history,
    int reach)
    implements Chunker {

  public static ChunkModel read(ModelInput in) {
    return new ChunkModel(
        List.of(in.readStrings()),
        LinearModel.read(in, ChunkAtom.class),
        in.readInt(),
        LinearModel.read(in, ChunkAtom.class),
        LinearModel.read(in, ChunkAtom.class),
        in.readInt());
  }

  public void write(ModelOutput out) {
    out.write(types.toArray(new String[0]));
    filter.write(out);
    out.write(filterReach);
    window.write(out);
    history.write(out);
    out.write(reach);
  }

  @Override
  public List<Chunk> chunk(Sentence sentence, List<String> posTags) {
    ChunkWord[] words = ChunkWords.of(sentence, posTags);
    int[] labels = new ChunkSearch(this, words).best();
    List<Chunk> chunks = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < labels.length; i++) {
      if (Labels.isFirst(labels[i])) {
        from = words[i].from();
      }
      if (labels[i] != Labels.OUTSIDE && Labels.isLast(labels[i])) {
        chunks.add(new Chunk(types.get(Labels.type(labels[i])), from, words[i].to()));
      }
    }
    return Collections.unmodifiableList(chunks);
  }
}
