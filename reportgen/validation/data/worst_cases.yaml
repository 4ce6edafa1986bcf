# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
title: "Worst cases: bursts, pulses, chains, limbs and SARs"

cases:
  - name: Two bursts in the FCC's window of 30 min
    basis: worked
    source: 47 CFR 1.1310
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - {name: Burst, frequency: 450 MHz, eirp: 25 W, duty_cycle: 5 min / 20 min}
    expect:
      rows:
        - {value: 0.0663146}

  - name: One burst in the occupational window of 6 min
    basis: worked
    source: 47 CFR 1.1310
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 1 m, environment: occupational}
      radios:
        - {name: Burst, frequency: 450 MHz, eirp: 25 W, duty_cycle: 5 min / 20 min}
    expect:
      rows:
        - {value: 0.165786}

  - name: The EU's window at 60 GHz
    basis: worked
    source: 1999/519/EC
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - {name: Burst, frequency: 60 GHz, eirp: 25 W, duty_cycle: 10 s / 1 h}
    expect:
      rows:
        - {value: 0.359028}

  - name: Canada's window at 60 GHz
    basis: worked
    source: Safety Code 6 (2015)
    input:
      assessments: [ised-mpe]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - {name: Burst, frequency: 60 GHz, eirp: 25 W, duty_cycle: 10 s / 1 h}
    expect:
      rows:
        - {value: 0.291595}

  - name: A pulse over 1000 times the EU's level
    basis: worked
    source: 1999/519/EC
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: 2 m}
      radios:
        - name: Radar
          frequency: 9400 MHz
          conducted_power: 4 kW
          gain: 23 dBi
          duty_cycle: 0.025 %
    expect:
      rows:
        - {value: 15877.8, limit: 10000.0, verdict: not-compliant}

  - name: The same pulse in Canada
    basis: unchecked
    source: Safety Code 6 (2015), the unchecked item sc6-pulse
    input:
      assessments: [ised-mpe]
      exposure: {category: fixed, distance: 2 m}
      radios:
        - name: Radar
          frequency: 9400 MHz
          conducted_power: 4 kW
          gain: 23 dBi
          duty_cycle: 0.025 %
    expect:
      rows:
        - {value: 15877.8, limit: 10000.0, verdict: not-compliant}

  - name: A measured power above the declared maximum
    basis: worked
    source: 47 CFR 1.1307(b)(3)(i)(B)
    input:
      assessments: [fcc-sar-exemption]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - name: BLE
          frequency: 2480 MHz
          conducted_power: 3 dBm
          tolerance: 1 dB
          gain: 0 dBi
          measured_power: 8 dBm
    expect:
      rows:
        - {value: 6.30957, verdict: evaluation-required}

  - name: MIMO worked back with the smallest chain
    basis: worked
    source: 47 CFR 1.1307(b)(3)(i)(A)
    input:
      assessments: [fcc-1mw]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: UWB, frequency: 6500 MHz, eirp: 4 dBm, chain_gains: [2 dBi, 3 dBi]}
    expect:
      rows:
        - {value: 1.58489, verdict: evaluation-required}

  - name: Reported SARs that add up to over the limit
    basis: worked
    source: 47 CFR 1.1307(b)(3)(ii)(B)
    input:
      assessments: [fcc]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: At 1880 MHz, frequency: 1880 MHz, reported_sar: 1.2 W/kg, source: SAR report}
        - {name: At 2450 MHz, frequency: 2450 MHz, reported_sar: 0.9 W/kg, source: SAR report}
      simultaneous: all
    expect:
      rows:
        - {verdict: compliant}
        - {verdict: compliant}
      groups: [{sum: 1.31250, verdict: evaluation-required}]

  - name: The threshold for an extremity stops at that for 20 cm
    basis: unchecked
    source: KDB 447498 D04, the unchecked item d04-extremity
    input:
      assessments: [fcc-sar-exemption]
      exposure: {category: portable, distance: 15 cm, body: extremity}
      radios:
        - {name: Tool, frequency: 2450 MHz, conducted_power: 4 W, gain: 0 dBi}
    expect:
      rows:
        - {limit: 3060.00, verdict: evaluation-required}
