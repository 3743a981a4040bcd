package jog.core.source.npm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YarnClassicLicenseTest {
  @ParameterizedTest
  @CsvSource({
    "Under MIT., MIT*, true",
    "MIT or BSD, BSD*, true",
    "SUBMITTED DISCO, '', true",
    "See http://unlicense.org/x, Unlicense*, true",
    "'Licensed under the Apache License, Version 2.0', Apache*, false"
  })
  void aKeywordIsAGuessAndAWordingIsLeftToYarn(String text, String name, boolean isCertain) {
    YarnClassicLicense license = YarnClassicLicense.inferFrom(text);

    assertThat(license.name().orElse("")).isEqualTo(name);
    assertThat(license.isCertain()).isEqualTo(isCertain);
  }

  @ParameterizedTest
  @CsvSource({"MIT, false", "mit, true", "BSD-like, true", "Apache*, true", "UNLICENSED, false"})
  void onlyAShortNameDependsOnTheFile(String declared, boolean expected) {
    assertThat(YarnClassicLicense.mayBeCompleted(declared)).isEqualTo(expected);
  }
}
