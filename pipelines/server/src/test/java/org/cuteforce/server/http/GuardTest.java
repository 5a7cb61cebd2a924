package org.cuteforce.server.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
  @ParameterizedTest
  @CsvSource({
    "192.0.2.7:8080, true",
    "localhost:9000, true",
    "[2001:db8::1], true",
    "other.test:8080, false",
    "192.0.2.7.other.test, false"
  })
  void fromTheNetworkAnyAddressAndPortIsAnsweredButNoOtherName(String host, boolean answered) {
    InetSocketAddress local = new InetSocketAddress("192.0.2.7", 8080);
    assertThat(Guard.STRICT.isOwn(host, "0.0.0.0", local)).isEqualTo(answered);
  }
}
