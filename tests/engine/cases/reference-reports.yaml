# The radio data of the five filed reports that the samples follow. The gateway's channel
# frequencies, and the NFC reader's distance, gain and tolerance, are our own choices.
title: Reference reports

cases:
  - name: zwave-thermostat
    basis: worked
    source: The radio data of a filed report, with results worked from the rule
    input:
      assessments: [fcc-1mw]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: Z-Wave
          tolerance: 0.3 dB
          duty_cycle: 100 %
          modes:
            - {name: 916 MHz, frequency: 916 MHz, field_strength: 92.5 dBuV/m @ 3 m, gain: 0.75 dBi}
            - {name: 908.4 MHz, frequency: 908.4 MHz, field_strength: 93.7 dBuV/m @ 3 m, gain: 0.23 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.480974, limit: 1.00000, unit: mW}
        - {value: 0.714696, limit: 1.00000, unit: mW}

  - name: nfc-reader
    basis: worked
    source: The radio data of a filed report, with results worked from the rule
    input:
      assessments: [fcc-1mw]
      exposure: {category: portable, distance: 5 mm}
      radios:
        - {name: NFC, frequency: 13.56 MHz, field_strength: 58.02 dBuV/m @ 3 m, tolerance: 0.2 dB, gain: 0 dBi}
    expect:
      verdict: exempt
      rows:
        - {value: 0.000199123, limit: 1.00000, unit: mW}

  - name: zwave-wifi-hub
    basis: worked
    source: The radio data of a filed report, with results worked from the rule
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: Z-Wave, frequency: 916 MHz, field_strength: 90.08 dBuV/m @ 3 m, gain: 2 dBi}
        - name: Wi-Fi
          gain: 2 dBi
          modes:
            - {name: Low, frequency: 2412 MHz, conducted_power: 49.77 mW}
            - {name: Middle, frequency: 2437 MHz, conducted_power: 48.19 mW}
            - {name: High, frequency: 2462 MHz, conducted_power: 44.06 mW}
      simultaneous: all
    expect:
      verdict: compliant
      rows:
        - {value: 0.0000607927, limit: 0.610667, unit: mW/cm2, min_distance_cm: 0.199551}
        - {value: 0.0156927, limit: 1.00000, unit: mW/cm2, min_distance_cm: 2.50541}
        - {value: 0.0151945, limit: 1.00000, unit: mW/cm2, min_distance_cm: 2.46532}
        - {value: 0.0138923, limit: 1.00000, unit: mW/cm2, min_distance_cm: 2.35731}
      groups: [{sum: 0.0157923}]

  - name: fhss-wifi-camera
    basis: worked
    source: The radio data of a filed report, with results worked from the rule
    input:
      assessments: [fcc-mpe-exemption]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - {name: 2.4 GHz FHSS, frequency: 2402-2476 MHz, conducted_power: 6 dBm, gain: 1.45 dBi}
        - {name: 2.4 GHz Wi-Fi, frequency: 2412-2472 MHz, conducted_power: 17 dBm, gain: 1.45 dBi}
      simultaneous: none
    expect:
      verdict: exempt
      rows:
        - {value: 3.38844, limit: 768.000, unit: mW}
        - {value: 42.6580, limit: 768.000, unit: mW}

  - name: multi-radio-gateway
    basis: worked
    source: The radio data of a filed report, with results worked from the rule
    input:
      assessments: [fcc-mpe]
      exposure: {category: mobile, distance: 20 cm}
      radios:
        - name: ZigBee 1
          gain: 4.03 dBi
          tolerance: 1 dB
          modes:
            - {name: Low, frequency: 2405 MHz, conducted_power: 1.69 mW}
            - {name: Middle, frequency: 2440 MHz, conducted_power: 1.555 mW}
            - {name: High, frequency: 2475 MHz, conducted_power: 1.538 mW}
        - name: ZigBee 2
          gain: 4.03 dBi
          tolerance: 1 dB
          modes:
            - {name: Low, frequency: 2405 MHz, conducted_power: 78.162 mW}
            - {name: Middle, frequency: 2440 MHz, conducted_power: 69.984 mW}
            - {name: High, frequency: 2475 MHz, conducted_power: 12.302 mW}
        - name: ZigBee 3
          gain: 4.03 dBi
          tolerance: 1 dB
          modes:
            - {name: Low, frequency: 2405 MHz, conducted_power: 78.162 mW}
            - {name: Middle, frequency: 2440 MHz, conducted_power: 69.984 mW}
            - {name: High, frequency: 2475 MHz, conducted_power: 12.302 mW}
        - name: Wi-Fi 2.4 GHz
          gain: 4.03 dBi
          tolerance: 1 dB
          modes:
            - {name: Low, frequency: 2412 MHz, conducted_power: 11.04 mW}
            - {name: Middle, frequency: 2437 MHz, conducted_power: 11.967 mW}
            - {name: High, frequency: 2462 MHz, conducted_power: 11.376 mW}
        - name: BLE
          gain: 4.03 dBi
          tolerance: 1 dB
          modes:
            - {name: Low, frequency: 2402 MHz, conducted_power: 0.907 mW}
            - {name: Middle, frequency: 2440 MHz, conducted_power: 0.833 mW}
            - {name: High, frequency: 2480 MHz, conducted_power: 0.76 mW}
        - {name: Wi-Fi 5 GHz, frequency: 5180-5825 MHz, conducted_power: 37.239 mW, gain: 4.32 dBi, tolerance: 1 dB}
      simultaneous: all
    expect:
      verdict: compliant
      rows:
        - {value: 0.00107057, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.654393}
        - {value: 0.000985055, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.627712}
        - {value: 0.000974286, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.624271}
        - {value: 0.0495137, limit: 1.00000, unit: mW/cm2, min_distance_cm: 4.45034}
        - {value: 0.0443332, limit: 1.00000, unit: mW/cm2, min_distance_cm: 4.21109}
        - {value: 0.00779302, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.76556}
        - {value: 0.0495137, limit: 1.00000, unit: mW/cm2, min_distance_cm: 4.45034}
        - {value: 0.0443332, limit: 1.00000, unit: mW/cm2, min_distance_cm: 4.21109}
        - {value: 0.00779302, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.76556}
        - {value: 0.00699357, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.67255}
        - {value: 0.00758081, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.74136}
        - {value: 0.00720642, limit: 1.00000, unit: mW/cm2, min_distance_cm: 1.69781}
        - {value: 0.000574563, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.479401}
        - {value: 0.000527685, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.459428}
        - {value: 0.000481442, limit: 1.00000, unit: mW/cm2, min_distance_cm: 0.438836}
        - {value: 0.0252190, limit: 1.00000, unit: mW/cm2, min_distance_cm: 3.17610}
      groups: [{sum: 0.133472}]
