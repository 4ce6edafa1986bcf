# An exhibit to bind into a larger report, as its section 5 from page 12 of 27.
format: 1
report:
  number: RF-2026-0021
  layout: exhibit
  exhibit: {section: 5, first_page: 12, total_pages: 27}
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Access Systems Ltd
  address: 2 Specimen Road, Sampleford
eut:
  name: NFC card reader
  model: CR-13
  fcc_id: XXX-CR13
exposure:
  category: portable
  distance: 5 mm
  usage: Held in the hand while a card is presented.
assessments: [fcc-1mw]
radios:
  - name: NFC
    frequency: 13.56 MHz
    field_strength: 58.02 dBuV/m @ 3 m
    tolerance: 0.2 dB
    gain: 0 dBi
    source: Field strength measured in section 4 of this report.
acknowledge:
  - code: near-field
    reason: The level is 37 dB under the threshold, far more than the conversion can err.
