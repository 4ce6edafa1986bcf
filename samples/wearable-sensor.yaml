# A wearable: the SAR-based exemption, with a simultaneous sum.
format: 1
report:
  number: RF-2026-0055
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Wearables Inc.
  address: 55 Placeholder Street, Exampleton
  contact: regulatory@example.com
eut:
  name: Heart-rate chest strap
  model: HR-5
  fcc_id: XXX-HR5
  description: >-
    A coin-cell heart-rate sensor. It sends its readings to a phone over Bluetooth LE,
    and to gym equipment over a 915 MHz link.
exposure:
  category: portable
  distance: 5 mm
  usage: Worn on the chest during exercise.
  accessories: A fabric strap with no metal parts.
assessments: [fcc]
radios:
  - name: Bluetooth LE
    frequency: 2402-2480 MHz
    tolerance: 1 dB
    gain: -1.5 dBi
    source: Power measured in report RF-2026-0055.1.
    declared_by_client: [power, tolerance, gain]
    modes:
      - {name: 1 Mbit/s, conducted_power: 0 dBm, measured_power: 0.31 dBm}
      - {name: 2 Mbit/s, conducted_power: -1 dBm, measured_power: -0.62 dBm}
  - name: Gym link
    frequency: 902-928 MHz
    conducted_power: 8 dBm
    measured_power: 8.24 dBm
    tolerance: 1 dB
    duty_cycle: 20 %
    gain: -4 dBi
    source: Power and duty cycle measured in report RF-2026-0055.2.
    declared_by_client: [power, tolerance, gain]
simultaneous: all
