# An exhibit on a controlled form: the MPE-based exemption, from the client's figures.
format: 1
report:
  number: RF-2026-0042
  layout: exhibit
  form: {number: TR-EXP-03, version: "2.1"}
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Imaging Ltd
  address: 42 Specimen Road, Sampleford
eut:
  name: Nursery camera
  model: CAM-24
  fcc_id: XXX-CAM24
exposure:
  category: mobile
  distance: 20 cm
  usage: Stands on furniture or hangs on a wall.
assessments: [fcc-mpe-exemption]
radios:
  - name: 2.4 GHz FHSS
    frequency: 2402-2476 MHz
    conducted_power: 6 dBm
    gain: 1.45 dBi
    source: Maximum tune-up power and antenna gain, as declared by the applicant.
    declared_by_client: all
  - name: 2.4 GHz Wi-Fi
    frequency: 2412-2472 MHz
    conducted_power: 17 dBm
    gain: 1.45 dBi
    source: Maximum tune-up power and antenna gain, as declared by the applicant.
    declared_by_client: all
simultaneous: none
