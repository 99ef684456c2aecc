"""Files as people save them: encodings, spreadsheets and validated YAML."""
