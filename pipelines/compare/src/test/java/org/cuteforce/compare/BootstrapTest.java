package org.cuteforce.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.compare.Measure.Count;
import org.cuteforce.compare.Report.Interval;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  private static List<Count> rightOnTheFirst(int right) {
    return IntStream.range(0, 1000).mapToObj(i -> new Count(i < right ? 1 : 0, 1)).toList();
  }

  @Test
  void theIntervalOfAShareIsTheTextbooks() {
    Interval interval = new Bootstrap(rightOnTheFirst(500), 1).interval();
    double half = 100 * 1.96 * Math.sqrt(0.25 / 1000);
    assertThat(interval.value()).isEqualTo(50);
    assertThat(interval.low()).isCloseTo(50 - half, within(0.3));
    assertThat(interval.high()).isCloseTo(50 + half, within(0.3));
  }

  @Test
  void pairingFindsASmallLeadThatTheTwoIntervalsHide() {
    Bootstrap better = new Bootstrap(rightOnTheFirst(510), 1);
    Bootstrap worse = new Bootstrap(rightOnTheFirst(500), 1);
    assertThat(better.interval().low()).isLessThan(worse.interval().value());
    assertThat(better.minus(worse).value()).isEqualTo(1);
    assertThat(better.minus(worse).excludesZero()).isTrue();
  }

  @Test
  void theSeedDecidesTheInterval() {
    List<Count> counts =
        IntStream.range(0, 30).mapToObj(i -> new Count(i * i % 17, 19 + i)).toList();
    assertThat(new Bootstrap(counts, 1).interval())
        .isEqualTo(new Bootstrap(counts, 1).interval())
        .isNotEqualTo(new Bootstrap(counts, 2).interval());
  }
}
