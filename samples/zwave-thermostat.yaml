# The full layout: a 1 mW exemption, worked back from field strength.
format: 1
report:
  number: RF-2026-0017.10
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Controls Inc.
  address: 10 Placeholder Street, Exampleton
  contact: compliance@example.com
  requested_by: Example Customer
eut:
  name: Wall thermostat
  model: WT-100
  fcc_id: XXX-WT100
  description: >-
    A battery-powered room thermostat. It reports the temperature to a home controller,
    and takes its set point from it, over a Z-Wave link with a printed antenna.
exposure:
  category: mobile
  distance: 20 cm
  usage: Mounted on a wall, and touched only briefly to change a setting.
  accessories: None
assessments: [fcc-1mw]
radios:
  - name: Z-Wave
    tolerance: 0.3 dB
    duty_cycle: 100 %
    source: Field strength measured in report RF-2026-0017.1; gain from the client's antenna data.
    declared_by_client: [tolerance, gain]
    modes:
      - {name: 100 kbit/s, frequency: 916 MHz, field_strength: 92.5 dBuV/m @ 3 m, gain: 0.75 dBi}
      - {name: 40 kbit/s, frequency: 908.4 MHz, field_strength: 93.7 dBuV/m @ 3 m, gain: 0.23 dBi}
