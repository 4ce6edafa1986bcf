# One gateway for eight markets. What the markets share is printed once.
format: 1
report:
  number: RF-2026-0134
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Telemetry Ltd
  address: 134 Specimen Road, Sampleford
  contact: approvals@example.com
eut:
  name: Sensor gateway
  model: SG-8
  fcc_id: XXX-SG8
  ised_id: 00000-SG8
  description: >-
    A wall-mounted gateway that collects readings over LoRa and passes them on over Wi-Fi. Its LoRa
    radio is set at the factory to the band of the region in which it is sold.
exposure:
  category: fixed
  distance: 25 cm
  usage: Screwed to a wall, above head height.
assessments: [fcc, ised, eu, uk, icnirp-2020, au, nz, jp]
radios:
  - name: LoRa
    gain: 3 dBi
    tolerance: 1 dB
    source: Tune-up procedure SG-8, issue 1.
    modes:
      - {name: US915, frequency: 902-928 MHz, conducted_power: 24 dBm, markets: [fcc, ised]}
      - {name: EU868, frequency: 863-870 MHz, conducted_power: 12 dBm, markets: [eu, uk]}
      - {name: AU915, frequency: 915-928 MHz, conducted_power: 24 dBm, markets: [icnirp-2020, au, nz]}
      - {name: AS923, frequency: 920.6-928 MHz, conducted_power: 12 dBm, markets: [jp]}
  - name: Wi-Fi
    tolerance: 1 dB
    source: Tune-up procedure SG-8, issue 1.
    modes:
      - {name: 2.4 GHz, frequency: 2412-2472 MHz, conducted_power: 16 dBm, gain: 2.5 dBi}
      - {name: 5 GHz, frequency: 5180-5320 MHz, conducted_power: 17 dBm, gain: 4 dBi}
simultaneous: all
