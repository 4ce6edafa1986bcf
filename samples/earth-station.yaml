# A dish, region by region after OET Bulletin 65, for both tiers.
format: 1
report:
  number: RF-2026-0110
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Satellite Services Ltd
  address: 110 Specimen Road, Sampleford
  contact: licensing@example.com
eut:
  name: Ku-band earth station
  model: ES-240
  description: >-
    A fixed earth station with a 2.4 m reflector and a 100 W amplifier at the feed. It sends one
    carrier to a geostationary satellite.
exposure:
  category: fixed
  distance: calculate
  usage: Stands in a fenced compound. The beam points at least 20° above the horizon.
assessments:
  - fcc-mpe
  - {id: fcc-mpe, environment: occupational}
radios:
  - name: Uplink
    frequency: 14000-14500 MHz
    conducted_power: 100 W
    tolerance: 0.5 dB
    cable_loss: 0.3 dB
    gain: 49.2 dBi
    dish_diameter: 2.4 m
    feed_diameter: 15 cm
    antenna: Prime-focus reflector
    modulation: QPSK
    source: Amplifier data sheet BUC-100, issue 3; antenna data sheet ES-240, issue 1.
    declared_by_client: [power, tolerance, gain, cable_loss]
