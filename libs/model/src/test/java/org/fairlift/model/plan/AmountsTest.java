package org.fairlift.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairlift.model.situation.Commodity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "1, kits, 1 kit",
    "0.99999999, kits, 1 kit",
    "1.5, kits, 1.5 kits",
    "28.499999999999996, litres, 28.5 litres",
    "1, Litres, 1 Litre",
    "1, boxes, 1 box",
    "1, cases, 1 case",
    "1, tonnes, 1 tonne",
    "2, box, 2 boxes",
    "120, sack, 120 sacks",
    "1, kg, 1 kg",
    "2, kg, 2 kg",
    "1, glass, 1 glass",
    "2, glass, 2 glass",
    "1, sacs de riz, 1 × sacs de riz",
    "2, sacs de riz, 2 sacs de riz",
    "1, hygiene kits, 1 × hygiene kits",
    "1, 箱, 1 箱",
    "2, 箱, 2 箱"
  })
  void aUnitAgreesWithItsNumberOrKeepsItsSpelling(double quantity, String unit, String words) {
    assertThat(Amounts.of(quantity, new Commodity("aid", "Aid", unit, 1, 1, false)))
        .isEqualTo(words + " of Aid");
  }
}
