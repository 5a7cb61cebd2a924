package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Date;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Money;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Percent;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Quantity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Time;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.entity.Mention;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes names and values as DKPro's named entities. */
final class NameLayer implements CasLayer {
  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.MENTIONS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(NamedEntity.type);
    Tagset.NAMES.record(view, CuteForceEntities.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    for (Mention mention : sheet.mentions()) {
      if (mention.kind() == Mention.Kind.NAME || mention.kind() == Mention.Kind.VALUE) {
        Offsets span = Offsets.of(sentence, mention.span());
        NamedEntity entity = create(mention.type(), sentence.view());
        entity.setBegin(span.begin());
        entity.setEnd(span.end());
        entity.setValue(XmlText.fit(mention.type()));
        entity.addToIndexes();
      }
    }
  }

  private static NamedEntity create(String type, JCas view) {
    return switch (type) {
      case "person" -> new Person(view);
      case "organization" -> new Organization(view);
      case "location" -> new Location(view);
      case "date" -> new Date(view);
      case "time" -> new Time(view);
      case "money" -> new Money(view);
      case "percent" -> new Percent(view);
      case "quantity" -> new Quantity(view);
      default -> new NamedEntity(view);
    };
  }
}
