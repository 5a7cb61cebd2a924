package org.cuteforce.uima;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.resources.MappingProvider;
import org.jspecify.annotations.Nullable;

/** Finds the CAS type of a tag in a DKPro mapping, once for each type system. Not thread-safe. */
final class TagTypes {
  private final MappingProvider mapping;
  private final UnaryOperator<String> names;
  private final Map<String, Type> types = new HashMap<>();
  private @Nullable TypeSystem typeSystem;

  TagTypes(MappingProvider mapping) {
    this(mapping, UnaryOperator.identity());
  }

  /** Takes what the mapping calls each tag. */
  TagTypes(MappingProvider mapping, UnaryOperator<String> names) {
    this.mapping = mapping;
    this.names = names;
  }

  /** Prepares for a view. */
  @SuppressWarnings("ReferenceEquality") // A type belongs to one instance of a type system.
  void configure(JCas view) throws AnalysisEngineProcessException {
    if (view.getTypeSystem() != typeSystem) {
      mapping.configure(view.getCas());
      types.clear();
      typeSystem = view.getTypeSystem();
    }
  }

  Type of(String tag) {
    Type type = types.get(tag);
    if (type == null) {
      String name = names.apply(tag);
      // A mapping that is turned off has no table.
      boolean unmapped = mapping.getResource() != null && !mapping.getTags().contains(name);
      type = mapping.getTagType(unmapped ? nearestPennTag(name) : name);
      types.put(tag, type);
    }
    return type;
  }

  /** DKPro's Penn mapping lacks the tags that the English Web Treebank added. */
  private static String nearestPennTag(String tag) {
    return switch (tag) {
      case "HYPH", "NFP" -> ":";
      case "AFX" -> "JJ";
      case "ADD", "GW", "XX" -> "FW";
      default -> tag;
    };
  }
}
