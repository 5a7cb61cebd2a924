package org.cuteforce.parse.internal;

/** The paper's unrestricted mode: any rule applies to any edges. */
public record Unrestricted(Rules rules) implements Constraint {
  @Override
  public void permit(Configuration configuration, Candidates candidates) {
    candidates.clear();
    candidates.addReadings(configuration);
    if (configuration.allows(Transition.ACCEPT)) {
      candidates.add(Transition.ACCEPT.with(0));
    }
    boolean unit = configuration.allows(Transition.UNIT);
    boolean passive = configuration.allows(Transition.PASSIVE);
    for (int rule = 0; rule < rules.size(); rule++) {
      boolean binary = rules.has(rule, Rules.BINARY);
      if (binary ? passive : unit) {
        candidates.add((binary ? Transition.PASSIVE : Transition.UNIT).with(rule));
      }
    }
  }
}
