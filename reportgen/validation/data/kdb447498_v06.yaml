# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
# The inputs of a filing are model-transcribed from the public report named as its source.
title: "United States: KDB 447498 D01 v06"

tables:
  - name: SAR test exclusion thresholds of KDB 447498 D01 v06
    basis: published
    source: KDB 447498 D01 v06, Appendix A, from a reprint
    assessment: fcc-kdb447498-v06
    figure: threshold_mw
    distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
    thresholds_mw:
      150: [39, 77, 116, 155, 194, 232, 271, 310, 349, 387]
      300: [27, 55, 82, 110, 137, 164, 192, 219, 246, 274]
      450: [22, 45, 67, 89, 112, 134, 157, 179, 201, 224]
      835: [16, 33, 49, 66, 82, 98, 115]
      900: [16, 32, 47, 63, 79]
      1500: [12, 24, 37, 49]
      1900: [11, 22, 33, 44, 54]
      2450: [10, 19, 29, 38, 48]
      3600: [8, 16, 24, 32, 40]
      5200: [7, 13, 20, 26, 33]
      5400: [6, 13, 19, 26, 32]
      5800: [6, 12, 19, 25, 31]

cases:
  - name: Clause a) for a key fob
    basis: filing
    source: https://fccid.ai/document/bc41361829be65f7045da50c1b82612b6343e772ce11fe51997b1aee634237a0
    note: The filing printed 0.9 against 3.0. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: Key 433, frequency: 0.43392 GHz, conducted_power: 7 mW}
    expect:
      verdict: exempt
      rows:
        - {value: 0.9, limit: 3.0, unrounded_value: 0.922216}

  - name: Clause a) at the top of a band
    basis: filing
    source: https://fcc.report/FCC-ID/2ALR9-KDL-BT1703B/4277229
    note: The filing printed the unrounded value, 1.430, against 3.0.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2402-2480 MHz, conducted_power: 6.57 dBm, duty_cycle: 100 %}
    expect:
      verdict: exempt
      rows:
        - {value: 1.6, limit: 3.0, unrounded_value: 1.42974}

  - name: Clause a), where the rounding decides
    basis: worked
    source: KDB 447498 D01 v06, 4.3.1 a)
    note: 9.6 mW rounds to 10 mW, and (10 / 5) √2.402 to 3.1.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: BLE, frequency: 2402 MHz, conducted_power: 9.6 mW}
    expect:
      verdict: evaluation-required
      rows: [{value: 3.1, unrounded_value: 2.97569}]

  - name: Clauses b) and c)
    basis: worked
    source: KDB 447498 D01 v06, 4.3.1 b) and c)
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 100 mm}
      radios:
        - name: Probe
          conducted_power: 100 mW
          modes:
            - {name: b) low, frequency: 900 MHz}
            - {name: b) high, frequency: 2450 MHz}
            - {name: c) 1), frequency: 13.56 MHz}
            - {name: c) 2), frequency: 13.56 MHz, distance: 5 mm}
    expect:
      verdict: exempt
      rows:
        - {limit: 458.114}
        - {limit: 595.831}
        - {limit: 948.205}
        - {limit: 442.974}

  - name: Sum of estimated SARs
    basis: worked
    source: KDB 447498 D01 v06, 4.3.2
    note: Each estimate is (P / d) √f / 7.5, and their total is divided by 1.6 W/kg.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios: &pair
        - {name: BLE, frequency: 2450 MHz, conducted_power: 8 mW}
        - {name: SRD, frequency: 915 MHz, conducted_power: 10 mW}
      simultaneous: all
    expect:
      verdict: exempt
      rows: [{value: 2.5}, {value: 1.9}]
      groups: [{sum: 0.368126}]

  - name: Sum of estimated SARs for an extremity
    basis: unchecked
    source: KDB 447498 D01 v06, 4.3.2 (v06-estimates)
    note: Each estimate is (P / d) √f / 18.75, and their total is divided by 4.0 W/kg.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm, body: extremity}
      radios: *pair
      simultaneous: all
    expect:
      rows: [{limit: 7.5}, {}]
      groups: [{sum: 0.0589001}]
