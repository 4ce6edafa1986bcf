# An exhibit: MPE for low, middle and high channels, with one radio from field strength.
format: 1
report:
  number: RF-2026-0034
  layout: exhibit
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Home Automation Co.
  address: 34 Placeholder Street, Exampleton
eut:
  name: Smart hub
  model: HUB-2
  fcc_id: XXX-HUB2
exposure:
  category: mobile
  distance: 20 cm
  usage: Mains powered; stands on a shelf.
assessments: [fcc-mpe]
radios:
  - name: Z-Wave
    frequency: 916 MHz
    field_strength: 90.08 dBuV/m @ 3 m
    gain: 2 dBi
    source: Measured in report RF-2026-0034.1.
  - name: Wi-Fi
    gain: 2 dBi
    source: Maximum output power, from report RF-2026-0034.2.
    modes:
      - {name: Low, frequency: 2412 MHz, conducted_power: 49.77 mW}
      - {name: Middle, frequency: 2437 MHz, conducted_power: 48.19 mW}
      - {name: High, frequency: 2462 MHz, conducted_power: 44.06 mW}
simultaneous: all
