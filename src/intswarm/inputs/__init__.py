"""Reading what people type: text in any common encoding, YAML, tables and printed numbers."""
