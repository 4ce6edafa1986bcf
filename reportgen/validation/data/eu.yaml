# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
# The inputs of a filing are model-transcribed from the public report named as its source.
title: "European Union: EN 62479, EN 50663 and EN IEC 62311"

cases:
  - name: Low-power exclusion, and its sum
    basis: worked
    source: EN 62479:2010 and EN 50663:2017
    note: The greater of the conducted power and the EIRP is compared.
    input:
      assessments: [eu-low-power]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: BLE, frequency: 2402-2480 MHz, conducted_power: 5 mW, gain: 3 dBi}
        - {name: SRD, frequency: 868 MHz, conducted_power: 12 mW, gain: -3 dBi}
      simultaneous: all
    expect:
      rows:
        - {value: 9.97631, limit: 20.0000, verdict: exempt}
        - {value: 12.0000, verdict: exempt}
      groups: [{sum: 1.09882, verdict: evaluation-required}]

  - name: Far-field calculation for LTE, LoRa and BLE
    basis: filing
    source: https://github.com/hardwario/docs/blob/57652c1ee8e56ea0cb993ceb8510d31a833fbfd3/static/download/hio-chester-cert-chtew22090087-iec-en-62311.pdf
    note: >-
      The filing printed the same results as field strengths: 3.53 V/m against 40.39 for LoRa,
      2.74 against 61 for BLE, and 20.54 against 60.25, 56.86, 40.79, 39.66 and 36.46 for LTE.
    input:
      assessments: [eu-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: LoRa, frequency: 863-871 MHz, eirp: 12.20 dBm}
        - {name: BLE, frequency: 2402-2480 MHz, eirp: 10.00 dBm}
        - {name: LTE B1, frequency: 1920-1980 MHz, eirp: 27.50 dBm}
        - {name: LTE B3, frequency: 1710-1785 MHz, eirp: 27.50 dBm}
        - {name: LTE B8, frequency: 880-915 MHz, eirp: 27.50 dBm}
        - {name: LTE B20, frequency: 832-862 MHz, eirp: 27.50 dBm}
        - {name: LTE B28, frequency: 703-748 MHz, eirp: 27.50 dBm}
      simultaneous: none
    expect:
      verdict: compliant
      rows:
        - {value: 0.0330164, limit: 4.31500}
        - {value: 0.0198944, limit: 10.0000}
        - {value: 1.11874, limit: 9.60000}
        - {value: 1.11874, limit: 8.55000}
        - {value: 1.11874, limit: 4.40000}
        - {value: 1.11874, limit: 4.16000}
        - {value: 1.11874, limit: 3.51500}

  - name: Reference levels for the public, every row of the table
    basis: worked
    source: EN IEC 62311, with 1999/519/EC
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: 1 m}
      radios: &level-rows
        - name: Probe
          eirp: 30 W
          modes:
            - {frequency: 169 MHz}
            - {frequency: 868 MHz}
            - {frequency: 2450 MHz}
    expect:
      rows:
        - {value: 2.38732, limit: 2.00000, verdict: not-compliant}
        - {limit: 4.34000, e_field_v_m: 30.0004, e_limit_v_m: 40.5100}
        - {limit: 10.0000}

  - name: Occupational reference levels, every row of the table
    basis: worked
    source: EN IEC 62311, with ICNIRP 1998
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: 1 m, environment: occupational}
      radios: *level-rows
    expect:
      verdict: compliant
      rows: [{limit: 10.0000}, {limit: 21.7000}, {limit: 50.0000}]

  - name: Automatic choice, where the exclusion is missed
    basis: worked
    source: EN IEC 62311, with 1999/519/EC
    note: 100 mW is over the 20 mW level, so the power density is calculated.
    input:
      assessments: [eu]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: Wi-Fi, frequency: 2412-2472 MHz, eirp: 20 dBm, gain: 2 dBi}
    expect:
      verdict: compliant
      rows: [{method: eu-mpe, value: 0.198944}]
