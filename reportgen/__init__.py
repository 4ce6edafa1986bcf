"""RF-exposure reports from one YAML file."""
