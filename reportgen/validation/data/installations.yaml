# Reference cases for `reportgen rules --validate`. docs/rules.md describes the format.
# The inputs of a filing are model-transcribed from the public report named as its source.
title: "Installations: distances, dishes, readings and gains"

cases:
  - name: Distance of a street radio, for the public
    basis: worked
    source: EN IEC 62311, with 1999/519/EC
    note: >-
      The manual of such a radio gives 0.64 m. The frequency is our choice.
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: calculate}
      radios:
        - {name: Link, frequency: 5800 MHz, eirp: 50 W}
    expect:
      distance_cm: 64.0
      rows:
        - {min_distance_cm: 63.0783}

  - name: Distance of a street radio, for workers
    basis: worked
    source: EN IEC 62311, with ICNIRP 1998
    note: >-
      The manual of such a radio gives 0.29 m. The frequency is our choice.
    input:
      assessments: [eu-mpe]
      exposure: {category: fixed, distance: calculate, environment: occupational}
      radios:
        - {name: Link, frequency: 5800 MHz, eirp: 50 W}
    expect:
      distance_cm: 29.0
      rows:
        - {min_distance_cm: 28.2095}

  - name: Distance of two bands together
    basis: worked
    source: 47 CFR 1.1310
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: calculate}
      radios:
        - {name: Low, frequency: 869-894 MHz, conducted_power: 37 dBm, gain: 6 dBi}
        - {name: High, frequency: 1930-1990 MHz, conducted_power: 33 dBm, gain: 9 dBi}
      simultaneous: all
    expect:
      distance_cm: 64.0
      rows:
        - {min_distance_cm: 52.3517}
        - {min_distance_cm: 35.5136}
      groups: [{min_distance_cm: 63.2607}]

  - name: An amateur station over ground, general population
    basis: filing
    source: https://www.qsl.net/w3zr/rfsafety.html
    note: >-
      The page printed 0.0546 mW/cm2 against 12.81.
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 30.48 m, reflection: ground}
      radios:
        - {name: HF, frequency: 3.75 MHz, conducted_power: 1500 W, gain: 2.2 dBi}
    expect:
      rows:
        - {value: 0.0545873, limit: 12.8000}

  - name: An amateur station over ground, occupational
    basis: filing
    source: https://www.qsl.net/w3zr/rfsafety.html
    note: >-
      The page printed 0.0546 mW/cm2 against 64.00.
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 30.48 m, reflection: ground, environment: occupational}
      radios:
        - {name: HF, frequency: 3.75 MHz, conducted_power: 1500 W, gain: 2.2 dBi}
    expect:
      rows:
        - {value: 0.0545873, limit: 64.0000}

  - name: A 2.4 m dish, in its near field
    basis: filing
    source: https://fcc.report/ELS/General-Dynamics-SATCOM-Technologies-Inc/0640-EX-ST-2004/68002
    note: >-
      The filing printed 0.192 mW/cm2 at the surface and 0.125 in the near field. The distance is
      our choice.
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 20 m}
      radios:
        - name: Uplink
          frequency: 14200 MHz
          conducted_power: 2.17 W
          gain: 49.2 dBi
          dish_diameter: 2.4 m
    expect:
      verdict: compliant
      rows:
        - value: 0.125127
          aperture.near_field_end_cm: 6820.72
          aperture.far_field_start_cm: 16369.7
          aperture.near_field: 0.125127
          aperture.far_field: 0.0536003
          aperture.surface: 0.191870
          aperture.ground: 0.0479675

  - name: A 1.2 m dish, just before its far field
    basis: filing
    source: https://fcc.report/IBFS/SES-LIC-20180501-00417/1384505
    note: >-
      The filing printed 17.112 m and 41.068 m, and 20.023, 8.586 and 7.701 mW/cm2 for the near
      field, the far field and the ground. The distance is our choice.
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 41 m}
      radios:
        - name: Uplink
          frequency: 14250 MHz
          conducted_power: 87.1 W
          gain: 43.2 dBi
          dish_diameter: 1.2 m
          dish_efficiency: 65 %
    expect:
      verdict: not-compliant
      rows:
        - value: 8.58603
          min_distance_cm: 12033.8
          aperture.near_field_end_cm: 1711.18
          aperture.far_field_start_cm: 4106.84
          aperture.near_field: 20.0235
          aperture.far_field: 8.58603
          aperture.surface: 30.8053
          aperture.ground: 7.70133

  - name: A dish in its transition region, with reflection, and its feed
    basis: unchecked
    source: OET Bulletin 65, and the unchecked item oet65-feed
    input:
      assessments: [fcc-mpe]
      exposure: {category: fixed, distance: 25 m, reflection: ground}
      radios:
        - name: Uplink
          frequency: 14250 MHz
          conducted_power: 87.1 W
          gain: 43.2 dBi
          dish_diameter: 1.2 m
          dish_efficiency: 65 %
          feed_diameter: 10 cm
    expect:
      rows:
        - {value: 35.0862, aperture.surface: 30.8053, aperture.feed: 4435.97}

  - name: A wireless charger with Bluetooth
    basis: worked
    source: 47 CFR 1.1310
    note: >-
      At or below 10 MHz a reading adds its plain ratio.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Coil
          frequency: 360 kHz
          measured_e: 20 V/m
          measured_h: 0.9 A/m
          source: Probe
        - {name: BT, frequency: 2402-2480 MHz, conducted_power: 20 dBm, gain: 2 dBi}
      simultaneous: all
    expect:
      rows:
        - {value: 0.900000, limit: 1.63000}
        - {value: 0.0315304}
      groups: [{sum: 0.583678}]

  - name: A reading above 10 MHz adds its square
    basis: worked
    source: 47 CFR 1.1310
    input:
      assessments: [fcc]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: NFC
          frequency: 13.56 MHz
          measured_e: 30 V/m
          measured_h: 0.05 A/m
          source: Probe
        - {name: UHF, frequency: 915 MHz, measured_e: 24 V/m, source: Probe}
      simultaneous: all
    expect:
      rows:
        - {limit: 60.7670}
        - {limit: 47.9552}
      groups: [{sum: 0.494197}]

  - name: FCC limits of the electric field below 300 kHz
    basis: unchecked
    source: KDB 680106 D01, the unchecked item kdb680106
    input:
      assessments: [fcc]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Probe
          measured_e: 1 V/m
          source: Probe
          modes:
            - {frequency: 0.002 MHz}
            - {frequency: 0.003 MHz}
            - {frequency: 0.1 MHz}
            - {frequency: 0.11 MHz}
            - {frequency: 0.3 MHz}
    expect:
      rows:
        - {limit: null, verdict: evaluation-required}
        - {limit: 83.0000}
        - {limit: 83.0000}
        - {limit: 614.000}
        - {limit: 614.000}

  - name: FCC limits of the magnetic field below 300 kHz
    basis: unchecked
    source: KDB 680106 D01, the unchecked item kdb680106
    input:
      assessments: [fcc]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Probe
          measured_h: 0.01 A/m
          source: Probe
          modes:
            - {frequency: 0.003 MHz}
            - {frequency: 0.099 MHz}
            - {frequency: 0.1 MHz}
            - {frequency: 0.3 MHz}
    expect:
      rows:
        - {limit: 90.0000}
        - {limit: 90.0000}
        - {limit: 1.63000}
        - {limit: 1.63000}

  - name: EU levels of the electric field
    basis: worked
    source: 1999/519/EC
    input:
      assessments: [eu]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Probe
          measured_e: 1 V/m
          source: Probe
          modes:
            - {frequency: 0.003 MHz}
            - {frequency: 1 MHz}
            - {frequency: 6.78 MHz}
            - {frequency: 10 MHz}
            - {frequency: 27 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
            - {frequency: 5800 MHz}
    expect:
      rows:
        - {limit: 87.0000}
        - {limit: 87.0000}
        - {limit: 33.4121}
        - {limit: 27.5118}
        - {limit: 28.0000}
        - {limit: 27.5000}
        - {limit: 41.2500}
        - {limit: 61.0000}
        - {limit: 61.0000}

  - name: EU levels of the magnetic field
    basis: worked
    source: 1999/519/EC
    input:
      assessments: [eu]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Probe
          measured_h: 0.01 A/m
          source: Probe
          modes:
            - {frequency: 0.003 MHz}
            - {frequency: 0.14 MHz}
            - {frequency: 0.15 MHz}
            - {frequency: 6.78 MHz}
            - {frequency: 27 MHz}
            - {frequency: 400 MHz}
            - {frequency: 900 MHz}
            - {frequency: 2000 MHz}
    expect:
      rows:
        - {limit: 5.00000}
        - {limit: 5.00000}
        - {limit: 4.86667}
        - {limit: 0.107670}
        - {limit: 0.0730000}
        - {limit: 0.0730000}
        - {limit: 0.111000}
        - {limit: 0.160000}

  - name: A module's gain, set by its radiated limit
    basis: filing
    source: https://www.easymanua.ls/telit-wireless-solutions/fn990-series/manual?p=76
    note: >-
      The manual printed 6.0 dBi. The power is inferred.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: LTE
          frequency: 1710-1780 MHz
          conducted_power: 24 dBm
          gain: 3 dBi
          radiated_limit: 1 W EIRP
    expect:
      rows:
        - {max_gain_dbi: 13.0127, permitted_gain_dbi: 6.00000, gain_limited_by: radiated-limit}

  - name: A module's gain, set by exposure
    basis: filing
    source: https://fcc.report/FCC-ID/RI7UC864G/944564
    note: >-
      The filing printed 8.30 dBi.
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: GSM
          frequency: 824 MHz
          conducted_power: 32.13 dBm
          gain: 3 dBi
          duty_cycle: 25 %
          radiated_limit: 7 W ERP
    expect:
      rows:
        - {permitted_gain_dbi: 8.30166, gain_limited_by: exposure}

  - name: EN 62479 with no gain
    basis: filing
    source: https://github.com/OnionIoT/Omega2
    note: >-
      The module's health report printed 11.61 dBm against 13.01.
    input:
      assessments: [eu-low-power]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: Wi-Fi, frequency: 2412-2472 MHz, conducted_power: 11.61 dBm}
    expect:
      rows:
        - {value: 14.4877, limit: 20.0000, verdict: exempt}

  - name: Reported SAR for Canada
    basis: worked
    source: RSS-102 Issue 6
    input:
      assessments: [ised]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: At 6000 MHz, frequency: 6000 MHz, reported_sar: 1.2 W/kg, source: SAR report}
        - {name: At 6001 MHz, frequency: 6001 MHz, reported_sar: 1.2 W/kg, source: SAR report}
      simultaneous: none
    expect:
      rows:
        - {limit: 1.60000, verdict: compliant}
        - {limit: null, verdict: evaluation-required}

  - name: Reported SAR for the EU
    basis: worked
    source: 1999/519/EC
    input:
      assessments: [eu]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: At 10000 MHz, frequency: 10000 MHz, reported_sar: 1.2 W/kg, source: SAR report}
        - {name: At 10001 MHz, frequency: 10001 MHz, reported_sar: 1.2 W/kg, source: SAR report}
      simultaneous: none
    expect:
      rows:
        - {limit: 2.00000, verdict: compliant}
        - {limit: null, verdict: evaluation-required}
