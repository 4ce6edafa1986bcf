# An invented lab whose header and page count are in German and English.
format: 1
name: Beispiel-Funklabor GmbH
address: Musterstraße 1, 00000 Beispielstadt
accent_colour: "#2b5d3a"

labels:
  Report: Prüfbericht / Test report
  DRAFT: ENTWURF / DRAFT
  "Page {page} of {pages}": "Seite {page} von {pages} / Page {page} of {pages}"
