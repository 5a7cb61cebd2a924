package org.cuteforce.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.parse.internal.CfgFilter;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.parse.internal.RevisionAtom;
import org.cuteforce.parse.internal.Roots;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.tag.internal.Dictionary;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.tag.internal.SpanAtom;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.WordAtom;

/** The trained parts of a model, and the sections that they are stored in. Immutable. */
public record Components(
    Dictionary dictionary,
    PosModel pos,
    LinearModel itemFinder,
    LinearModel supertagger,
    ParserModel parser,
    Scoring scoring) {
  /** Readers find sections by name. A fixed order keeps a training's bytes reproducible. */
  private static final List<String> ORDER =
      List.of(
          "grammar",
          "dictionary",
          "pos",
          "items",
          "supertagger",
          "oracle",
          "ranker",
          "beam oracle",
          "network");

  /** Reads the parts from a file whose checksum holds. */
  public static Components read(ModelFile file) throws ModelException {
    ModelInput in = file.section("grammar");
    Grammar grammar = new Grammar(Supertags.read(in), Rules.read(in));
    Dictionary dictionary = Dictionary.read(file.section("dictionary"));
    return new Components(
        dictionary,
        PosModel.read(file.section("pos")),
        LinearModel.read(file.section("items"), SpanAtom.class),
        LinearModel.read(file.section("supertagger"), WordAtom.class),
        new ParserModel(
            grammar,
            CfgFilter.read(in),
            Roots.read(in),
            LinearModel.read(file.section("ranker"), RevisionAtom.class)),
        Scoring.read(file, dictionary, grammar.supertags()));
  }

  public Grammar grammar() {
    return parser.grammar();
  }

  /** Returns the bytes of a model file with a record of its training. */
  public byte[] toBytes(String record) {
    return ModelFile.toBytes(record, toSections());
  }

  /** Returns the sections of a model file, in a map that may be added to. */
  public Map<String, ModelOutput> toSections() {
    Map<String, ModelOutput> sections = new TreeMap<>(Comparator.comparingInt(ORDER::indexOf));
    ModelOutput out = open(sections, "grammar");
    grammar().supertags().write(out);
    grammar().rules().write(out);
    parser.cfg().write(out);
    parser.roots().write(out);
    dictionary.write(open(sections, "dictionary"));
    pos.write(open(sections, "pos"));
    itemFinder.write(open(sections, "items"));
    supertagger.write(open(sections, "supertagger"));

    parser.ranker().write(open(sections, "ranker"));
    scoring.write(name -> open(sections, name));
    return new LinkedHashMap<>(sections);
  }

  private static ModelOutput open(Map<String, ModelOutput> sections, String name) {
    ModelOutput out = new ModelOutput();
    sections.put(name, out);
    return out;
  }
}
