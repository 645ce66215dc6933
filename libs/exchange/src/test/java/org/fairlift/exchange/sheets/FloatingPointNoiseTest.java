package org.fairlift.exchange.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatingPointNoiseTest {
  @ParameterizedTest
  @CsvSource({
    "28.499999999999996, 28.5",
    "-0.30000000000000004, -0.3",
    "79.99999999999999, 80",
    "0.3333333333333333, 0.3333333333333333",
    "85.123456789012, 85.123456789012",
    "100000000000001, 100000000000001"
  })
  void aSheetLosesTheResidueOfArithmeticAndNoOtherDigit(double number, String cell) {
    assertThat(CsvWriter.digits(number)).isEqualTo(cell);
  }
}
