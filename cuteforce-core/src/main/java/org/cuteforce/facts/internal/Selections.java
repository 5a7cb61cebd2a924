package org.cuteforce.facts.internal;

import java.util.Map;
import java.util.Set;

/** The prepositions that belong to a verb even after its object, as in <i>put it in a box</i>. */
final class Selections {
  private static final Map<String, Set<String>> VERBS =
      Map.ofEntries(
          selecting(
              "to",
              "give send hand bring take forward deliver pay sell offer provide return transfer move add submit pass lend recommend transport ship switch reduce raise increase lower cut compare attach fax mail email e-mail show explain introduce refer assign report present distribute donate limit extend convert connect link apply carry lead drive go come owe grant award expose devote leave say push seem sound throw teach serve post quote suggest propose issue supply relate adjust change turn restrict allocate contribute accompany invite"),
          selecting(
              "from",
              "take buy get receive obtain remove purchase move transfer transport reduce increase raise separate protect hear borrow collect steal withdraw learn order save keep prevent import derive expect come switch tell distinguish hide pull download draw extract release rent request gather benefit earn win ban copy"),
          selecting(
              "into",
              "put place bring take move turn transform convert divide split throw insert incorporate get make translate pour push enter add drop pull lead force send inject integrate merge load cut break draw attract release pump introduce"),
          selecting("onto", "put place move load throw pour drop"),
          selecting("in", "put place keep include invest store leave involve hold catch engage"),
          selecting(
              "on",
              "put place spend base focus impose keep blame waste leave post install congratulate advise"),
          selecting(
              "with",
              "provide supply replace compare share discuss fill help combine charge connect mix associate confuse leave treat cover file identify trade exchange present equip load feed"),
          selecting(
              "for",
              "use thank pay charge blame ask prepare buy provide recommend exchange trade leave do create establish save make get build check search draft keep purchase order book reserve set choose design cook find win"),
          selecting("about", "tell ask warn inform say know learn"),
          selecting("of", "accuse inform remind convince notify tell warn deprive suspect"),
          selecting("that", "tell convince persuade inform assure remind warn notify show advise"),
          selecting("as", "use describe regard treat see view define identify"));

  private static final Set<String> OTHERS =
      Set.of("like at by through over under against around towards toward across".split(" ", -1));

  private static final Set<String> DITRANSITIVE =
      Set.of(
          "give send find get feed charge buy leave tell show offer bring make cost owe sell hand teach write pay save lend quote serve"
              .split(" ", -1));

  private Selections() {}

  static boolean takesTwoObjects(String verb) {
    return DITRANSITIVE.contains(verb);
  }

  private static Map.Entry<String, Set<String>> selecting(String preposition, String verbs) {
    return Map.entry(preposition, Set.of(verbs.split(" ", -1)));
  }

  static boolean has(String verb, String preposition) {
    return VERBS.getOrDefault(preposition, Set.of()).contains(verb);
  }

  /** Tells prepositions from words such as <i>if</i>, which have the same tag. */
  static boolean isPreposition(String word) {
    return VERBS.containsKey(word) ? !word.equals("that") : OTHERS.contains(word);
  }
}
