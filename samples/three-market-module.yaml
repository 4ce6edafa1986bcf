# One module for the United States, Canada and the EU, with MIMO and regional bands.
format: 1
report:
  number: RF-2026-0088
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Modules Ltd
  address: 88 Specimen Road, Sampleford
  contact: approvals@example.com
eut:
  name: LoRa and Wi-Fi module
  model: LW-3
  fcc_id: XXX-LW3
  ised_id: 00000-LW3
  hvin: LW-3
  pmn: Example LW-3
  description: >-
    A solder-down module for gateways. Its LoRa radio is set at the factory to the band of the
    region in which it is sold. Its Wi-Fi radio has two chains.
exposure:
  category: mobile
  distance: 20 cm
  usage: Built into mains-powered hosts that stand away from people.
assessments: [fcc, ised, eu]
radios:
  - name: LoRa
    gain: 2 dBi
    cable_loss: 0.5 dB
    tolerance: 1 dB
    source: Tune-up procedure LW-3, issue 1.
    modes:
      - {name: US915, frequency: 902-928 MHz, conducted_power: 20 dBm, markets: [fcc, ised]}
      - {name: EU868, frequency: 863-870 MHz, conducted_power: 13 dBm, markets: [eu]}
  - name: Wi-Fi
    tolerance: 1 dB
    source: Tune-up procedure LW-3, issue 1.
    modes:
      - {name: 802.11b, frequency: 2412-2462 MHz, conducted_power: 16 dBm, gain: 2.5 dBi}
      - name: 802.11n 2×2
        frequency: 2412-2462 MHz
        conducted_power: 15 dBm
        chain_gains: [2.5 dBi, 2 dBi]
        correlated: false
      - name: 802.11ac 2×2
        frequency: 5180-5320 MHz
        conducted_power: 15 dBm
        chain_gains: [3 dBi, 4 dBi]
        correlated: true
simultaneous: all
