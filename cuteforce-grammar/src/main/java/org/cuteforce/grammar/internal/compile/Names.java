package org.cuteforce.grammar.internal.compile;

import org.cuteforce.grammar.internal.unify.Signature;

/** A signature as the semantics looks at it. Immutable. */
public record Names(Signature signature)
    implements org.cuteforce.grammar.internal.semantics.Signature {
  @Override
  public int type(String name) {
    return signature.types().find(name);
  }

  @Override
  public int feature(String name) {
    return signature.feature(name);
  }

  @Override
  public int featureCount() {
    return signature.featureCount();
  }

  @Override
  public String featureName(int feature) {
    return signature.featureName(feature);
  }

  @Override
  public String typeName(int type) {
    return signature.name(type);
  }

  @Override
  public boolean subsumes(int general, int specific) {
    return signature
        .types()
        .subsumes(general, signature.isString(specific) ? signature.stringType() : specific);
  }
}
