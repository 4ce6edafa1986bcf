# An appendix with a bilingual header: MPE summed over six radios.
format: 1
lab: lab-bilingual.yaml
report:
  number: 12345678/900 001
  layout: exhibit
  exhibit: {label: Appendix 10}
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Beispiel Gebäudetechnik AG
  address: Musterweg 6, 00000 Beispielstadt
eut:
  name: Building gateway
  model: GW-6
  fcc_id: XXX-GW6
exposure:
  category: mobile
  distance: 20 cm
assessments: [fcc-mpe]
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
  - name: Wi-Fi 5 GHz
    frequency: 5180-5825 MHz
    conducted_power: 37.239 mW
    gain: 4.32 dBi
    tolerance: 1 dB
simultaneous: all
