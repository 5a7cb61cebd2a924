package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.cuteforce.type.Event;
import org.cuteforce.type.EventArgument;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the third release wrote still opens. */
class ThirdReleaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"3/events.xmi", "3/events.bcas"})
  void aCasWithEventsThatSayWhetherTheyHold(String name) throws Exception {
    Event event = ReleasedTest.load(name).select(Event.class).single();
    EventArgument object = (EventArgument) event.getArguments(1);

    assertThat(event.getLemma()).isEqualTo("approve");
    assertThat(event.getHolds()).isEqualTo("no");
    assertThat(object.getHead()).isEqualTo("merger");
    assertThat(object.getHolds()).isEqualTo("no");
    assertThat(object.getTarget().getCoveredText()).isEqualTo("the merger");
  }
}
