# The largest antenna gain that an integrator may fit, by exposure and by the limit on radiated power.
format: 1
report:
  number: RF-2026-0126
  evaluation_date: 2026-03-10
  evaluator: {name: Example Evaluator, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  deviations: None
client:
  name: Example Modules Ltd
  address: 88 Specimen Road, Sampleford
  contact: approvals@example.com
eut:
  name: LTE and Wi-Fi module
  model: LM-4
  fcc_id: XXX-LM4
  description: >-
    A solder-down module with a port for an LTE antenna and one for a Wi-Fi antenna. The maker of
    the host chooses both antennas.
exposure:
  category: mobile
  distance: 20 cm
  usage: Built into hosts that stand at least 20 cm from people.
assessments: [fcc-mpe]
radios:
  - name: LTE
    conducted_power: 23 dBm
    tolerance: 1 dB
    gain: 3 dBi
    source: Tune-up procedure LM-4, issue 2; gain of the reference antenna.
    modes:
      - {name: Band 2, frequency: 1850-1910 MHz, radiated_limit: 2 W EIRP}
      - {name: Band 5, frequency: 824-849 MHz, radiated_limit: 7 W ERP}
      - {name: Band 12, frequency: 699-716 MHz, radiated_limit: 3 W ERP}
      - {name: Band 13, frequency: 777-787 MHz, radiated_limit: 3 W ERP}
      - {name: Band 41, frequency: 2496-2690 MHz, radiated_limit: 2 W EIRP}
      - {name: Band 66, frequency: 1710-1780 MHz, radiated_limit: 1 W EIRP}
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    conducted_power: 19 dBm
    tolerance: 1 dB
    gain: 2 dBi
    radiated_limit: 4 W EIRP
    source: Tune-up procedure LM-4, issue 2; gain of the reference antenna.
simultaneous: all
