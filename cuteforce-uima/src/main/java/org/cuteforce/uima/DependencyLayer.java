package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.List;

/** Writes DKPro's dependencies, each at its dependent. The root is its own governor. */
final class DependencyLayer {
  private DependencyLayer() {}

  static void write(CasSentence sentence, List<org.cuteforce.syntax.Dependency> links) {
    for (int i = 0; i < links.size(); i++) {
      Token token = sentence.tokens().get(i);
      int head = links.get(i).head();
      boolean isRoot = head == org.cuteforce.syntax.Dependency.ROOT;
      Dependency dependency =
          isRoot
              ? new ROOT(sentence.view(), token.getBegin(), token.getEnd())
              : new Dependency(sentence.view(), token.getBegin(), token.getEnd());
      dependency.setDependent(token);
      dependency.setGovernor(isRoot ? token : sentence.tokens().get(head));
      dependency.setDependencyType(links.get(i).label());
      dependency.setFlavor(DependencyFlavor.BASIC);
      dependency.addToIndexes();
    }
  }
}
