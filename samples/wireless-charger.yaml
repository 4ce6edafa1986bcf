# Measured fields of a charging coil, a mode for each probe position, summed with a calculated radio.
format: 1
report:
  number: RF-2026-0118
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Power Products Inc.
  address: 118 Placeholder Street, Exampleton
eut:
  name: Wireless charging pad
  model: WP-15
  fcc_id: XXX-WP15
  power_supply: 12 V DC from an adapter
  description: >-
    A desk pad with one coil, which charges a phone that lies on it. It reports the state of
    charge over Bluetooth LE.
exposure:
  category: mobile
  distance: 20 cm
  charger: {coil_power: 15 W, client_touches: true}
  usage: Lies on a desk, with the phone on top of it.
assessments: [fcc-mpe]
equipment:
  - {name: Electric and magnetic field probe, model: FP-1, serial_number: "0042", calibration_due: 2027-01-31}
  - {name: Receiver with a 15 W load, model: RL-15, serial_number: "0107", calibration_due: 2026-11-30}
radios:
  - name: Charging coil
    frequency: 111-148 kHz
    source: Highest rms readings of three axes, recorded on sheet RF-2026-0118.1.
    modes:
      - {name: "Top, full load", measured_e: 4.8 V/m, measured_h: 0.42 A/m}
      - {name: "Top, half load", measured_e: 3.9 V/m, measured_h: 0.33 A/m}
      - {name: "Front, full load", measured_e: 3.1 V/m, measured_h: 0.27 A/m, distance: 15 cm}
      - {name: "Back, full load", measured_e: 3.6 V/m, measured_h: 0.31 A/m, distance: 15 cm}
      - {name: "Left, full load", measured_e: 2.9 V/m, measured_h: 0.24 A/m, distance: 15 cm}
      - {name: "Right, full load", measured_e: 3.0 V/m, measured_h: 0.25 A/m, distance: 15 cm}
  - name: Bluetooth LE
    frequency: 2402-2480 MHz
    conducted_power: 4 dBm
    tolerance: 1 dB
    gain: 1.5 dBi
    source: Tune-up procedure WP-15, issue 1.
simultaneous: all
