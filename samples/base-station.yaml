# The distance as the result, for the public and for workers, with reflection from the ground.
format: 1
report:
  number: RF-2026-0106
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Radio Access Inc.
  address: 106 Placeholder Street, Exampleton
  contact: compliance@example.com
eut:
  name: Three-band base station
  model: BS-3
  fcc_id: XXX-BS3
  power_supply: −48 V DC
  description: >-
    An outdoor radio unit for one sector of a small cell. Its three bands share one panel antenna,
    and can all be at full power at the same time.
exposure:
  category: fixed
  distance: calculate
  reflection: ground
  usage: Mounted on a mast or a roof, by a professional installer.
assessments:
  - fcc-mpe
  - {id: fcc-mpe, environment: occupational}
radios:
  - name: LTE band 13
    frequency: 746-756 MHz
    conducted_power: 10 W
    tolerance: 1 dB
    cable_loss: 0.5 dB
    gain: 9 dBi
    antenna: Panel PA-3, port 1
    source: &declared Rated power from data sheet BS-3, issue 2; gain from data sheet PA-3, issue 1.
  - name: LTE band 66
    frequency: 2110-2200 MHz
    conducted_power: 20 W
    tolerance: 1 dB
    cable_loss: 0.8 dB
    gain: 12 dBi
    antenna: Panel PA-3, port 2
    source: *declared
  - name: NR n77
    frequency: 3700-3980 MHz
    conducted_power: 20 W
    tolerance: 1 dB
    duty_cycle: 75 %
    cable_loss: 1 dB
    gain: 13 dBi
    antenna: Panel PA-3, port 3
    source: Rated power and the downlink's largest share of a frame from data sheet BS-3, issue 2.
simultaneous: all
