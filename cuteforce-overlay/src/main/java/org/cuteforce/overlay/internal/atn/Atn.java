package org.cuteforce.overlay.internal.atn;

import java.util.List;
import java.util.Map;
import org.cuteforce.io.NotationException;
import org.cuteforce.overlay.internal.input.ShallowParser;

/**
 * A compiled grammar. Immutable.
 *
 * @param start the network that a full parse is a path of
 * @param fragments the networks whose phrases may cover a sentence without a full parse
 * @param insides for a type of chunk, the network that gives such a chunk its inner structure
 * @param ownChunks the types of chunk that it names and CoNLL-2000 lacks
 */
public record Atn(
    List<Network> networks,
    List<State> states,
    Network start,
    List<Network> fragments,
    Map<String, Network> insides,
    WordClasses classes,
    List<OwnChunk> ownChunks) {
  /** A type of chunk, and the mistake that its name is unless the chunker has it. */
  public record OwnChunk(String type, String mistake, int line) {}

  /** Refuses a grammar that names a type of chunk which a model's chunker does not have. */
  public void checkChunks(ShallowParser model) throws NotationException {
    for (OwnChunk chunk : ownChunks) {
      if (!model.chunkTypes().contains(chunk.type)) {
        throw new NotationException(chunk.mistake, chunk.line);
      }
    }
  }
}
