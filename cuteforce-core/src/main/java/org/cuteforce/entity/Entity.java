package org.cuteforce.entity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Someone or something that a document speaks of. Immutable.
 *
 * @param number its number in the document, from 1
 * @param name its fullest name, or else its first description; empty if it has only pronouns
 * @param type that of the mention which gave the name, or else of the first
 * @param mentions at least one, in the order of the text
 */
public record Entity(int number, String name, String type, List<Mention> mentions) {
  /** Copies the mentions. */
  public Entity {
    mentions = List.copyOf(mentions);
  }

  /** Gathers the mentions of one document, which are in order, into their entities. */
  public static List<Entity> of(List<Mention> mentions) {
    Map<Integer, List<Mention>> chains = new LinkedHashMap<>();
    for (Mention mention : mentions) {
      chains.computeIfAbsent(mention.entity(), number -> new ArrayList<>()).add(mention);
    }
    return chains.values().stream().map(Entity::ofChain).toList();
  }

  private static Entity ofChain(List<Mention> chain) {
    String name = chain.get(chain.size() - 1).name();
    Mention source =
        chain.stream().filter(one -> one.text().equals(name)).findFirst().orElse(chain.get(0));
    return new Entity(source.entity(), name, source.type(), chain);
  }

  /** Returns such as {@code Acme Corp [Acme Corp, It, the company]}. */
  @Override
  public String toString() {
    return (name + " " + mentions).strip();
  }
}
