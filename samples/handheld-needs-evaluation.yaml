# A device that no exemption clears: the report says why, and what would.
format: 1
report:
  number: RF-2026-0063
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Logistics Devices Ltd
  address: 63 Specimen Road, Sampleford
eut:
  name: Handheld scanner
  model: HS-9
  fcc_id: XXX-HS9
  description: A barcode scanner for warehouses, with Wi-Fi for its data and Bluetooth for a headset.
exposure:
  category: portable
  distance: 10 mm
  usage: Held in the hand, or carried on the hip.
  accessories: A belt holster that keeps it 10 mm from the body.
assessments: [fcc]
radios:
  - name: Wi-Fi
    tolerance: 1 dB
    source: Tune-up procedure HS-9, version 2.
    modes:
      - {name: 2.4 GHz, frequency: 2412-2462 MHz, conducted_power: 16 dBm, gain: 1.5 dBi}
      - {name: 5 GHz, frequency: 5180-5825 MHz, conducted_power: 13 dBm, gain: 3 dBi}
  - name: Bluetooth
    frequency: 2402-2480 MHz
    conducted_power: 4 dBm
    tolerance: 1 dB
    gain: 1.5 dBi
    source: Tune-up procedure HS-9, version 2.
simultaneous: all
