# An invented lab. Every sample in this folder uses this profile unless it names another.
format: 1
name: Example Radio Laboratory Ltd
address: 1 Example Way, Exampleton EX1 1AA
contact: reports@example.com
logo: pictures/logo.svg
accent_colour: "#17506e"
paper: a4

accreditations:
  - region: North America
    body: Example Accreditation Council
    id: EXAMPLE-0001
    scope: ISO/IEC 17025, radio and RF exposure
  - region: Europe
    body: Example Accreditation Office
    id: EXAMPLE-0002
    scope: ISO/IEC 17025, electromagnetic fields

facilities:
  - name: Exampleton
    address: 1 Example Way, Exampleton EX1 1AA
    phone: +1 555 0100
    registrations: {FCC: EXAMPLE-US-1, ISED: EXAMPLE-CA-1}
  - name: Sampleford
    address: 20 Specimen Road, Sampleford SA2 2BB
    phone: +1 555 0101
    registrations: {FCC: EXAMPLE-US-2}

signatures:
  Example Evaluator: pictures/evaluator.svg
  Example Approver: pictures/approver.svg
