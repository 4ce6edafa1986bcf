# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
# The inputs of a filing are model-transcribed from the public report named as its source.
title: "United States: 47 CFR 1.1307(b)(3) and 1.1310"

tables:
  - name: SAR-based exemption thresholds of KDB 447498 D04
    basis: published
    source: KDB 447498 D04, Table B.2, from a reprint
    assessment: fcc-sar-exemption
    distances_mm: [5, 10, 15, 20, 25]
    thresholds_mw:
      300: [39, 65, 88, 110, 129]
      450: [22, 44, 67, 89, 112]
      835: [9, 25, 44, 66, 90]
      1900: [3, 12, 26, 44, 66]
      2450: [3, 10, 22, 38, 59]
      3600: [2, 8, 18, 32, 49]
      5800: [1, 6, 14, 25, 40]

  - name: SAR-based exemption thresholds of FCC 19-126
    basis: published
    source: FCC 19-126, Table 1, from a reprint
    assessment: fcc-sar-exemption
    distances_mm: [5, 10, 15, 20]
    thresholds_mw:
      300: [39, 65, 88, 110]
      450: [22, 44, 67, 89]
      835: [9.2, 25, 44, 66]

cases:
  - name: 1 mW exemption, on each side of the threshold
    basis: worked
    source: 47 CFR 1.1307(b)(3)(i)(A)
    note: From a field strength, EIRP = (E d)² / 30; tolerance is added and gain taken off.
    input:
      assessments: [fcc-1mw]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: At 1 mW, frequency: 2450 MHz, conducted_power: 0 dBm}
        - {name: Over 1 mW, frequency: 2450 MHz, conducted_power: 0 dBm, tolerance: 0.1 dB}
        - {name: Radiated, frequency: 916 MHz, field_strength: 90 dBuV/m @ 3 m, gain: -3 dBi}
      simultaneous: none
    expect:
      rows:
        - {value: 1.00000, verdict: exempt}
        - {value: 1.02329, verdict: evaluation-required}
        - {value: 0.598579, verdict: exempt}

  - name: 1 mW sources together
    basis: worked
    source: 47 CFR 1.1307(b)(3)(ii)(A)
    note: With no antenna spacing claimed, the total must be less than 1 mW.
    input:
      assessments: [fcc-1mw]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: A, frequency: 2450 MHz, conducted_power: 0.5 mW}
        - {name: B, frequency: 916 MHz, conducted_power: 0.4 mW}
        - {name: C, frequency: 13.56 MHz, conducted_power: 0.5 mW}
      simultaneous: [[A, B], [A, C]]
    expect:
      rows: [{}, {}, {}]
      groups:
        - {sum: 0.900000, verdict: exempt}
        - {sum: 1.00000, verdict: evaluation-required}

  - name: SAR-based exemption summed with a reported SAR
    basis: worked
    source: 47 CFR 1.1307(b)(3)(i)(B) and (ii)(B)
    note: The threshold is lowest at 2480 MHz. The sum is ERP / threshold + 0.8 / 1.6.
    input:
      assessments: [fcc-sar-exemption]
      exposure: {category: portable, distance: 10 mm}
      radios:
        - {name: BLE, frequency: 2402-2480 MHz, conducted_power: 2 mW, gain: 3 dBd}
        - {name: LTE, frequency: 1880 MHz, reported_sar: 0.8 W/kg, source: Example report}
      simultaneous: all
    expect:
      verdict: compliant
      rows:
        - {value: 3.99052, limit: 10.1748}
        - {limit: 1.60000}
      groups: [{sum: 0.892198}]

  - name: SAR-based exemption for an extremity
    basis: unchecked
    source: KDB 447498 D04 (d04-extremity)
    note: The threshold is multiplied by 2.5.
    input:
      assessments: [fcc-sar-exemption]
      exposure: {category: portable, distance: 5 mm, body: extremity}
      radios:
        - {name: BLE, frequency: 2450 MHz, conducted_power: 6 mW, gain: 0 dBi}
    expect:
      verdict: exempt
      rows: [{limit: 6.85959}]

  - name: MPE-based exemption, every row of the table
    basis: worked
    source: 47 CFR 1.1307(b)(3)(i)(C)
    note: Each is at a distance beyond λ/2π, but for the last, which has no threshold.
    input:
      assessments: [fcc-mpe-exemption]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - name: Probe
          erp: 1 W
          modes:
            - {frequency: 1 MHz, distance: 50 m}
            - {frequency: 20 MHz, distance: 3 m}
            - {frequency: 100 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2450 MHz}
            - {frequency: 13.56 MHz}
    expect:
      rows:
        - {limit: 4800000000}
        - {limit: 77625.0}
        - {limit: 3830.00}
        - {limit: 11520.0}
        - {limit: 19200.0}
        - {limit: null, verdict: evaluation-required}

  - name: MPE limits for the general population, every row of the table
    basis: worked
    source: 47 CFR 1.1310(e)(1), Table 1
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios: &mpe-rows
        - name: Probe
          eirp: 2 W
          modes:
            - {frequency: 1 MHz}
            - {frequency: 13.56 MHz}
            - {frequency: 100 MHz}
            - {frequency: 916 MHz}
            - {frequency: 2450 MHz}
    expect:
      rows:
        - {limit: 100.000}
        - {limit: 0.978933}
        - {value: 0.397887, limit: 0.200000, verdict: not-compliant}
        - {limit: 0.610667}
        - {limit: 1.00000}

  - name: Occupational MPE limits, every row of the table
    basis: worked
    source: 47 CFR 1.1310(e)(1), Table 1
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm, environment: occupational}
      radios: *mpe-rows
    expect:
      verdict: compliant
      rows:
        - {limit: 100.000}
        - {limit: 4.89467}
        - {limit: 1.00000}
        - {limit: 3.05333}
        - {limit: 5.00000}

  - name: MPE with a duty cycle
    basis: filing
    source: https://fcc.report/FCC-ID/RI7UC864G/944564
    note: The filing printed 0.162058 against 0.549333333 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: GPRS 850
          frequency: 824 MHz
          conducted_power: 32.13 dBm
          gain: 3 dBi
          duty_cycle: 25 %
    expect:
      verdict: compliant
      rows:
        - {value: 0.162058, limit: 0.549333}

  - name: MPE distance with a cable loss
    basis: filing
    source: https://www.manualshelf.com/manual/harris/wm4900cl/user-manual-english/page-11.html
    note: The filing printed a limit of 1.0 mW/cm2 at 1.78 m. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 4 m}
      radios:
        - name: 4.9 GHz
          frequency: 4.90-4.99 GHz
          conducted_power: 30 dBm
          gain: 27 dBi
          cable_loss: 1 dB
    expect:
      verdict: compliant
      rows:
        - {value: 0.198002, limit: 1.00000, min_distance_cm: 177.990}

  - name: Directional gain of two chains
    basis: worked
    source: KDB 662911 D01
    note: Correlated, 10 log((Σ 10^(G/20))² / N); uncorrelated, 10 log(Σ 10^(G/10) / N).
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Wi-Fi
          frequency: 5500 MHz
          conducted_power: 100 mW
          chain_gains: [3 dBi, 5 dBi]
          modes:
            - {name: Correlated, correlated: true}
            - {name: Uncorrelated, correlated: false}
    expect:
      rows:
        - {gain_dbi: 7.06774}
        - {gain_dbi: 4.11413}

  - name: Automatic choice of a method for each radio
    basis: worked
    source: 47 CFR 1.1307(b)(3)(ii)(B)
    note: No one method covers both. The sum is 2 / threshold + 10 / (4π 1²) / 1.0.
    input:
      assessments: [fcc]
      exposure: {category: portable, distance: 10 mm}
      radios:
        - {name: BLE, frequency: 2450 MHz, conducted_power: 2 mW, gain: 0 dBi}
        - {name: Radar, frequency: 60 GHz, eirp: 10 mW, gain: 5 dBi}
      simultaneous: all
    expect:
      verdict: compliant
      rows: [{method: fcc-sar-exemption}, {method: fcc-mpe}]
      groups: [{sum: 0.990789}]
