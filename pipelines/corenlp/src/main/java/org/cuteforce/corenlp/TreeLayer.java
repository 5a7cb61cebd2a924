package org.cuteforce.corenlp;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import edu.stanford.nlp.trees.HeadFinder;
import edu.stanford.nlp.trees.ModCollinsHeadFinder;
import edu.stanford.nlp.trees.Tree;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.resources.MappingProvider;

/** Writes one of CoreNLP's trees as constituents, and as dependencies labelled by their mothers. */
final class TreeLayer {
  private static final HeadFinder HEADS = new Heads();

  /** Collins's rules, with the leftmost child as the head of a category that they lack. */
  private static final class Heads extends ModCollinsHeadFinder {
    private static final long serialVersionUID = 1;

    Heads() {
      defaultRule = new String[] {"left"};
    }
  }

  private record Written(Annotation node, Token head) {}

  private final JCas view;
  private final List<Token> tokens;
  private final MappingProvider types;
  private int next;

  TreeLayer(JCas view, List<Token> tokens, MappingProvider types) {
    this.view = view;
    this.tokens = tokens;
    this.types = types;
  }

  void write(Tree tree) {
    // A sentence that CoreNLP gave up on comes without a root.
    Tree root =
        tree.value().equals("ROOT") ? tree : tree.treeFactory().newTreeNode("ROOT", List.of(tree));
    Token head = node(root).head;
    link(new ROOT(view), head, head, "root");
  }

  private Written node(Tree tree) {
    if (tree.isPreTerminal() || tree.isLeaf()) {
      Token token = tokens.get(next++);
      return new Written(token, token);
    }
    List<Written> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      children.add(node(child));
    }
    String label = tree.value();
    int begin = children.get(0).node.getBegin();
    int end = children.get(children.size() - 1).node.getEnd();
    Constituent phrase =
        (Constituent) view.getCas().createAnnotation(types.getTagType(label), begin, end);
    phrase.setConstituentType(label);
    phrase.setChildren(
        FSCollectionFactory.createFSArray(view, children.stream().map(Written::node).toList()));
    phrase.addToIndexes();
    Token head = children.get(tree.objectIndexOf(HEADS.determineHead(tree))).head;
    for (Written child : children) {
      if (child.node instanceof Constituent daughter) {
        daughter.setParent(phrase);
      } else {
        child.head.setParent(phrase);
      }
      if (!child.head.equals(head)) {
        link(new Dependency(view), head, child.head, label);
      }
    }
    return new Written(phrase, head);
  }

  private static void link(Dependency link, Token governor, Token dependent, String label) {
    link.setBegin(dependent.getBegin());
    link.setEnd(dependent.getEnd());
    link.setGovernor(governor);
    link.setDependent(dependent);
    link.setDependencyType(label);
    link.setFlavor(DependencyFlavor.BASIC);
    link.addToIndexes();
  }
}
