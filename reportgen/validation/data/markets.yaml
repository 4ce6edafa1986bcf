# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
# The inputs of a filing are model-transcribed from the public report named as its source.
title: "More markets: ICNIRP 2020, Australia, New Zealand, the UK and Japan"

cases:
  - name: ICNIRP 2020, whole-body levels for the public
    basis: worked
    source: ICNIRP 2020
    input:
      assessments: [icnirp-2020]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 30 MHz}
            - {frequency: 30.1 MHz}
            - {frequency: 400 MHz}
            - {frequency: 401 MHz}
            - {frequency: 900 MHz}
            - {frequency: 1999 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 2.00000}
        - {limit: 2.00000}
        - {limit: 2.00500}
        - {limit: 4.50000}
        - {limit: 9.99500}
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: null, verdict: evaluation-required}

  - name: ICNIRP 2020, local levels for the public
    basis: worked
    source: ICNIRP 2020
    note: >-
      Up to 400 MHz the local level is five times the whole body's, so that no burst meets it
      first.
    input:
      assessments: [icnirp-2020]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          duty_cycle: 6 min / 24 h
          modes:
            - {frequency: 450 MHz}
            - {frequency: 1999 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 6000 MHz}
            - {frequency: 6001 MHz}
            - {frequency: 28000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 11.0966}
        - {limit: 40.0062}
        - {limit: 40.0000}
        - {limit: 40.0000}
        - {limit: 40.0513}
        - {limit: 30.4941}
        - {limit: 20.0407}

  - name: ICNIRP 2020, whole-body levels for workers
    basis: worked
    source: ICNIRP 2020
    input:
      assessments: [icnirp-2020]
      exposure: {category: fixed, distance: 10 m, environment: occupational}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 30 MHz}
            - {frequency: 30.1 MHz}
            - {frequency: 400 MHz}
            - {frequency: 401 MHz}
            - {frequency: 900 MHz}
            - {frequency: 1999 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: 10.0250}
        - {limit: 22.5000}
        - {limit: 49.9750}
        - {limit: 50.0000}
        - {limit: 50.0000}
        - {limit: null, verdict: evaluation-required}

  - name: ICNIRP 2020, local levels for workers
    basis: worked
    source: ICNIRP 2020
    note: >-
      Up to 400 MHz the local level is five times the whole body's, so that no burst meets it
      first.
    input:
      assessments: [icnirp-2020]
      exposure: {category: fixed, distance: 10 m, environment: occupational}
      radios:
        - name: Probe
          eirp: 1 W
          duty_cycle: 6 min / 24 h
          modes:
            - {frequency: 450 MHz}
            - {frequency: 1999 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 6000 MHz}
            - {frequency: 6001 MHz}
            - {frequency: 28000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 55.4831}
        - {limit: 200.031}
        - {limit: 200.000}
        - {limit: 200.000}
        - {limit: 200.257}
        - {limit: 152.470}
        - {limit: 100.203}

  - name: ICNIRP 2020, the energy of a brief burst
    basis: unchecked
    source: ICNIRP 2020, the unchecked item icnirp-brief
    input:
      assessments: [icnirp-2020]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - {name: Burst, frequency: 3500 MHz, eirp: 17 kW, duty_cycle: 10 s / 30 min}
    expect:
      rows:
        - {value: 1352.82, limit: 300.000, verdict: not-compliant}

  - name: Australia, the distance of a sector antenna for the public
    basis: filing
    source: https://noim3.com/how-far-do-you-need-to-stay-from-a-transmitting-antenna-rf-exposure-safe-distances
    note: >-
      The page printed about 6 m.
    input:
      assessments: [au]
      exposure: {category: fixed, distance: calculate}
      radios:
        - {name: Sector, frequency: 900 MHz, eirp: 2000 W}
    expect:
      distance_cm: 595.0
      rows:
        - {min_distance_cm: 594.708}

  - name: Australia, reference levels for the public
    basis: worked
    source: ARPANSA RPS S-1 (Rev. 1)
    input:
      assessments: [au]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 30 MHz}
            - {frequency: 30.1 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 2.00000}
        - {limit: 2.00000}
        - {limit: 4.50000}
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: null, verdict: evaluation-required}

  - name: Australia, low-power levels for the public
    basis: unchecked
    source: ARPANSA RPS S-1 (Rev. 1), the unchecked item rps-s1-low-power
    input:
      assessments: [au]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - name: Probe
          conducted_power: 1 mW
          modes:
            - {frequency: 0.09 MHz}
            - {frequency: 0.1 MHz}
            - {frequency: 5999 MHz}
            - {frequency: 6000 MHz}
            - {frequency: 29999 MHz}
            - {frequency: 30000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 20.0000}
        - {limit: 20.0000}
        - {limit: 8.00000}
        - {limit: 8.00000}
        - {limit: 4.00000}
        - {limit: 4.00000}
        - {limit: null, verdict: evaluation-required}

  - name: Australia, the distance of a sector antenna for workers
    basis: filing
    source: https://noim3.com/how-far-do-you-need-to-stay-from-a-transmitting-antenna-rf-exposure-safe-distances
    note: >-
      The page printed under 3 m.
    input:
      assessments: [au]
      exposure: {category: fixed, distance: calculate, environment: occupational}
      radios:
        - {name: Sector, frequency: 900 MHz, eirp: 2000 W}
    expect:
      distance_cm: 266.0
      rows:
        - {min_distance_cm: 265.962}

  - name: Australia, reference levels for workers
    basis: worked
    source: ARPANSA RPS S-1 (Rev. 1)
    input:
      assessments: [au]
      exposure: {category: fixed, distance: 10 m, environment: occupational}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 30 MHz}
            - {frequency: 30.1 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: 22.5000}
        - {limit: 50.0000}
        - {limit: 50.0000}
        - {limit: null, verdict: evaluation-required}

  - name: Australia, low-power levels for workers
    basis: worked
    source: ARPANSA RPS S-1 (Rev. 1)
    input:
      assessments: [au]
      exposure: {category: portable, distance: 5 mm, environment: occupational}
      radios:
        - name: Probe
          conducted_power: 1 mW
          modes:
            - {frequency: 0.09 MHz}
            - {frequency: 0.1 MHz}
            - {frequency: 5999 MHz}
            - {frequency: 6000 MHz}
            - {frequency: 29999 MHz}
            - {frequency: 30000 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 100.000}
        - {limit: 100.000}
        - {limit: 40.0000}
        - {limit: 40.0000}
        - {limit: 20.0000}
        - {limit: 20.0000}
        - {limit: null, verdict: evaluation-required}

  - name: New Zealand, reference levels for the public
    basis: unchecked
    source: NZS 2772.1:1999, the unchecked item nzs2772
    input:
      assessments: [nz]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 10 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 2.00000}
        - {limit: 2.00000}
        - {limit: 4.50000}
        - {limit: 10.0000}
        - {limit: 10.0000}

  - name: New Zealand, reference levels for workers
    basis: unchecked
    source: NZS 2772.1:1999, the unchecked item nzs2772
    input:
      assessments: [nz]
      exposure: {category: fixed, distance: 10 m, environment: occupational}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 10 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: 22.5000}
        - {limit: 50.0000}
        - {limit: 50.0000}

  - name: United Kingdom, reference levels for the public
    basis: unchecked
    source: SI 2017/1206, the unchecked item uk-designated
    input:
      assessments: [uk]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 10 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 2.00000}
        - {limit: 2.00000}
        - {limit: 4.50000}
        - {limit: 10.0000}
        - {limit: 10.0000}

  - name: United Kingdom, reference levels for workers
    basis: unchecked
    source: SI 2017/1206, the unchecked item uk-designated
    input:
      assessments: [uk]
      exposure: {category: fixed, distance: 10 m, environment: occupational}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 10 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 300000 MHz}
    expect:
      rows:
        - {limit: 10.0000}
        - {limit: 10.0000}
        - {limit: 22.5000}
        - {limit: 50.0000}
        - {limit: 50.0000}

  - name: New Zealand, beyond the table
    basis: unchecked
    source: NZS 2772.1:1999, the unchecked item nzs2772
    input:
      assessments: [nz]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 9.9 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: null, verdict: evaluation-required}

  - name: United Kingdom, the low-power level
    basis: unchecked
    source: SI 2017/1206, the unchecked item uk-designated
    input:
      assessments: [uk]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - name: Probe
          conducted_power: 1 mW
          gain: 0 dBi
          modes:
            - {frequency: 9.9 MHz}
            - {frequency: 10 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 20.0000}
        - {limit: 20.0000}
        - {limit: null, verdict: evaluation-required}

  - name: United Kingdom, reported SAR in a limb
    basis: unchecked
    source: SI 2017/1206, the unchecked item uk-designated
    input:
      assessments: [uk]
      exposure: {category: portable, distance: 5 mm, body: extremity}
      radios:
        - {name: At 10000 MHz, frequency: 10000 MHz, reported_sar: 1.2 W/kg, source: SAR report}
        - {name: At 10001 MHz, frequency: 10001 MHz, reported_sar: 1.2 W/kg, source: SAR report}
      simultaneous: none
    expect:
      rows:
        - {limit: 4.00000}
        - {limit: null, verdict: evaluation-required}

  - name: Japan, limits of the power density
    basis: worked
    source: Radio Act Enforcement Regulations, table 2-3-3
    input:
      assessments: [jp]
      exposure: {category: fixed, distance: 10 m}
      radios:
        - name: Probe
          eirp: 1 W
          modes:
            - {frequency: 30 MHz}
            - {frequency: 30.1 MHz}
            - {frequency: 300 MHz}
            - {frequency: 301 MHz}
            - {frequency: 915 MHz}
            - {frequency: 1499 MHz}
            - {frequency: 1500 MHz}
            - {frequency: 300000 MHz}
            - {frequency: 300001 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 0.200000}
        - {limit: 0.200000}
        - {limit: 0.200667}
        - {limit: 0.610000}
        - {limit: 0.999333}
        - {limit: 1.00000}
        - {limit: 1.00000}
        - {limit: null, verdict: evaluation-required}

  - name: Japan, reflection from the ground
    basis: worked
    source: Notice 300 of 1999
    input:
      assessments: [jp]
      exposure: {category: fixed, distance: 10 m, reflection: ground}
      radios:
        - name: Probe
          eirp: 100 W
          modes:
            - {frequency: 75.9 MHz}
            - {frequency: 76 MHz}
    expect:
      rows:
        - {value: 0.0318310}
        - {value: 0.0203718}

  - name: Japan, a burst and a sum
    basis: unchecked
    source: Radio Act Enforcement Regulations, table 2-3-3, the unchecked item jp-averaging
    input:
      assessments: [jp]
      exposure: {category: fixed, distance: 1 m}
      radios:
        - {name: UHF, frequency: 450 MHz, eirp: 25 W, duty_cycle: 3 min / 1 h}
        - {name: WLAN, frequency: 2450 MHz, eirp: 4 W}
      simultaneous: all
    expect:
      rows:
        - {value: 0.0994718}
        - {value: 0.0318310}
      groups: [{sum: 0.363404}]

  - name: Japan, low power near the body
    basis: unchecked
    source: Radio Equipment Regulations, article 14-2, the unchecked item jp-low-power
    input:
      assessments: [jp]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: A, frequency: 6000 MHz, conducted_power: 15 mW, duty_cycle: 10 %}
        - {name: B, frequency: 920 MHz, conducted_power: 6 mW}
      simultaneous: all
    expect:
      rows:
        - {value: 15.0000, limit: 20.0000, verdict: exempt}
        - {verdict: exempt}
      groups: [{sum: 1.05000, verdict: evaluation-required}]

  - name: Japan, reported SAR
    basis: worked
    source: Radio Equipment Regulations, article 14-2
    input:
      assessments: [jp]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: At 6000 MHz, frequency: 6000 MHz, reported_sar: 1.2 W/kg, source: SAR report}
        - {name: At 6001 MHz, frequency: 6001 MHz, reported_sar: 1.2 W/kg, source: SAR report}
      simultaneous: none
    expect:
      rows:
        - {limit: 2.00000}
        - {limit: null, verdict: evaluation-required}
