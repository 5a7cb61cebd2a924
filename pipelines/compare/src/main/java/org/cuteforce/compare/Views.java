package org.cuteforce.compare;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.compare.Corpus.Gold;
import org.cuteforce.compare.Corpus.Item;
import org.cuteforce.name.Name;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.ud.UdWord;

/** Lays sentences out as one document, a line for each, and fills the views of a CAS with it. */
final class Views {
  private final List<Item> items;
  private final int[] begins;
  private final String text;

  Views(List<Item> items) {
    this.items = items;
    begins = new int[items.size()];
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      begins[i] = lines.length();
      lines.append(Text.printable(items.get(i).sentence().text())).append('\n');
    }
    text = lines.toString();
  }

  int begin(int sentence) {
    return begins[sentence];
  }

  int end(int sentence) {
    return begins[sentence] + items.get(sentence).sentence().text().length();
  }

  /** Gives a view the text, the sentences and the tokens. */
  JCas segmented(CAS cas, String name) throws CASException {
    JCas view = create(cas, name);
    for (int i = 0, first = 0; i < items.size(); i++) {
      segment(view, i, items.get(i).sentence().tokens());
      if (i + 1 < items.size() ? items.get(i + 1).opens() : first > 0) {
        new Document(view, begin(first), end(i)).addToIndexes();
        first = i + 1;
      }
    }
    return view;
  }

  /** Writes the gold trees into a view of their own. */
  JCas gold(CAS cas) throws CASException {
    JCas view = create(cas, Contender.GOLD);
    for (int i = 0; i < items.size(); i++) {
      Gold gold = items.get(i).gold();
      List<Name> names = items.get(i).names();
      if (gold != null) {
        List<Token> tokens = segment(view, i, gold.tokens());
        tag(view, tokens, gold.tree().tags());
        bracket(view, tokens, gold.tree().brackets());
        link(view, tokens, gold.governors(), word -> "dep");
      } else if (names != null) {
        name(view, segment(view, i, items.get(i).sentence().tokens()), names);
      } else if (items.get(i).hasGold()) {
        universal(
            view, segment(view, i, items.get(i).sentence().tokens()), items.get(i).universal());
      }
    }
    return view;
  }

  private JCas create(CAS cas, String name) throws CASException {
    JCas view = (name.equals(CAS.NAME_DEFAULT_SOFA) ? cas : cas.createView(name)).getJCas();
    view.setDocumentText(text);
    DocumentMetaData.create(view).setDocumentId("comparison");
    view.setDocumentLanguage("en");
    return view;
  }

  private List<Token> segment(JCas view, int sentence, List<org.cuteforce.text.Token> spans) {
    int begin = begin(sentence);
    new Sentence(view, begin, end(sentence)).addToIndexes();
    List<Token> tokens = new ArrayList<>();
    for (org.cuteforce.text.Token span : spans) {
      Token token = new Token(view, begin + span.begin(), begin + span.end());
      token.addToIndexes();
      tokens.add(token);
    }
    return tokens;
  }

  private static void name(JCas view, List<Token> tokens, List<Name> names) {
    for (Name name : names) {
      NamedEntity entity =
          switch (name.type()) {
            case "person" -> new Person(view);
            case "organization" -> new Organization(view);
            case "location" -> new Location(view);
            default -> new NamedEntity(view);
          };
      entity.setBegin(tokens.get(name.first()).getBegin());
      entity.setEnd(tokens.get(name.end() - 1).getEnd());
      entity.setValue(Text.printable(name.type()));
      entity.addToIndexes();
    }
  }

  private static void tag(JCas view, List<Token> tokens, List<String> tags) {
    for (int i = 0; i < tokens.size(); i++) {
      POS pos = new POS(view, tokens.get(i).getBegin(), tokens.get(i).getEnd());
      pos.setPosValue(Text.printable(tags.get(i)));
      pos.addToIndexes();
      tokens.get(i).setPos(pos);
    }
  }

  private static void bracket(JCas view, List<Token> tokens, List<PennTree.Bracket> brackets) {
    List<PennTree.Bracket> rooted = new ArrayList<>(brackets);
    if (rooted.isEmpty() || !rooted.get(rooted.size() - 1).label().matches("|ROOT|TOP")) {
      rooted.add(new PennTree.Bracket("", 0, tokens.size()));
    }
    // The highest node so far that starts at each token, and the token after it.
    Annotation[] tops = tokens.toArray(new Annotation[0]);
    int[] ends = new int[tokens.size()];
    for (int i = 0; i < rooted.size(); i++) {
      PennTree.Bracket bracket = rooted.get(i);
      int begin = tokens.get(bracket.from()).getBegin();
      int end = tokens.get(bracket.to() - 1).getEnd();
      boolean isRoot = i == rooted.size() - 1;
      Constituent phrase = isRoot ? new ROOT(view, begin, end) : new Constituent(view, begin, end);
      String[] label = Text.printable(bracket.label()).split("(?<=.)[-=]", 2);
      phrase.setConstituentType(isRoot ? "ROOT" : label[0]);
      phrase.setSyntacticFunction(label.length > 1 ? label[1] : null);
      List<Annotation> children = new ArrayList<>();
      for (int at = bracket.from(); at < bracket.to(); at = Math.max(at + 1, ends[at])) {
        children.add(tops[at]);
        if (tops[at] instanceof Constituent child) {
          child.setParent(phrase);
        } else {
          tokens.get(at).setParent(phrase);
        }
      }
      phrase.setChildren(FSCollectionFactory.createFSArray(view, children));
      phrase.addToIndexes();
      tops[bracket.from()] = phrase;
      ends[bracket.from()] = bracket.to();
    }
  }

  private static void universal(JCas view, List<Token> tokens, List<UdWord> words) {
    tag(view, tokens, words.stream().map(UdWord::xpos).toList());
    link(
        view,
        tokens,
        words.stream().map(UdWord::head).toList(),
        word -> Text.printable(words.get(word).relation()));
    for (int i = 0; i < tokens.size(); i++) {
      Lemma lemma = new Lemma(view, tokens.get(i).getBegin(), tokens.get(i).getEnd());
      lemma.setValue(Text.printable(words.get(i).lemma()));
      lemma.addToIndexes();
      tokens.get(i).setLemma(lemma);
    }
  }

  private static void link(
      JCas view, List<Token> tokens, List<Integer> governors, IntFunction<String> relations) {
    for (int i = 0; i < governors.size(); i++) {
      Token token = tokens.get(i);
      boolean isRoot = governors.get(i) == Parse.ROOT;
      Dependency link =
          isRoot
              ? new de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT(view)
              : new Dependency(view);
      link.setBegin(token.getBegin());
      link.setEnd(token.getEnd());
      link.setDependent(token);
      link.setGovernor(isRoot ? token : tokens.get(governors.get(i)));
      link.setDependencyType(isRoot ? "root" : relations.apply(i));
      link.setFlavor(DependencyFlavor.BASIC);
      link.addToIndexes();
    }
  }
}
