# Forty modes, read from the lab's own workbook.
format: 1
report:
  number: RF-2026-0071
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Networks Inc.
  address: 71 Placeholder Street, Exampleton
eut:
  name: Cellular router
  model: CR-40
  fcc_id: XXX-CR40
  description: A mains-powered router that shares a WCDMA, LTE or 5G NR connection over dual-band Wi-Fi.
exposure:
  category: mobile
  distance: 20 cm
  usage: Stands on a desk or hangs on a wall.
assessments: [fcc]
radios: cellular-router.xlsx
simultaneous: all
