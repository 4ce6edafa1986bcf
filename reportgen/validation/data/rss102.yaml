# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
title: "Canada: RSS-102 Issue 6"

tables:
  - name: SAR exemption thresholds
    basis: unchecked
    source: RSS-102 Issue 6, Table 11 (rss102-sar). Only 3 mW at 2450 MHz was seen in a source
    assessment: ised-sar-exemption
    distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
    thresholds_mw:
      300: [45, 116, 139, 163, 189, 216, 246, 280, 319, 362]
      450: [32, 71, 87, 104, 124, 147, 175, 208, 248, 296]
      835: [21, 32, 41, 54, 72, 96, 129, 172, 228, 298]
      1900: [6, 10, 18, 33, 57, 92, 138, 194, 257, 323]
      2450: [3, 7, 16, 32, 56, 89, 128, 170, 209, 245]
      3500: [2, 6, 15, 29, 50, 72, 94, 114, 134, 158]
      5800: [1, 5, 13, 23, 32, 41, 54, 74, 102, 128]

cases:
  - name: SAR exemption between rows and columns, and its sum
    basis: unchecked
    source: RSS-102 Issue 6, Table 11 (rss102-sar)
    note: Linear in frequency, in the 10 mm column. Each source adds 0.25 P / threshold.
    input:
      assessments: [ised-sar-exemption]
      exposure: {category: portable, distance: 12 mm}
      radios:
        - {name: SRD, frequency: 915 MHz, conducted_power: 10 mW, gain: -2 dBi}
        - {name: Wi-Fi, frequency: 5725-5850 MHz, conducted_power: 2 mW, gain: 3 dBi}
      simultaneous: all
    expect:
      verdict: exempt
      rows:
        - {value: 10.0000, limit: 30.3474}
        - {value: 3.99052, limit: 4.97826}
      groups: [{sum: 0.282777}]

  - name: Field reference level exemption, every row of the table
    basis: unchecked
    source: RSS-102 Issue 5, 2.5.2, taken to stand in Issue 6, 6.6 (rss102-frl)
    input:
      assessments: [ised-frl-exemption]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Probe
          eirp: 500 mW
          modes:
            - {frequency: 13.56 MHz}
            - {frequency: 27 MHz}
            - {frequency: 150 MHz}
            - {frequency: 2400 MHz}
            - {frequency: 24 GHz}
    expect:
      verdict: exempt
      rows:
        - {limit: 1000.00}
        - {limit: 864.101}
        - {limit: 600.000}
        - {limit: 2674.90}
        - {limit: 5000.00}

  - name: Reference levels for the general public, every row of the table
    basis: worked
    source: Safety Code 6 (2015)
    input:
      assessments: [ised-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios: &level-rows
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 13.56 MHz}
            - {frequency: 27 MHz}
            - {frequency: 72 MHz}
            - {frequency: 2400 MHz}
            - {frequency: 24 GHz}
            - {frequency: 245 GHz}
    expect:
      rows:
        - {value: 1.98944, limit: 2.00000, verdict: compliant}
        - {limit: 1.72127, verdict: not-compliant}
        - {limit: 1.29100}
        - {limit: 5.34776}
        - {limit: 10.0000}
        - {limit: 16.3415}

  - name: Reference levels for controlled use, every row of the table
    basis: worked
    source: Safety Code 6 (2015)
    input:
      assessments: [ised-mpe]
      exposure: {category: mobile, distance: 20 cm, environment: occupational}
      radios: *level-rows
    expect:
      verdict: compliant
      rows:
        - {limit: 10.0000}
        - {limit: 8.60637}
        - {limit: 6.45500}
        - {limit: 31.6229}
        - {limit: 50.0000}
        - {limit: 81.5850}

  - name: Automatic choice, where the exemption is missed
    basis: worked
    source: Safety Code 6 (2015)
    note: 5 W is over the exemption's threshold, so the power density is calculated.
    input:
      assessments: [ised]
      exposure: {category: mobile, distance: 50 cm}
      radios:
        - {name: Wi-Fi, frequency: 2412-2462 MHz, eirp: 5 W, gain: 10 dBi}
    expect:
      verdict: compliant
      rows: [{method: ised-mpe, value: 1.59155, limit: 5.36602}]
