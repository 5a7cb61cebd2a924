package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Block;
import org.cuteforce.overlay.internal.atn.Condition;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.atn.Preferences;
import org.cuteforce.overlay.internal.atn.Relation;
import org.cuteforce.overlay.internal.atn.Scope;
import org.cuteforce.overlay.internal.notation.Conditions.Site;
import org.cuteforce.overlay.internal.notation.Source.Test;

/** Looks up the test blocks for each arc while the grammar is compiled, so a parse never has to. */
final class Blocks {
  private final List<Test> tests;
  private final Conditions conditions;
  private final Budget budget;

  /** Checks all tests, also those that no arc will use. */
  Blocks(Source source, Conditions conditions, Budget budget) {
    this.tests = source.tests.values().stream().filter(test -> test.score() != 0).toList();
    this.conditions = conditions;
    this.budget = budget;
    Site nowhere = new Site(new Network(0, "", ""), Set.of(), "");
    source.conditions.values().forEach(named -> conditions.compile(named.meaning(), nowhere));
    for (Test test : tests) {
      for (Symbol index : test.indexes()) {
        if (test.block() == Block.FN1 || test.block() == Block.FN2) {
          conditions.bitOf(index);
        } else {
          conditions.category(index);
        }
      }
      compile(test, nowhere);
    }
  }

  Preferences at(Site site) {
    List<Preference> found = new ArrayList<>();
    for (Test test : tests) {
      budget.spend(Math.max(1, test.indexes().size()), test.name());
      Condition condition = applies(test, site) ? compile(test, site) : Condition.Constant.FALSE;
      if (test.block() == Block.SUBCAT) {
        condition = Condition.join(true, List.of(Relation.SELECTABLE, condition));
      }
      if (condition != Condition.Constant.FALSE) {
        found.add(new Preference(test.block(), test.name().text(), test.score(), condition));
      }
    }
    return new Preferences(found);
  }

  private Condition compile(Test test, Site site) {
    Condition condition = conditions.compile(test.condition(), site);
    if (condition.scope() == Scope.LENGTH && !test.block().dependsOnLength()) {
      throw test.name()
          .mistake("this test depends on the reference's length, so it belongs in FN2 or TAG2");
    }
    return condition;
  }

  private static boolean applies(Test test, Site site) {
    boolean conjunct = site.function().equals(Arc.CONJUNCT);
    Network parent = site.network();
    return switch (test.block()) {
      case COORDINATE -> conjunct && isIndexed(test, List.of(parent.name, parent.category));
      case SUBCAT -> !conjunct && !site.function().equals(Arc.HEAD);
      case FN1, FN2 -> isIndexed(test, List.of(site.function()));
      case TAG1, TAG2 -> isIndexed(test, List.copyOf(site.categories()));
    };
  }

  private static boolean isIndexed(Test test, List<String> keys) {
    for (Symbol index : test.indexes()) {
      if (keys.contains(index.spelling())) {
        return true;
      }
    }
    return false;
  }
}
