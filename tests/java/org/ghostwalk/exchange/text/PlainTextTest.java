package org.ghostwalk.exchange.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void aComplexNumberShowsOnlyItsDigits() {
    assertThat(
            PlainText.write(
                new Lab()
                    .eval("Pfaffian[{{0,z},{-z,0}}/.z->10^30/3+I*10^30/7,WorkingPrecision->5]"),
                true))
        .isEqualTo("3.3333*10^29+I*1.4286*10^29");
  }
}
