# What else a report can hold: variants, the lab's own rows, test equipment, a reviewer and photos.
# The photos are drawings. The first is stored on its side, as a phone would store it.
format: 1
report:
  number: RF-2026-0102
  received_date: 2026-03-02
  evaluation_start_date: 2026-03-04
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  reviewer: {name: Example Reviewer, title: Senior Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
  remarks: The variants share the board and the antenna of the model evaluated.
  details: {Temperature: 23 °C, Relative humidity: 45 %}
client:
  name: Example Entry Systems Ltd
  address: 5 Specimen Close, Sampleford
  details: {Order number: "4711"}
eut:
  name: Video doorbell
  brand: Example
  model: DB-3
  variant_models: [DB-3B, DB-3W]
  variant_differences: The colour of the case only.
  fcc_id: XXX-DB3
  hardware_version: "1.10"
  software_version: 2.4.1
  power_supply: 16 V AC from a bell transformer
  description: A doorbell with a camera, which sends its pictures over Wi-Fi.
  details: {Factory: "Example Assembly Co., Plant 2"}
equipment:
  - {name: Power sensor, model: PS-18, serial_number: "0042", calibration_due: 2027-01-31}
  - {name: Spectrum analyser, model: SA-26, serial_number: "0117", calibration_due: 2026-11-30}
figures:
  - {file: photos/front.jpg, caption: Front view}
  - {file: photos/board.jpg, caption: "The main board, with its antenna marked"}
exposure:
  category: mobile
  distance: 20 cm
  usage: Mounted beside a door, and touched only to ring.
assessments: [fcc-mpe]
radios:
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    tolerance: 1 dB
    gain: 2 dBi
    antenna: Printed meander
    source: Power measured in report RF-2026-0102.1; gain from the client's antenna data.
    modes:
      - {name: 802.11b, modulation: DSSS, conducted_power: 17 dBm}
      - {name: 802.11n HT20, modulation: OFDM, conducted_power: 15 dBm}
