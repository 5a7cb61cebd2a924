package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  @ParameterizedTest
  @CsvSource({
    "--port=70000,2,--port",
    "--queue=0,2,--queue",
    "--timeout=0,2,--timeout",
    "--constraint=unify,2,--grammar",
    "--grammar=nowhere,1,nowhere",
    "--networks=nothing,1,nothing"
  })
  void aMistakeShowsBeforeTheServerListens(String option, int status, String named) {
    Run run = Run.of("serve", option);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(named);
    assertThat(run.out()).isEmpty();
  }
}
