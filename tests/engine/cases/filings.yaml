# Inputs model-transcribed from the public reports named as sources. Where a filing gave only a safe
# distance, no gain or no frequency, a neutral one is supplied. Expected figures are worked from the
# rule; each note says what the lab printed. More filings ship in reportgen/validation/data/.
title: Public filings, recomputed

cases:
  - name: kdb-ble-3ch
    basis: filing
    source: https://manuals.plus/m/c20e26edbff861794d5d8e9b9df0473e1e3df63ae310f79dcc7ce9d5e704db26
    note: The filing printed 0.962 against 3; 0.965 against 3; 0.863 against 3. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: BLE 2402, frequency: 2402 MHz, conducted_power: 4.92 dBm}
        - {name: BLE 2440, frequency: 2440 MHz, conducted_power: 4.896 dBm}
        - {name: BLE 2480, frequency: 2480 MHz, conducted_power: 4.379 dBm}
      simultaneous: none
    expect:
      verdict: exempt
      rows:
        - {value: 0.9, limit: 3.0, unit: "", unrounded_value: 0.962313}
        - {value: 0.9, limit: 3.0, unit: "", unrounded_value: 0.964550}
        - {value: 0.9, limit: 3.0, unit: "", unrounded_value: 0.863288}

  - name: kdb-srd-eirp-negative-gain
    basis: filing
    source: https://manuals.plus/m/49d121b8dd6cb9afff16a88bbb768fb94ca9bdb605bfa75c60420c6fd9323d5b
    note: The filing printed 0.02 against 9.525 mW. That differs from what the rule gives.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 2.4, frequency: 2474 MHz, eirp: -16.46 dBm, gain: -5.35 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.0, limit: 3.0, unit: "", unrounded_value: 0.0243629}

  - name: kdb-2406-field
    basis: filing
    source: https://fcc.report/FCC-ID/2AFEJ-HWT19A/4433181
    note: The filing printed 0.44 against 3. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 2.4, frequency: 2.406 GHz, field_strength: 96.72 dBuV/m @ 3 m, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.3, limit: 3.0, unit: "", unrounded_value: 0.437320}

  - name: kdb-433-field-slip
    basis: filing
    source: https://fcc.report/FCC-ID/2AHH9-NIP3A/4120826
    note: The filing printed 0.0013 against 3. That differs from what the rule gives.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 433, frequency: 433.92 MHz, field_strength: 73.90 dBuV/m @ 3 m, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.0, limit: 3.0, unit: "", unrounded_value: 0.000970188}

  - name: kdb-zero-distance
    basis: filing
    source: https://fcc.report/FCC-ID/ZNFHBSS80/3157154
    note: The filing printed 0.945 against 3.0. That differs from what the rule gives.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 0 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2480 MHz, conducted_power: 5 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 0.9, limit: 3.0, unit: "", unrounded_value: 0.995992}

  - name: kdb-2402-lowpower
    basis: filing
    source: https://fcc.report/FCC-ID/2AB3E-IPA19C/2719268
    note: The filing printed 0.35 against 3.0. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2402 MHz, conducted_power: 0.52 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 0.3, limit: 3.0, unit: "", unrounded_value: 0.349395}

  - name: kdb-2441
    basis: filing
    source: https://fcc.report/FCC-ID/2AR2S-SHB4205/4199181
    note: The filing printed 0.39 against 3.0. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2.441 GHz, conducted_power: 0.97 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 0.3, limit: 3.0, unit: "", unrounded_value: 0.390673}

  - name: kdb-eirp-for-conducted
    basis: filing
    source: https://fcc.report/FCC-ID/YHXESQ-3040C5/2352649
    note: The filing printed 0.1813 against 3.0. That differs from what the rule gives.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2.402 GHz, conducted_power: -3.04 dBm, gain: 0.71 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.0, limit: 3.0, unit: "", unrounded_value: 0.153928}

  - name: kdb-433-tyre-sensor
    basis: filing
    source: https://fccid.ai/document/a41cc57a777126046493a1c8ef341b93e082cace7c64fdf62c73a89083eec9e9
    note: The filing printed 1.13 against 3.0. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: Sensor 433, frequency: 433.92 MHz, conducted_power: 8.61 mW}
    expect:
      verdict: exempt
      rows:
        - {value: 1.2, limit: 3.0, unit: "", unrounded_value: 1.13433}

  - name: kdb-bt-6rows
    basis: filing
    source: https://fcc.report/FCC-ID/2AHAS-XBA91007/4201743
    note: >-
      The filing printed 0.483 against 3; 0.552 against 3; 0.654 against 3; 0.424 against 3; 0.477
      against 3; 0.560 against 3. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: BT a 2402, frequency: 2402 MHz, conducted_power: 1.925 dBm}
        - {name: BT a 2441, frequency: 2441 MHz, conducted_power: 2.474 dBm}
        - {name: BT a 2480, frequency: 2480 MHz, conducted_power: 3.174 dBm}
        - {name: BT b 2402, frequency: 2402 MHz, conducted_power: 1.357 dBm}
        - {name: BT b 2441, frequency: 2441 MHz, conducted_power: 1.836 dBm}
        - {name: BT b 2480, frequency: 2480 MHz, conducted_power: 2.501 dBm}
      simultaneous: none
    expect:
      verdict: exempt
      rows:
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.482855}
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.552349}
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.654118}
        - {value: 0.3, limit: 3.0, unit: "", unrounded_value: 0.423659}
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.476885}
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.560216}

  - name: kdb-toy-mw-form
    basis: filing
    source: https://fcc.report/FCC-ID/BY34817-24GG/3896470
    note: The filing printed 0.04 against 9.53 mW. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 2.4, frequency: 2480 MHz, conducted_power: -14 dBm, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.0, limit: 3.0, unit: "", unrounded_value: 0.0125388}

  - name: kdb-toy-2470
    basis: filing
    source: https://fcc.report/FCC-ID/2AK3Z-201906/4353143
    note: The filing printed 1.58 against 9.54 mW. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 2.4, frequency: 2470 MHz, conducted_power: 2.0 dBm, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.498171}

  - name: kdb-field-tolerance-2460
    basis: filing
    source: https://fcc.report/FCC-ID/PQN44497RX2G4/2645324
    note: The filing printed 1.251 against 9.56 mW. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: SRD 2.4, frequency: 2412-2460 MHz, field_strength: 93.2 dBuV/m @ 3 m, tolerance: 3 dB, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.3, limit: 3.0, unit: "", unrounded_value: 0.392300}

  - name: kdb-nominal-2g4
    basis: filing
    source: https://fcc.report/FCC-ID/YRWCRONE/3223223
    note: The filing printed 0.74 against 3.0. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: 2.4 GHz, frequency: 2.4 GHz, conducted_power: 3.8 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.743251}

  - name: mpe-2405-decimal-comma
    basis: filing
    source: https://fcc.report/FCC-ID/XXMJN5189M16/4304587
    note: The filing printed 0.034334 against 1 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: 2.4 GHz, frequency: 2405 MHz, conducted_power: 20.37 dBm, gain: 2 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.0343345, limit: 1.00000, unit: mW/cm2, min_distance_cm: 3.70591}

  - name: mpe-wlan-gain-20log
    basis: filing
    source: https://fcc.report/FCC-ID/2AL3B-ESP-M/3413972
    note: The filing printed 0.00445 against 1 mW/cm2. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 0.2 m}
      radios:
        - {name: 802.11b, frequency: 2412 MHz, conducted_power: 13 dBm, gain: 1.0 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.00499724, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.41382}

  - name: mpe-cdma-radiated
    basis: filing
    source: https://fcc.report/FCC-ID/X2U-SHAMU-M2M/1292097
    note: The filing printed 0.0494 against 0.5498 mW/cm2; 0.0504 against 1.0 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: CDMA 800, frequency: 824.7 MHz, eirp: 23.95 dBm}
        - {name: CDMA 1900, frequency: 1900 MHz, eirp: 24.04 dBm}
      simultaneous: none
    expect:
      verdict: compliant
      rows:
        - {value: 0.0494004, limit: 0.549800, unit: mW/cm2, min_distance_cm: 5.99505}
        - {value: 0.0504348, limit: 1.00000, unit: mW/cm2, min_distance_cm: 4.49154}

  - name: mpe-900-from-field
    basis: filing
    source: https://fcc.report/FCC-ID/U5Z-RB-G-RX10/3462761
    note: >-
      The filing printed 1.25E-06 against 0.602 mW/cm2; 1.16E-06 against 0.610 mW/cm2; 9.68E-07
      against 0.618 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: Ch low, frequency: 902.30 MHz, eirp: -22.03 dBm}
        - {name: Ch mid, frequency: 915.65 MHz, eirp: -22.33 dBm}
        - {name: Ch high, frequency: 927.70 MHz, eirp: -23.13 dBm}
      simultaneous: none
    expect:
      verdict: compliant
      rows:
        - {value: 0.00000124661, limit: 0.601533, unit: mW/cm2, min_distance_cm: 0.0287916}
        - {value: 0.00000116340, limit: 0.610433, unit: mW/cm2, min_distance_cm: 0.0276106}
        - {value: 0.000000967676, limit: 0.618467, unit: mW/cm2, min_distance_cm: 0.0250171}

  - name: mpe-917-eirp-tolerance
    basis: filing
    source: https://fcc.report/FCC-ID/X55AX5/4277748
    note: The filing printed 0.006 against 0.6 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: 900 MHz, frequency: 917.00-922.20 MHz, eirp: 12 dBm, tolerance: 3 dB}
    expect:
      verdict: compliant
      rows:
        - {value: 0.00629115, limit: 0.611333, unit: mW/cm2, min_distance_cm: 2.02888}

  - name: mpe-wlan-stale-formula
    basis: filing
    source: https://fcc.report/FCC-ID/MDZAA55WW/3227009
    note: The filing printed 0.034977 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: WLAN 2.4, frequency: 2.4 GHz, conducted_power: 17.84 dBm, gain: 4.61 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.0349728, limit: 1.00000, unit: mW/cm2, min_distance_cm: 3.74020}

  - name: mpe-bt-tiny
    basis: filing
    source: https://fcc.report/FCC-ID/BKMFBM291A/1778285
    note: The filing printed 0.0003 against 1.0 mW/cm2. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 0.20 m}
      radios:
        - {name: BT, frequency: 2.4 GHz, conducted_power: -0.61 dBm, gain: 2.00 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.000273987, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.331051}

  - name: mpe-ble-gain-mismatch
    basis: filing
    source: https://fcc.report/FCC-ID/XPYNINAB1/3655046
    note: The filing printed 0.0013 against 1.0000 mW/cm2. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: BT GFSK, frequency: 2402.0 MHz, conducted_power: 4.2 dBm, gain: 3 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.00104407, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.646242}

  - name: mpe-dist-land-mobile
    basis: filing
    source: https://www.manualshelf.com/manual/radio-activity/ka900/user-s-manual-english/page-8.html
    note: The filing printed a limit of 0.2 mW/cm2 at 2.75 m; 2.36 m; 1.67 m. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 4 m}
      radios:
        - {name: VHF, frequency: 150-174 MHz, conducted_power: 25 W, tolerance: 20 %, gain: 8 dBi}
        - {name: UHF, frequency: 407-470 MHz, conducted_power: 25 W, tolerance: 20 %, gain: 8 dBi}
        - {name: 800/900, frequency: 806-941 MHz, conducted_power: 25 W, tolerance: 20 %, gain: 8 dBi}
      simultaneous: none
    expect:
      verdict: compliant
      rows:
        - {value: 0.0941437, limit: 0.200000, unit: mW/cm2, min_distance_cm: 274.436}
        - {value: 0.0941437, limit: 0.271333, unit: mW/cm2, min_distance_cm: 235.616}
        - {value: 0.0941437, limit: 0.537333, unit: mW/cm2, min_distance_cm: 167.430}

  - name: mpe-dist-erp-as-eirp
    basis: filing
    source: https://fcc.report/FCC-ID/MTFGSMUSDUAL/361741
    note: >-
      The filing printed a limit of 2.83 mW/cm2 at 7.0 cm. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm, environment: occupational}
      radios:
        - {name: Cellular 850, frequency: 848.8 MHz, erp: 32.4 dBm}
    expect:
      verdict: compliant
      rows:
        - {value: 0.567192, limit: 2.82933, unit: mW/cm2, min_distance_cm: 8.95474}

  - name: mpe-dist-698-wrong-tier
    basis: filing
    source: https://fcc.report/FCC-ID/DD4P10TD/4077558
    note: >-
      The filing printed a limit of 0.47 mW/cm2 at 5.3 cm. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm, environment: occupational}
      radios:
        - {name: UHF 698, frequency: 698 MHz, conducted_power: 100 mW, gain: 2.15 dBi, duty_cycle: 100 %}
    expect:
      verdict: compliant
      rows:
        - {value: 0.0326385, limit: 2.32667, unit: mW/cm2, min_distance_cm: 2.36880}

  - name: mpe-dist-5g8-16dbi
    basis: filing
    source: https://fcc.report/FCC-ID/SWX-M5N/1464794
    note: The filing printed a limit of 1 mW/cm2 at 55.53 cm. That agrees.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 4 m}
      radios:
        - {name: 5.8 GHz, frequency: 5725-5850 MHz, conducted_power: 29.88 dBm, gain: 16 dBi}
    expect:
      verdict: compliant
      rows:
        - {value: 0.0192606, limit: 1.00000, unit: mW/cm2, min_distance_cm: 55.5130}

  - name: pdf-mpe-lte-lora-ble-sum
    basis: filing
    source: https://github.com/hardwario/docs/blob/f1df99e9b3b2525edde401d0a0dc8b8237dfa548/static/download/hio-chester-cert-rf-exposure-evaluation.pdf
    note: >-
      The filing printed 0.112 against 1.000 mW/cm2; 0.112 against 1.000 mW/cm2; 0.112 against 0.549
      mW/cm2; 0.112 against 0.466 mW/cm2; 0.112 against 0.518 mW/cm2; 0.112 against 1.000 mW/cm2;
      0.112 against 0.543 mW/cm2; 0.112 against 1.000 mW/cm2; 0.033 against 0.602 mW/cm2; 0.001
      against 1.000 mW/cm2; a sum of 0.296. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: lte-b2, frequency: 1850 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b4, frequency: 824 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b5, frequency: 1710 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b12, frequency: 699 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b13, frequency: 777 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b25, frequency: 1850 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b26, frequency: 814 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lte-b66, frequency: 1710 MHz, conducted_power: 24.00 dBm, gain: 3.50 dBi}
        - {name: lora, frequency: 902.3 MHz, conducted_power: 18.73 dBm, gain: 3.50 dBi}
        - {name: ble, frequency: 2480 MHz, conducted_power: 7.90 dBm, gain: 0.41 dBi}
      simultaneous: [[lte-b12, lora, ble]]
    expect:
      verdict: compliant
      rows:
        - {value: 0.111874, limit: 1.00000, unit: mW/cm2, min_distance_cm: 6.68952}
        - {value: 0.111874, limit: 0.549333, unit: mW/cm2, min_distance_cm: 9.02562}
        - {value: 0.111874, limit: 1.00000, unit: mW/cm2, min_distance_cm: 6.68952}
        - {value: 0.111874, limit: 0.466000, unit: mW/cm2, min_distance_cm: 9.79946}
        - {value: 0.111874, limit: 0.518000, unit: mW/cm2, min_distance_cm: 9.29459}
        - {value: 0.111874, limit: 1.00000, unit: mW/cm2, min_distance_cm: 6.68952}
        - {value: 0.111874, limit: 0.542667, unit: mW/cm2, min_distance_cm: 9.08089}
        - {value: 0.111874, limit: 1.00000, unit: mW/cm2, min_distance_cm: 6.68952}
        - {value: 0.0332453, limit: 0.601533, unit: mW/cm2, min_distance_cm: 4.70181}
        - {value: 0.00134812, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.734336}
      groups: [{sum: 0.296689}]

  - name: pdf-mpe-hub-wifi-tenfold
    basis: filing
    source: https://github.com/dynacylabs/yolink-re/blob/626c96d0b881030be235326580c8c6d57a5251b0/fcc_filings/2ATM71603M/RF%20Exposure%20Info/RF%20Exposure-2c9aea49.pdf
    note: The filing printed 0.11740 against 1 mW/cm2. That differs from what the rule gives.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: wifi, conducted_power: 14 dBm, gain: 3.71 dBi, frequency: 2412-2462 MHz}
    expect:
      verdict: compliant
      rows:
        - {value: 0.0117417, limit: 1.00000, unit: mW/cm2, min_distance_cm: 2.16718}

  - name: pdf-v06-ble-scale
    basis: filing
    source: https://github.com/tap3w0rm/open-scale-lab/blob/41d83199123df82f8ff20d29feadfe03794d0bb6/hardware/fcc/FCC_RF_Exposure_5293297.pdf
    note: The filing printed 0.7 against 3. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: ble, frequency: 2402 MHz, conducted_power: 3.5 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 0.6, limit: 3.0, unit: "", unrounded_value: 0.693931}

  - name: pdf-v06-camera-table-lookup
    basis: filing
    source: https://github.com/UniverseDevel/ULO-Manager/blob/a7409fae4240da0fa49542c92e39eee5399a7a12/docs/fcc/RF%20Exposure%20Info.pdf
    note: The filing printed 8.3368 against 10 mW. That agrees.
    input:
      assessments: [fcc-kdb447498-v06]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: wifi-ble, frequency: 2400-2483.5 MHz, conducted_power: 9.21 dBm}
    expect:
      verdict: exempt
      rows:
        - {value: 2.5, limit: 3.0, unit: "", unrounded_value: 2.62762}

  - name: eu-lp-ble-module
    basis: filing
    source: https://github.com/redbear/nRF5x/blob/05359462ec3efd0f4ef5032eb479497b00247c32/nRF52832/certs/GTS201611000157E03%20EN%2062479.pdf
    note: >-
      The filing printed 0.524 against 20 mW; 0.515 against 20 mW; 0.545 against 20 mW. That differs
      from what the rule gives.
    input:
      assessments: [eu-low-power]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: ble-2402, frequency: 2402 MHz, conducted_power: -2.81 dBm, gain: 1.3 dBi}
        - {name: ble-2440, frequency: 2440 MHz, conducted_power: -2.88 dBm, gain: 1.3 dBi}
        - {name: ble-2480, frequency: 2480 MHz, conducted_power: -2.64 dBm, gain: 1.3 dBi}
      simultaneous: none
    expect:
      verdict: exempt
      rows:
        - {value: 0.706318, limit: 20.0000, unit: mW}
        - {value: 0.695024, limit: 20.0000, unit: mW}
        - {value: 0.734514, limit: 20.0000, unit: mW}
