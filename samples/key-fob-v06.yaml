# A key fob under the older SAR test exclusion, KDB 447498 D01 v06.
format: 1
report:
  number: RF-2026-0094
  layout: exhibit
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Automotive GmbH
  address: Musterweg 94, 00000 Beispielstadt
eut:
  name: Key fob
  model: KF-2
  fcc_id: XXX-KF2
exposure:
  category: portable
  distance: 5 mm
  usage: Held in the hand, or carried in a pocket.
assessments: [fcc-kdb447498-v06]
radios:
  - name: Remote control
    frequency: 433.92 MHz
    conducted_power: 7 dBm
    tolerance: 1 dB
  - name: Bluetooth LE
    frequency: 2402-2480 MHz
    conducted_power: 4 dBm
    tolerance: 1 dB
simultaneous: all
