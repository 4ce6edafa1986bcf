# A lab's workbook, untouched: a cover, a sheet for each radio, a sheet of gains, and its own results.
# `reportgen table samples/gateway-workbook.xlsx` shows what is read from which cell.
format: 1
report:
  number: RF-2026-0098
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Metering Ltd.
  address: 88 Placeholder Road, Exampleton
eut:
  name: Utility gateway
  model: UG-8
  fcc_id: XXX-UG8
  description: A wall-mounted gateway that collects meter readings over LoRa, and passes them on over LTE or Wi-Fi.
exposure:
  category: mobile
  distance: 20 cm
  usage: Mounted on a wall.
assessments: [fcc-mpe]
radios: gateway-workbook.xlsx
simultaneous: all
